using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Operations;

/// <summary>Takes springs back from a subcontractor, and records their operation by the certificate.</summary>
/// <param name="Quantity">The good springs that were counted on their return.</param>
/// <param name="Certificate">The number of the subcontractor's certificate.</param>
/// <param name="Values">The value of each of the operation's settings, as the certificate gives it.</param>
public sealed record ReceiveFromSubcontractor(
    int Quantity,
    string Certificate,
    IReadOnlyList<ActualValue>? Values = null
) : LotCommand
{
    /// <summary>
    /// The version at which the springs were sent. It is needed only if several consignments are away.
    /// </summary>
    public int? EntryVersion { get; init; }

    /// <summary>
    /// The springs that the subcontractor spoilt or lost. Any others stay away until they are received.
    /// </summary>
    public int? Scrapped { get; init; }

    /// <summary>The subcontractor's furnace charge.</summary>
    public string? Charge { get; init; }

    /// <summary>When the subcontractor did the operation.</summary>
    public DateTimeOffset? DoneAt { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var rules = (await context.Work.LoadSettingsAsync()).Rules;
        return await context.WriteToLotAsync(this, history =>
            OperatorRule.OfScrap(Decide(history, rules, context.Work.Now), history.Lot, context.Actor)
        );
    }

    internal EventsOrFaults Decide(LotHistory history, PlantRules rules, DateTimeOffset now)
    {
        var away = history.Evidence.Away.Where(one =>
            (EntryVersion ?? one.Sent.Stamp.Version) == one.Sent.Stamp.Version
        );
        if (away.ToList() is not [var (sent, springs)])
        {
            var cause = Translate("must name one consignment that is at a subcontractor");
            return LedgerRule.Refusal("entryVersion", cause, history, RuleCodes.NotFound);
        }

        var faults = new FaultList();
        faults.Name("certificate", Certificate);
        faults.AddRange(LedgerRule.BeyondWithScrap(springs, Quantity, Scrapped, history));
        if (DoneAt <= sent.Stamp.At)
        {
            faults.Add(InputCodes.OutOfRange, "doneAt", Translate("must be after the springs were sent"));
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        var operation = new RecordOperation(sent.Operation, Values, sent.Subcontractor, Charge, Quantity)
        {
            Lot = Lot,
            Scrapped = Scrapped,
            DoneAt = DoneAt,
        };
        return operation.Decide(history, rules, now, complete: record =>
            record with
            {
                DispatchVersion = sent.Stamp.Version,
                Certificate = Certificate.Trim(),
                Extra = null,
            }
        );
    }
}
