using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Charges;

/// <summary>The springs of one lot that go into a charge.</summary>
/// <param name="Lot">The lot's number.</param>
/// <param name="Operation">
/// The operation; unless stated, the first in a furnace that springs of the lot still need.
/// </param>
/// <param name="Quantity">The good springs; unless stated, all that were waiting for that operation.</param>
/// <param name="Scrapped">The springs that were scrapped in it.</param>
public sealed record LotInCharge(string Lot, int? Operation = null, int? Quantity = null, int? Scrapped = null);

/// <summary>Records a furnace charge once for all its lots, and judges its values against the route of each.</summary>
/// <param name="Equipment">The furnace.</param>
/// <param name="Values">The actual value of every setting that the route of any of its lots has.</param>
/// <param name="Lots">Its lots.</param>
public sealed record RecordCharge(
    string Number,
    string Equipment,
    IReadOnlyList<ActualValue> Values,
    IReadOnlyList<LotInCharge> Lots
) : ChargeCommand(Number)
{
    private const int Most = 100;

    /// <summary>When it was heated, if not just now.</summary>
    public DateTimeOffset? DoneAt { get; init; }

    /// <summary>The operator's remark.</summary>
    public string? Note { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal override async Task<Result<FurnaceCharge>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        await work.LockFurnaceAsync(Number, Equipment);
        var faults = Validate(await work.Session.ChargeAsync(Number, work.Cancellation));
        if (faults.Count > 0)
        {
            return faults;
        }

        await work.LockLotsAsync(Lots.Select(load => load.Lot));
        var rules = (await work.LoadSettingsAsync()).Rules;
        var written = new List<LotWriter>();
        foreach (var (index, load) in Lots.Index())
        {
            var field = $"lots[{index}]";
            if (await LotWriter.OpenAsync(work, load.Lot) is not { } writer)
            {
                faults.Add(LotWriting.NotFound(load.Lot, field));
                continue;
            }

            var history = await writer.LoadHistoryAsync();
            var decided = OperatorRule.OfScrap(Decide(load, history, rules, work.Now), history.Lot, context.Actor);
            var refusals = decided.IsRefused
                ? decided.Faults
                : await writer.AppendCheckedAsync(decided.Events, context.Author);
            faults.AddRange(refusals.Select(fault => OfLot(fault, writer.Lot, field)));
            written.Add(writer);
        }

        if (faults.Count == 0)
        {
            var operations = written.Select(writer => writer.Lot.OperationOf(writer.Lot.Operations![^1]));
            faults.AddRange(OperationRule.UnknownValues(operations, Values));
        }

        return faults.Count > 0 ? faults : await ReviewAsync(written, others: []);
    }

    internal EventsOrFaults Decide(LotInCharge load, LotHistory history, PlantRules rules, DateTimeOffset now)
    {
        var due = history.Evidence.Operations.FirstOrDefault(one =>
            one.Operation.Kind.IsInFurnace() && one.Remaining > 0
        );
        if ((load.Operation ?? due?.Operation.Number) is not { } operation)
        {
            var cause = Translate("no springs are waiting for an operation in a furnace; name the operation");
            return LedgerRule.Refusal("operation", cause, history);
        }

        var command = new RecordOperation(operation, Values, Equipment, Number, load.Quantity)
        {
            Lot = load.Lot,
            Scrapped = load.Scrapped,
            DoneAt = DoneAt,
            Note = Note,
        };
        return command.Decide(history, rules, now, ofCharge: Values);
    }

    private static Fault OfLot(Fault fault, Lot lot, string field) =>
        new(
            fault.Code,
            fault.Field is "values" or "doneAt" or "note" ? fault.Field : field,
            Translate($"lot {lot.Number}: {fault.Cause}")
        );

    private FaultList Validate(FurnaceCharge? known)
    {
        var faults = new FaultList();
        Identifier.Validate("number", Number, faults);
        Identifier.Validate("equipment", Equipment, faults);
        if (known is not null)
        {
            var cause = Translate(
                "this charge is recorded already; correct it or, to add a lot to it, give its number when "
                    + "you record that lot's operation"
            );
            faults.Add(RuleCodes.AlreadyExists, "number", cause);
        }

        if (Lots.Count is 0 or > Most)
        {
            faults.Add(InputCodes.OutOfRange, "lots", Translate($"name from 1 to {Most} lots"));
        }
        else if (Lots.DistinctBy(load => Lot.IdOf(load.Lot)).Count() < Lots.Count)
        {
            faults.Add(InputCodes.Duplicate, "lots", Translate("a lot is named twice"));
        }

        return faults;
    }
}
