using SpringQms.Calculations.Process;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Documents.Cards;

/// <summary>How a lot's evidence is put, on pages and papers alike.</summary>
public static class LotWords
{
    public static string Of(this CardWords words, SampleRule sample)
    {
        var taken = sample switch
        {
            { Size: { } size } => $"{size} {words.Translate("pcs")}",
            { Aql: { } aql } => $"AQL {words.Of(aql)}, {words.Translate("level")} {sample.Level ?? InspectionLevel.II}",
            _ => Terms.Of(SampleKind.All)[words.Language],
        };
        return sample.Measured switch
        {
            null or 0 => taken,
            var all when all == sample.Size => words.Translate($"{taken}, all measured"),
            { } some => words.Translate($"{taken}; {some} of them measured"),
        };
    }

    public static string Of(this CardWords words, AttributeCheck check)
    {
        var gauge = check.Gauge is { } number ? words.Translate($", gauge {number}") : "";
        var by = check.Permit is { } permit ? words.Translate($", by the limits of permit {permit}") : "";
        var counts = words.Translate($"{check.Name}: {check.Checked} checked, {check.Failed} failed") + gauge + by;
        return check.Failed > 0 ? $"{counts} ({check.Defect})" : counts;
    }

    public static string Of(this CardWords words, Concession concession)
    {
        var names = concession.Names.Select(name => name[words.Language]);
        var granter = PlantWords.WithJobTitle(words.Signer(concession.GrantedBy), concession.GrantedAs);
        var granted = words.Translate($"{concession.Quantity} pcs by report {concession.Report}, granted by {granter}");
        return string.Join("; ", names.Prepend(granted));
    }

    /// <summary>What a report on a lot has found, in a line, and what is to become of its springs.</summary>
    public static string Why(this CardWords words, Nonconformance report, Lot lot)
    {
        var findings = report.Findings.GroupBy(finding => finding.Key).Select(same => words.Found([.. same]));
        var subjects = (report.Characteristics ?? []).Select(key => lot.NameOf(key)[words.Language]);
        string?[] parts =
        [
            report.Description,
            report.Gauge is { } gauge ? $"{Terms.Say("gauge")[words.Language]} {gauge}" : null,
            .. report.Findings is [] ? subjects : findings,
            .. report.Dispositions.Select(part => words.Translate($"{Terms.Of(part.Decision)}: {part.Quantity} pcs")),
        ];
        return string.Join("; ", parts.OfType<string>().Select(part => part.TrimEnd('.')));
    }

    /// <summary>What a control plan does about a requirement that the drawing states in words.</summary>
    public static string AnswerTo(this CardWords words, DrawingRequirement requirement) =>
        requirement switch
        {
            { Line: { } line } => words.Translate($"Inspected as: {line.Name}"),
            { NotInspectedBecause: { } reason } => words.Translate($"Not inspected: {reason}"),
            _ => words.Translate("No line of the control plan inspects this"),
        };

    /// <summary>The limits of a plan's line with their unit; empty for a check that passes or fails.</summary>
    /// <param name="card">Null where the line is of no one part.</param>
    public static string LimitsOf(this CardWords words, PlanLine line, Verification? card)
    {
        if (line.Definition?.Unit is { } unit)
        {
            return $"{words.Of(new Limits(line.Lower, line.Upper))} {words.UnitOf(unit)}";
        }

        return !line.IsAttribute && card?.Find(line.Characteristic) is { } drawn
            ? $"{words.Of(new Limits(drawn.Lower, drawn.Upper))} {words.UnitOf(drawn.Unit)}"
            : "";
    }

    /// <summary>The limit of a check of form, such as squareness, with its unit; null for any other line.</summary>
    public static string? ToleranceOfFormOf(this CardWords words, PlanLine line, CoilingPlan card) =>
        line.IsAttribute && card.Quantities.Keyed(line.Characteristic) is { } most
            ? $"{words.Of(TradeFigures.Inward(Limits.AtMost(most.Value), most.Unit))} {words.UnitOf(most.Unit)}"
            : null;

    public static string Of(this CardWords words, Transfer transfer) =>
        transfer.Kind switch
        {
            TransferKind.SplitOff => words.Translate($"{transfer.Quantity} pcs split off into lot {transfer.Lot}"),
            TransferKind.SplitFrom => words.Translate($"{transfer.Quantity} pcs split off from lot {transfer.Lot}"),
            TransferKind.MergedInto => words.Translate($"{transfer.Quantity} pcs merged into lot {transfer.Lot}"),
            _ => words.Translate($"{transfer.Quantity} pcs merged in from lot {transfer.Lot}"),
        };

    /// <summary>
    /// A lot's status, and what stands against its shipments. A recall takes the place of "shipped", which would
    /// read as if all were well.
    /// </summary>
    public static IReadOnlyList<Enum> Statuses(this Lot lot) =>
        lot switch
        {
            { Standing: null or <= ShipmentStanding.Accepted } => [lot.Status],
            { Status: LotStatus.Shipped } => [lot.Standing.Value],
            _ => [lot.Status, lot.Standing.Value],
        };

    /// <summary>A share of 0 to 1, or a dash for none.</summary>
    public static string Percent(this CardWords words, double? share) =>
        share is null ? "—" : $"{words.Of(100 * share, 3)} %";

    /// <summary>
    /// For a load, " at" the length, angle or deflection where it is measured; for anything else, nothing.
    /// </summary>
    public static string PlaceOf(this CardWords words, string key, Verification verification)
    {
        var point = key[^1];
        string[] places = key[..^1] is "force" or "moment"
            ? [$"length{point}", $"angle{point}", $"deflection{point}"]
            : [];
        var at = places
            .SelectMany(place => verification.Quantities.Where(quantity => quantity.Key == place))
            .FirstOrDefault();
        return at is null
            ? ""
            : words.Translate($" at {at.Symbol} = {TradeFigures.Of(at.Value, at.Unit)} {words.UnitOf(at.Unit)}");
    }

    public static string StateOf(this CardWords words, RequirementEvidence requirement) =>
        requirement switch
        {
            { Concession: { } report } => words.Translate($"concession {report}"),
            { IsRejected: true } => words.Translate("sample rejected"),
            { ToMeasure: > 0, ToCount: 0 } => words.Translate($"{requirement.ToMeasure} more to measure"),
            { Remaining: > 0 } => words.Translate($"{requirement.Remaining} more to check"),
            { LacksReport: true } => words.Translate("awaits its test report"),
            { Permits: { } permits } => words.Translate($"outside the drawing; permit {string.Join(", ", permits)}"),
            { IsCertified: true, Checked: 0 } => words.Translate("by the wire's certificate"),
            { EarlierPaper: not null } => words.Translate("by an earlier document"),
            _ => words.Translate("met"),
        };

    private static string FoundAtWork(this CardWords words, Check finding) =>
        finding.Actual is null
            ? finding.Note![words.Language]
            : words.Translate($"{finding.Note!} is {finding.ActualText}, and must be {finding.Requirement}");

    private static string Found(this CardWords words, IReadOnlyList<Check> findings)
    {
        var first = findings[0];
        var name = first.Name[words.Language];
        if (first.Key == "operation")
        {
            return string.Join("; ", findings.Select(finding => words.FoundAtWork(finding)).Distinct());
        }

        if (findings.FirstOrDefault(finding => finding is { Note: not null, Sample: null }) is { Note: { } note })
        {
            return $"{name}: {note[words.Language]}";
        }

        double?[] ends = [findings.Min(finding => finding.Actual), findings.Max(finding => finding.Actual)];
        var values = string.Join('…', ends.Distinct().Select(value => words.Of(value, CardWords.ReadingDigits)));
        return $"{words.Translate($"{name} is {values}, and must be {first.Requirement}")} {words.UnitOf(first.Unit)}";
    }
}
