using SpringQms.Quality.Lots;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>
/// Records a measure of containment. Each lot that it names gets a report, which holds its stock and puts its
/// shipments in doubt. Each wire lot is quarantined, and so every lot of that wire is held.
/// </summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Description">What was done, here and at the customer's, or why nothing more is needed.</param>
public sealed record ContainComplaint(string Number, string Description) : ComplaintCommand(Number)
{
    /// <summary>The lots to hold.</summary>
    public IReadOnlyList<string>? Lots { get; init; }

    /// <summary>The wire lots to quarantine.</summary>
    public IReadOnlyList<string>? WireLots { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override async Task<Result<Complaint>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var (lotNumbers, wireNumbers) = (Lots ?? [], WireLots ?? []);
        var opened = await work.OpenComplaintAsync(Number);
        FaultList faults =
        [
            .. NamedRecords.TooMany("lots", lotNumbers),
            .. NamedRecords.TooMany("wireLots", wireNumbers),
            .. opened.Faults,
        ];
        if (faults.Count > 0 || opened.Value is not { } complaint)
        {
            return faults;
        }

        await work.LockSubjectsAsync(wireNumbers, lotNumbers.Concat(complaint.LotNumbers));
        var lots = await work.Reader().LoadAsync<Lot>(lotNumbers.Select(Lot.IdOf));
        var wires = await work.Reader().LoadAsync<WireLot>(wireNumbers.Select(WireLot.IdOf));
        var result = await context.AppendAndHoldAsync(complaint.Id, Version, Decide(lots, wires));
        foreach (var wire in wires.Where(wire => result.IsAccepted && wire.Doubted is null))
        {
            var report = new WireReported(complaint.Details.Description, []) { Complaint = complaint.Number };
            (await work.OpenAsync(wire.Id)).Append(report, context.Author);
        }

        return result;
    }

    internal EventsOrFaults Decide(IReadOnlyList<Lot> lots, IReadOnlyList<WireLot> wires)
    {
        var faults = new FaultList();
        faults.Reason(Description, "description");
        faults.AddRange(NamedRecords.UnknownLots(Lots ?? [], lots));
        faults.AddRange(NamedRecords.UnknownWires(WireLots ?? [], wires));
        faults.AddRange(lots.SelectMany(LotChangeRule.Obstacles));
        var recorded = new ContainmentRecorded(
            Description,
            [.. lots.Select(lot => lot.Number)],
            [.. wires.Select(wire => wire.Number)]
        );
        return faults.OrElse(recorded);
    }
}
