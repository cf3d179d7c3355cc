using SpringQms.Documents.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;
using static SpringQms.Documents.Records.StatedValue;

namespace SpringQms.Documents.Records;

/// <summary>What a route or a control plan states, for comparing it with the one before.</summary>
internal static class ProcessValues
{
    /// <summary>Operations are renumbered, so they are paired by their kind and their turn within it.</summary>
    public static IEnumerable<StatedValue> Of(IReadOnlyList<RouteOperation> route) =>
        route
            .GroupBy(operation => operation.Kind)
            .SelectMany(alike => alike.SelectMany((operation, turn) => Of(operation, $"{alike.Key}/{turn}")))
            .Prepend(new("order", Translate("Operations"), Text.Join(", ", route.Select(one => one.Kind.Name()))));

    public static IEnumerable<StatedValue> Of(IReadOnlyList<PlanLine> plan) =>
        plan.Select(line => new StatedValue(
            $"{line.Characteristic}/{line.Stage}",
            Text.Of($"{line.Name} ({Terms.Of(line.Stage)})"),
            Worded(words => Describe(line, words))
        ));

    private static IEnumerable<StatedValue> Of(RouteOperation operation, string key) =>
        [
            new(key, operation.Kind.Name(), Worded(words => Describe(operation, words))),
            .. operation.Settings.Select(setting => new StatedValue(
                $"{key}/{setting.Key}",
                Text.Of($"{operation.Kind.Name()}. {setting.Name}"),
                Worded(words => Describe(setting, words))
            )),
        ];

    private static string Describe(RouteOperation operation, CardWords words) =>
        Listed(words.EquipmentOf(operation), words.WaitOf(operation), operation.Instruction);

    private static string Describe(RouteSetting setting, CardWords words) =>
        Listed(words.Of(setting.Nominal, CardWords.ReadingDigits), words.Of(new Limits(setting.Lower, setting.Upper)));

    private static string Describe(PlanLine line, CardWords words) =>
        Listed(
            words.Term(line.Class),
            words.Term(line.Sample.Kind),
            line.Sample.Size is { } size ? words.Pieces(size) : null,
            line.Sample.Aql is { } aql ? $"AQL {words.Of(aql)}" : null,
            words.Term(line.Sample.Level),
            words.Term(line.Gauge),
            words.Of(new Limits(line.Lower, line.Upper)),
            line.NeedsReport == true ? words.Translate("with a test report") : null
        );

    private static string Listed(params string?[] facts) =>
        string.Join("; ", facts.Where(fact => !string.IsNullOrEmpty(fact)));
}
