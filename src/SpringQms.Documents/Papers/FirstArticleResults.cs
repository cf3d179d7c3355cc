using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Papers;

/// <summary>What a lot's records show of one numbered demand of its drawing.</summary>
/// <param name="Result">Null if nothing was recorded.</param>
/// <param name="IsMet">Whether it has passing evidence. Neither a concession nor a permit is that.</param>
internal sealed record DemandResult(NumberedDemand Demand, string? Result, bool IsMet)
{
    /// <summary>The key of what was inspected for it.</summary>
    public string? Characteristic { get; init; }

    public string Designator { get; init; } = "";

    public IReadOnlyList<string> Gauges { get; init; } = [];

    public IReadOnlyList<string> Reports { get; init; } = [];
}

internal sealed class FirstArticleResults(PrintedLot subject, CardWords words)
{
    private const int MostValuesListed = 5;

    public IReadOnlyList<DemandResult> Of(IReadOnlyList<NumberedDemand> demands) =>
        [.. demands.Concat(OfPlanAlone(demands)).Select(ResultOf)];

    /// <summary>The plant's own characteristics that answer no requirement, numbered after the drawing's.</summary>
    private IEnumerable<NumberedDemand> OfPlanAlone(IReadOnlyList<NumberedDemand> drawn)
    {
        var tied = subject.Lot.RequirementsOf(subject.Drawing).Select(one => one.Line?.Characteristic);
        var lines = (subject.Lot.Opening.Plan?.Samples ?? [])
            .Select(sample => sample.Line)
            .Where(line => line.Definition is not null)
            .ExceptBy(tied, line => line.Characteristic);
        var first = 1 + drawn.Select(demand => demand.Number).DefaultIfEmpty().Max();
        return from place in lines.Index()
            let text = $"{place.Item.Name[words.Language]} {words.LimitsOf(place.Item, card: null)}".TrimEnd()
            select new NumberedDemand(first + place.Index, place.Item.Characteristic, DrawingPlace.ControlPlan, text);
    }

    /// <summary>A requirement in the drawing's words has the result of the plan's line that it is tied to.</summary>
    private DemandResult ResultOf(NumberedDemand demand)
    {
        var stated = demand.Key switch
        {
            null => demand.Text,
            "hardness" => subject.Drawing.Hardness?.Trim(),
            "coating" => subject.Drawing.Coating?.Trim(),
            _ => null,
        };
        var tied = subject.Lot.RequirementsOf(subject.Drawing).FirstOrDefault(one => one.Requirement == stated)?.Line;
        return tied is null && demand.Key is "hardness"
            ? OfOperation(demand)
            : OfInspection(demand, tied?.Characteristic ?? demand.Key);
    }

    private DemandResult OfInspection(NumberedDemand demand, string? key)
    {
        var required = subject.Evidence.Requirements.Where(one => one.Characteristic == key).ToList();
        var seen = required.FindAll(one => one.Checked > 0 || one.IsCertified);
        var line = subject
            .Lot.Opening.Plan?.Samples.Select(sample => sample.Line)
            .Where(line => line.Characteristic == key)
            .MinBy(line => line.Class);
        var (result, isMet) = required is []
            ? Unplanned(key)
            : (
                seen is [] ? null : string.Join('\n', seen.Select(ResultOf)),
                required.TrueForAll(one =>
                    one is { IsMet: true, Concession: null, Permits: null, EarlierPaper: null, Failed: 0 }
                )
            );
        return new(demand, result, isMet)
        {
            Characteristic = key,
            Designator = line is null ? "" : Terms.Of(line.Class)[words.Language],
            Gauges = [.. seen.SelectMany(GaugesOf).OfType<string>().Distinct()],
            Reports =
            [
                .. subject
                    .Reports.Where(report =>
                        report.Findings.Any(finding => finding.Key == key)
                        || report.Characteristics?.Contains(key) == true
                    )
                    .Select(report => report.Number),
            ],
        };
    }

    private IEnumerable<string?> GaugesOf(RequirementEvidence requirement)
    {
        var ofCounts =
            from inspection in subject.Records.Inspections
            where inspection.Stage == requirement.Stage
            from check in inspection.Attributes
            where check.Characteristic == requirement.Characteristic
            select check.Gauge;
        return subject.ReadingsOf(requirement).Select(one => one.Reading.Gauge).Concat(ofCounts);
    }

    /// <summary>An attribute that no plan asked for may have been checked all the same.</summary>
    private (string? Result, bool IsMet) Unplanned(string? key)
    {
        var checks = subject
            .Records.Inspections.SelectMany(inspection => inspection.Attributes)
            .Where(check => check.Characteristic == key)
            .ToList();
        var failed = checks.Sum(check => check.Failed);
        return checks is []
            ? (null, false)
            : (words.Translate($"{checks.Sum(check => check.Checked)} checked, {failed} failed"), failed == 0);
    }

    private string ResultOf(RequirementEvidence requirement)
    {
        var values = subject.ValuesOf(requirement);
        var counts = words.Translate($"{requirement.Checked} checked, {requirement.Failed} failed");
        var found = values.Count switch
        {
            0 => counts,
            <= MostValuesListed => string.Join("; ", values.Select(value => words.Range([value]))),
            _ => $"{words.Range(values)} ({values.Count} {words.Translate("pcs")})",
        };
        var stage = requirement is { IsCertified: true, Checked: 0 }
            ? words.StateOf(requirement)
            : Terms.Of(requirement.Stage)[words.Language];
        return values.Count > 0 && requirement.Counted > 0 ? $"{stage}: {found}; {counts}" : $"{stage}: {found}";
    }

    /// <summary>The route's limits stand for the drawing's only if they were taken from it.</summary>
    private DemandResult OfOperation(NumberedDemand demand)
    {
        var measured = (
            from operation in subject.Evidence.Operations
            from setting in operation.Operation.Settings
            where setting.Key == demand.Key
            from record in subject.RecordsOf(operation)
            from value in record.Values.Where(one => one.Key == demand.Key).Select(one => one.Value)
            select (
                Value: value,
                IsMet: setting.Source == "drawing"
                    && operation.Remaining == 0
                    && new Limits(setting.Lower, setting.Upper).Contains(value)
            )
        ).ToList();
        return measured is []
            ? new(demand, null, false)
            : new(
                demand,
                $"{words.Range([.. measured.Select(one => one.Value)])} HRC",
                measured.TrueForAll(one => one.IsMet)
            );
    }
}
