using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Charges;

/// <summary>
/// Corrects a charge in all its lots, and judges each again; what is not given stays. A failure that the charge had
/// raised stands until an approver closes its report as a recording error.
/// </summary>
/// <param name="Reason">What was wrong.</param>
public sealed record CorrectCharge(string Number, string Reason) : ChargeCommand(Number)
{
    /// <summary>The right values of some of its settings.</summary>
    public IReadOnlyList<ActualValue>? Values { get; init; }

    /// <summary>The right furnace.</summary>
    public string? Equipment { get; init; }

    /// <summary>When it was really heated.</summary>
    public DateTimeOffset? DoneAt { get; init; }

    /// <summary>If given, the command is refused unless the charge is still at this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Recording;

    internal override async Task<Result<FurnaceCharge>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        await work.LockFurnaceAsync(Number, Equipment);
        if (await work.Session.ChargeAsync(Number, work.Cancellation) is not { } charge)
        {
            return Refusals.NotFound("number", Translate("furnace charge", context: "what was not found"), Number);
        }

        var faults = Validate(charge);
        if (faults.Count > 0)
        {
            return faults;
        }

        await work.LockAllAsync(charge.Loads.Select(load => load.Lot.PartId));
        var rules = (await work.LoadSettingsAsync()).Rules;
        var written = new List<LotWriter>();
        foreach (var load in charge.Loads.Where(IsChanged))
        {
            var writer = (await LotWriter.OpenAsync(work, load.Lot.Number))!;
            var decided = Of(load).Decide(await writer.LoadHistoryAsync(), rules, context.Actor, work.Now);
            var refusals = decided.IsRefused
                ? decided.Faults
                : await writer.AppendCheckedAsync(decided.Events, context.Author);
            if (refusals is not [])
            {
                return new(refusals);
            }

            written.Add(writer);
        }

        return await ReviewAsync(written, charge.Loads.Select(load => load.Lot));
    }

    /// <summary>The correction of one lot's record.</summary>
    internal CorrectOperation Of(ChargeLoad load) =>
        new(load.Record.Stamp.Version, Reason)
        {
            Lot = load.Lot.Number,
            Values = [.. (Values ?? []).IntersectBy(load.Record.Values.Select(value => value.Key), value => value.Key)],
            Equipment = Equipment,
            DoneAt = DoneAt,
        };

    internal bool IsChanged(ChargeLoad load) =>
        Of(load).Values!.Except(load.Record.Values).Any()
        || (Equipment is not null && Equipment.Trim() != load.Record.Equipment)
        || (DoneAt is { } time && $"{time:u}" != $"{load.Record.DoneAt ?? load.Record.Stamp.At:u}");

    private FaultList Validate(FurnaceCharge charge)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        Identifier.Validate("equipment", Equipment, faults, required: false);
        var operations = charge.Loads.Select(load => load.Lot.OperationOf(load.Record));
        faults.AddRange(OperationRule.UnknownValues(operations, Values ?? []));
        if (Values?.DistinctBy(value => value.Key).Count() < Values?.Count)
        {
            faults.Add(InputCodes.Duplicate, "values", Translate("a setting is given twice; keep one value"));
        }

        if (Version is { } seen && seen != charge.Version)
        {
            faults.Add(VersionRule.ChangedSince(seen, charge.Version));
        }

        faults.AddRange(faults.Count == 0 && !charge.Loads.Any(IsChanged) ? new ChangeList().NothingChanged() : []);
        return faults;
    }
}
