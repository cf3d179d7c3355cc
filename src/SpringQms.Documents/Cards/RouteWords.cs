using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Cards;

/// <summary>How a route is put, on pages and papers alike.</summary>
public static class RouteWords
{
    public static string LimitsOf(this CardWords words, RouteSetting setting) =>
        setting switch
        {
            { IsOpen: true } => words.Translate("not set", context: "limits"),
            _ when setting.Lower == setting.Upper => words.Of(setting.Lower, CardWords.ReadingDigits),
            _ => words.Of(new Limits(setting.Lower, setting.Upper)),
        };

    /// <summary>What to set, with the limits in brackets if they say more.</summary>
    public static string AimOf(this CardWords words, RouteSetting setting)
    {
        var nominal = words.Of(setting.Nominal, CardWords.ReadingDigits);
        var limits = words.LimitsOf(setting);
        return nominal == "" || nominal == limits ? limits : $"{nominal} ({limits})";
    }

    public static string GroundsOf(this CardWords words, RouteSetting setting)
    {
        var origin = setting switch
        {
            { Origin: SettingOrigin.Norm } or { IsOpen: true, Nominal: null } => null,
            _ => Terms.Of(setting.Origin)[words.Language],
        };
        var source = setting switch
        {
            { Source: null } or { Origin: SettingOrigin.Technologist } => null,
            { Source: "technologist" } => words.Translate("limits set by the technologist"),
            _ => words.Cite(setting.Source),
        };
        return string.Join("; ", new[] { origin, source }.OfType<string>());
    }

    public static bool IsUnproven(this RouteSetting setting) =>
        setting.Origin is SettingOrigin.Table or SettingOrigin.Correction or SettingOrigin.SimilarTrials;

    public static string EquipmentOf(this CardWords words, RouteOperation operation) =>
        string.Join($" {words.Translate("or", context: "equipment")} ", operation.AllowedEquipment);

    /// <summary>Null if the operation has no longest wait.</summary>
    public static string? WaitOf(this CardWords words, RouteOperation operation) =>
        operation.LongestWaitHours is { } hours
            ? words.Translate($"within {words.Of(hours, CardWords.ReadingDigits)} h of the previous operation")
            : null;

    /// <summary>An operation's name, equipment and longest wait, one on each line, for a printed table.</summary>
    internal static string HeadingOf(this CardWords words, RouteOperation operation)
    {
        string?[] lines = [operation.Name[words.Language], words.EquipmentOf(operation), words.WaitOf(operation)];
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    public static IEnumerable<string> NotesOf(this CardWords words, RouteOperation operation) =>
        operation.Notes.Select(note => note.Text[words.Language]).Append(operation.Instruction).OfType<string>();

    public static string ValuesOf(this CardWords words, OperationRecorded record) =>
        string.Join(
            "; ",
            record.Values.Select(one =>
                $"{RouteSetting.NameOf(one.Key)[words.Language]}: {words.Of(one.Value, CardWords.ReadingDigits)}"
            )
        );

    public static string StateOf(this CardWords words, OperationEvidence operation) =>
        operation switch
        {
            { Remaining: > 0 } => words.Translate($"{operation.Remaining} of {operation.Needed} still to do"),
            { Concession: { } report } => words.Translate($"concession {report}"),
            { EarlierPaper: not null } => words.Translate("by an earlier document"),
            _ => words.Translate("done", context: "operation"),
        };

    public static IEnumerable<(string Name, string? Value)> FactsOf(
        this CardWords words,
        ProductionNeeds needs,
        IReadOnlyList<RouteOperation> operations
    )
    {
        var body = needs.IsBodyOnly ? $" ({words.Translate("without the ends")})" : "";
        yield return (words.Translate("Springs"), $"{needs.Quantity}");
        yield return (
            words.Translate("Stock without waste, m"),
            needs.Metres is null ? null : Rounded(needs.Metres.Value) + body
        );
        yield return (
            words.Translate("Stock without waste, kg"),
            needs.Kilograms is null ? null : Rounded(needs.Kilograms.Value) + body
        );
        foreach (var time in needs.Times)
        {
            var name = operations.First(operation => operation.Number == time.Operation).Name;
            var minutes = Figures.Exact(Math.Ceiling(Math.Round(time.Minutes, 6)));
            yield return (
                words.Translate($"{name}, min"),
                time.IsAtTopSpeed ? words.Translate($"at least {minutes} (RTM 10.6)") : minutes[words.Language]
            );
        }

        string Rounded(double value) => words.Of(value, Math.Max(4, $"{value:0}".Length));
    }
}
