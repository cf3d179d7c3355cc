using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Operations;

/// <summary>
/// Records an operation of the lot's route. A value outside its limits raises a report and holds the lot, and so does
/// an earlier operation that has no record.
/// </summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Values">The actual value of each of its settings.</param>
/// <param name="Equipment">What it was done on; the route's unless stated.</param>
/// <param name="Charge">The furnace charge; required for hardening and tempering.</param>
/// <param name="Quantity">The springs that had it; all in stock unless stated.</param>
public sealed record RecordOperation(
    int Operation,
    IReadOnlyList<ActualValue>? Values = null,
    string? Equipment = null,
    string? Charge = null,
    int? Quantity = null
) : LotCommand
{
    /// <summary>When it was done, if not just now.</summary>
    public DateTimeOffset? DoneAt { get; init; }

    /// <summary>The operator's remark.</summary>
    public string? Note { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, async lot =>
            Decide(lot, await context.Work.LoadHistoryAsync(lot), context.Work.Now)
        );

    internal EventsOrFaults Decide(Lot lot, IReadOnlyList<Entry> history, DateTimeOffset now)
    {
        var found = OperationRule.Find(lot, Operation);
        FaultList faults = [.. LotChangeRule.EmptyStock(lot), .. found.Faults];
        if (found.Value is not { } operation)
        {
            return faults;
        }

        var values = Values ?? [];
        Validate(operation, lot, now, faults);
        faults.AddRange(OperationRule.WrongValues(operation, values));
        if (faults.Count > 0)
        {
            return faults;
        }

        var record = new OperationRecorded(
            Operation,
            Quantity ?? lot.InStock,
            Equipment?.Trim() ?? operation.Equipment!,
            Charge?.Trim(),
            values,
            [.. OperationRule.Findings(operation, values)]
        )
        {
            DoneAt = DoneAt?.ToUniversalTime(),
            Note = Note,
        };
        int[] passedOver = [.. OperationRule.PassedOver(lot, history, Operation).Select(earlier => earlier.Number)];
        if (passedOver is [])
        {
            return record;
        }

        return faults.OrElse(new OperationsSkipped(passedOver, Reason: null) { Quantity = lot.InStock }, record);
    }

    private void Validate(RouteOperation operation, Lot lot, DateTimeOffset now, FaultList faults)
    {
        Identifier.Validate("equipment", Equipment, faults, required: false);
        Identifier.Validate("charge", Charge, faults, required: operation.Kind.IsInFurnace());
        faults.Reason(Note, "note", required: false);
        if (Quantity < 1 || Quantity > lot.InStock)
        {
            faults.Add(InputCodes.OutOfRange, "quantity", Translate($"must be from 1 to the {lot.InStock} in stock"));
        }

        // The work may have begun some days before the lot was entered. This catches a wrong year or month.
        if (DoneAt > now.AddMinutes(5) || DoneAt < lot.Opening.Stamp.At.AddDays(-7))
        {
            var cause = Translate("must not be in the future, nor over a week before the lot was opened");
            faults.Add(InputCodes.OutOfRange, "doneAt", cause);
        }
    }
}
