using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>What speaks for the springs that are in a lot, by all that is known now.</summary>
/// <param name="Lot">The lot.</param>
/// <param name="Requirements">Each characteristic at each stage that it must meet.</param>
/// <param name="WireConcession">The report by which a second person accepted wire that failed.</param>
/// <param name="Concessions">The springs of it that were accepted as they are.</param>
public sealed record LotEvidence(
    Lot Lot,
    IReadOnlyList<RequirementEvidence> Requirements,
    string? WireConcession,
    IReadOnlyList<Concession> Concessions
)
{
    /// <summary>
    /// The versions of the inspections that hold readings of a gauge which then failed its calibration.
    /// </summary>
    public IReadOnlyList<int> VoidSittings { get; init; } = [];

    /// <summary>Each operation of its route; none without one.</summary>
    public IReadOnlyList<OperationEvidence> Operations { get; init; } = [];

    /// <summary>The characteristics of which more springs must be checked.</summary>
    public IReadOnlyList<string> Unmeasured =>
        [.. Requirements.Where(one => one.Remaining > 0).Select(one => one.Characteristic).Distinct()];

    internal static LotEvidence Of(LotHistory history)
    {
        var lot = history.Lot;
        var required = LotRequirements.Of(lot).ToList();
        var requirements =
            from requirement in required.Union(LotRequirements.Possible(lot))
            let evidence = new SampleRounds(history, requirement).Evidence()
            where required.Contains(requirement) || evidence.IsRepeated || evidence.Failed > 0
            orderby requirement.Stage
            select evidence;
        var ofWire = history.Settlements.LastOrDefault(settled =>
            settled is { Claim: Claim.Conceded, Report.ConcernsWire: true } && settled.HeldAt > history.WireJudgedAt
        );
        var concessions = history.Settlements.Select(settled => Concession.In(settled.Report)).OfType<Concession>();
        var voided = history.Observations.Where(found => found.IsVoid).Select(found => found.Version);
        return new(lot, [.. requirements], ofWire?.Report.Number, [.. concessions])
        {
            Operations = [.. OperationEvidence.In(history)],
            VoidSittings = [.. voided.Distinct()],
        };
    }
}
