using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Operations;

/// <summary>
/// Corrects the record of an operation; what is not given stays. All that rested on it is worked out again. A failure
/// that it had raised stands until an approver closes its report as a recording error.
/// </summary>
/// <param name="EntryVersion">The record's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record CorrectOperation(int EntryVersion, string Reason) : LotCommand
{
    /// <summary>The good springs that came out of it.</summary>
    public int? Quantity { get; init; }

    /// <summary>The springs that were scrapped in it.</summary>
    public int? Scrapped { get; init; }

    /// <summary>The right values of some of its settings.</summary>
    public IReadOnlyList<ActualValue>? Values { get; init; }

    /// <summary>What it was done on, or the subcontractor who did it.</summary>
    public string? Equipment { get; init; }

    /// <summary>The furnace charge.</summary>
    public string? Charge { get; init; }

    /// <summary>When it was done.</summary>
    public DateTimeOffset? DoneAt { get; init; }

    /// <summary>The number of the subcontractor's certificate.</summary>
    public string? Certificate { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Recording;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        await work.LockFurnaceAsync(Charge, Equipment);
        var rules = (await work.LoadSettingsAsync()).Rules;
        return await context.WriteToLotAsync(this, history => Decide(history, rules, context.Actor, work.Now));
    }

    internal static OperationRecorded? Find(Lot lot, int version) =>
        lot.Operations?.FirstOrDefault(record => record.Stamp.Version == version);

    internal static Fault NotFound(int version) =>
        Refusals.NoSuchEntry(Translate($"entry {version} is not an operation of this lot, or has been withdrawn"));

    internal EventsOrFaults Decide(LotHistory history, PlantRules rules, Actor actor, DateTimeOffset now)
    {
        var lot = history.Lot;
        var faults = new FaultList();
        faults.Reason(Reason);
        if (Find(lot, EntryVersion) is not { } wrong)
        {
            faults.Add(NotFound(EntryVersion));
            return faults;
        }

        var operation = lot.OperationOf(wrong);
        var right = Corrected(wrong, history);
        var changes = Changes(wrong, right);
        var added = (Values ?? []).ExceptBy(wrong.Values.Select(value => value.Key), value => value.Key);
        faults.AddRange(OperationRule.WrongParticulars(right, lot, now));
        faults.AddRange(WrongCounts(wrong, right, history));
        faults.AddRange(OperationRule.UnknownValues([operation], [.. added]));
        faults.AddRange(OperationRule.MissingValues(operation, right.Values));
        faults.AddRange(faults.Count == 0 ? changes.NothingChanged() : []);
        faults.AddRange(CorrectionRule.AnothersEntry(wrong.Stamp, actor));
        if (faults.Count > 0)
        {
            return faults;
        }

        // The plant's rule on equipment is that of the time when the equipment was entered.
        var wasOffRoute = wrong.Findings.Any(finding => finding.Actual is null);
        var judgedBy = right.Equipment == wrong.Equipment ? rules with { RouteEquipmentOnly = wasOffRoute } : rules;
        var judged = right with { Findings = OperationRule.Findings(operation, right, judgedBy) };
        return OperatorRule.OfScrap(new OperationCorrected(judged, changes.Values, Reason), lot, actor);
    }

    private static ChangeList Changes(OperationRecorded wrong, OperationRecorded right)
    {
        var changes = new ChangeList();
        changes.Compare("quantity", wrong.Quantity, right.Quantity);
        changes.Compare("scrapped", wrong.Scrapped ?? 0, right.Scrapped ?? 0);
        changes.Compare("equipment", wrong.Equipment, right.Equipment);
        changes.Compare("charge", wrong.Charge, right.Charge);
        changes.Compare("certificate", wrong.Certificate, right.Certificate);
        changes.Compare("doneAt", wrong.DoneAt ?? wrong.Stamp.At, right.DoneAt ?? right.Stamp.At);
        foreach (var value in right.Values)
        {
            changes.Compare(value.Key, wrong.Values.FirstOrDefault(one => one.Key == value.Key)?.Value, value.Value);
        }

        return changes;
    }

    private static long Total(OperationRecorded record) => (long)record.Quantity + (record.Scrapped ?? 0);

    private static IEnumerable<Fault> WrongCounts(OperationRecorded wrong, OperationRecorded right, LotHistory history)
    {
        if (right.DoneAt > wrong.Stamp.At)
        {
            return
            [
                new(
                    InputCodes.OutOfRange,
                    "doneAt",
                    Translate("must not be later than the time when the entry was made")
                ),
            ];
        }

        if (right.Quantity < 0 || right.Scrapped < 0)
        {
            var field = right.Quantity < 0 ? "quantity" : "scrapped";
            return
            [
                LedgerRule.Refusal(
                    field,
                    Translate("must be from 0 to the number of springs at this operation"),
                    history
                ),
            ];
        }

        var justBefore = Moment.Of(right.Stamp, right.DoneAt).At.AddTicks(-1);
        var there = history.StockAt(justBefore).Springs() + (right.Extra ?? 0) - (wrong.Extra ?? 0);
        return Total(right) == Total(wrong)
            ? []
            : LedgerRule.BeyondWithScrap(there, right.Quantity, right.Scrapped, history);
    }

    private OperationRecorded Corrected(OperationRecorded wrong, LotHistory history)
    {
        var given = Values ?? [];
        var kept = wrong.Values.SelectMany(value => given.Where(one => one.Key == value.Key).DefaultIfEmpty(value));
        var right = wrong with
        {
            Quantity = Quantity ?? wrong.Quantity,
            Scrapped = (Scrapped ?? wrong.Scrapped) is not 0 and var scrapped ? scrapped : null,
            Values = [.. kept],
            Equipment = Equipment?.Trim() ?? wrong.Equipment,
            Charge = Charge?.Trim() ?? wrong.Charge,
            DoneAt = DoneAt?.ToUniversalTime() ?? wrong.DoneAt,
            Certificate = Certificate?.Trim() ?? wrong.Certificate,
            Corrected = null,
        };
        return Total(right) == Total(wrong) ? right : right with { Extra = ExtraOf(wrong, right, history) };
    }

    private static int? ExtraOf(OperationRecorded wrong, OperationRecorded right, LotHistory history)
    {
        // Springs are extra if the planned ones had run out at the time, or if later records have used those up.
        var justBefore = Moment.Of(wrong.Stamp, wrong.DoneAt).At.AddTicks(-1);
        var unmade = Math.Min(Unmade(history.StockAt(justBefore)), Unmade(history.StockWithMerged) + Total(wrong));
        var ownExtra = wrong.Extra ?? 0;
        var allowed = ExtraSpringsRule.Allowed(history, history.Lot.OperationOf(wrong)) + ownExtra;
        return ExtraSpringsRule.Among(Total(right), unmade - ownExtra, allowed);

        int Unmade(IEnumerable<Portion> stock) => stock.Where(one => one.Progress.Lacks(wrong.Operation)).Springs();
    }
}
