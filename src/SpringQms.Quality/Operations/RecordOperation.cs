using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Operations;

/// <summary>
/// Records an operation of the lot's route. A value outside its limits sets the springs aside and holds the lot, and so
/// does an earlier operation that they have not had.
/// </summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Values">
/// The actual value of each of its settings; for a known charge, the charge's unless stated.
/// </param>
/// <param name="Equipment">What it was done on; the route's unless stated.</param>
/// <param name="Charge">The furnace charge; required for an operation in a furnace.</param>
/// <param name="Quantity">The good springs that came out of it; unless stated, all that were waiting for it.</param>
public sealed record RecordOperation(
    int Operation,
    IReadOnlyList<ActualValue>? Values = null,
    string? Equipment = null,
    string? Charge = null,
    int? Quantity = null
) : LotCommand
{
    /// <summary>
    /// When it was done, if not just now. Where the route limits the wait, give the time when it began.
    /// </summary>
    public DateTimeOffset? DoneAt { get; init; }

    /// <summary>The operator's remark.</summary>
    public string? Note { get; init; }

    /// <summary>The springs that were scrapped in it, besides the good ones. They raise no report.</summary>
    public int? Scrapped { get; init; }

    /// <summary>The place that the springs were taken from, if they were not those waiting for the operation.</summary>
    public Whereabouts? From { get; init; }

    /// <summary>
    /// If given, the command is refused if this operation has been recorded since this version of the lot. Unlike
    /// "version", it lets other entries come in between, such as a check of the springs.
    /// </summary>
    public int? UnlessRecordedSince { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        await work.LockFurnaceAsync(Charge, Equipment);
        var rules = (await work.LoadSettingsAsync()).Rules;
        var known =
            Charge is null || Values is [_, ..] ? null : await work.Session.ChargeAsync(Charge, work.Cancellation);
        var command = known is null ? this : this with { Equipment = Equipment ?? known.Equipment };
        return await context.WriteToLotAsync(this, history =>
            OperatorRule.OfScrap(command.Decide(history, rules, work.Now, known?.Values), history.Lot, context.Actor)
        );
    }

    /// <param name="ofCharge">The values of the whole charge, which may be more than this lot's route asks for.</param>
    internal EventsOrFaults Decide(
        LotHistory history,
        PlantRules rules,
        DateTimeOffset now,
        IReadOnlyList<ActualValue>? ofCharge = null,
        Func<OperationRecorded, OperationRecorded>? complete = null
    )
    {
        var lot = history.Lot;
        var found = OperationRule.Find(lot, Operation);
        FaultList faults = [.. DoneAt is null ? LotChangeRule.EmptyStock(lot) : [], .. found.Faults];
        if (found.Value is not { } operation || faults.Count > 0)
        {
            return faults;
        }

        faults.AddRange(OperationRule.RecordedSince(UnlessRecordedSince, operation, lot));
        var record = Record(operation, history, ofCharge ?? Values ?? []);
        record = complete?.Invoke(record) ?? record;
        faults.AddRange(OperationRule.WrongParticulars(record, lot, now));
        faults.AddRange(WrongCounts(record, history));
        faults.AddRange(ofCharge is null ? OperationRule.UnknownValues([operation], record.Values) : []);
        faults.AddRange(OperationRule.MissingValues(operation, record.Values));
        faults.AddRange(OperationRule.BeforeFirstOff(record, history, rules));
        return faults.Count > 0 ? faults : record with { Findings = OperationRule.Findings(operation, record, rules) };
    }

    private OperationRecorded Record(RouteOperation operation, LotHistory history, IReadOnlyList<ActualValue> values)
    {
        var scrapped = Scrapped ?? 0;
        var waiting = From is null
            ? OperationQueue.FirstInTurn(Operation, history.Stock is [] ? history.StockAt(DoneAt) : history.Stock)
            : LedgerRule.AtHand(history.Stock, From);

        // Springs that are lost in setting up a coiler are made on top of the planned ones.
        var allowed = From is null ? ExtraSpringsRule.Allowed(history, operation) : 0;
        var good = Quantity ?? (scrapped <= allowed ? waiting : waiting - scrapped);
        var stock = allowed > 0 ? history.StockAt(DoneAt) : history.Stock;
        var unmade = stock.Where(portion => portion.Progress.Lacks(Operation)).Springs();
        var mayMakeMore = unmade > 0 || Quantity is not null;
        return new(Operation, good, Equipment?.Trim() ?? operation.Equipment!, Charge?.Trim(), values, [])
        {
            DoneAt = DoneAt?.ToUniversalTime(),
            Note = Note,
            Scrapped = scrapped == 0 ? null : scrapped,
            Extra = mayMakeMore ? ExtraSpringsRule.Among((long)good + scrapped, unmade, allowed) : null,
            From = From,
        };
    }

    private IEnumerable<Fault> WrongCounts(OperationRecorded record, LotHistory history)
    {
        if (record.Quantity < 0 || record.Scrapped < 0)
        {
            var field = record.Scrapped < 0 || Quantity is null ? "scrapped" : "quantity";
            return
            [
                LedgerRule.Refusal(
                    field,
                    Translate("must be from 0 to the number of springs at this operation"),
                    history
                ),
            ];
        }

        var stock = history.StockAt(record.DoneAt);
        var there = record.DispatchVersion is null ? LedgerRule.AtHand(stock, From) : stock.Springs();
        return LedgerRule.BeyondWithScrap(there + (record.Extra ?? 0), record.Quantity, record.Scrapped, history);
    }
}
