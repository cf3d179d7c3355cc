using SpringQms.Quality.Orders;
using SpringQms.Quality.Parts;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.FirstDay;

/// <summary>What became of each row, in the order of the rows.</summary>
public sealed record RowOutcomes(IReadOnlyList<RowOutcome> Rows);

/// <summary>
/// Enters the rows of a first-day file in one transaction. A preview does the same and stores nothing, so it finds
/// every fault that the commands would, and sees a lot's wire that an earlier sheet brings.
/// </summary>
public sealed record EnterRows(IReadOnlyList<FirstDayRow> Rows, bool IsPreview) : Command<RowOutcomes>
{
    /// <summary>A row takes up to three locks, and PostgreSQL has room for only some thousands.</summary>
    public const int MostRows = 1000;

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin, .. Roles.Measuring];

    internal override bool IsRehearsal => IsPreview;

    internal override async Task<Result<RowOutcomes>> HandleAsync(CommandContext context)
    {
        await LockAsync(context.Work, [.. Rows.Where(row => row.Forbids(context.Actor) is null)]);
        var outcomes = new RowOutcome[Rows.Count];
        foreach (var (index, row) in Rows.Index().OrderBy(one => one.Item.List))
        {
            outcomes[index] = await EnterAsync(row, context);
        }

        if (!IsPreview && outcomes.Any(one => one.Standing > RowStanding.Unchanged))
        {
            var cause = Translate("Someone changed these records during the import. Preview the file again.");
            return new Fault(RuleCodes.StaleVersion, null, cause);
        }

        return new RowOutcomes(outcomes);
    }

    private static async Task<RowOutcome> EnterAsync(FirstDayRow row, CommandContext context)
    {
        if (row.Forbids(context.Actor) is { } forbidden)
        {
            return new(RowStanding.ForAnotherRole, [forbidden]);
        }

        var entry = new RowEntry(context);
        await row.EnterAsync(entry);
        return entry.Outcome;
    }

    /// <summary>Takes the locks in the order that every command keeps, whatever the order of the rows.</summary>
    private static async Task LockAsync(UnitOfWork work, List<FirstDayRow> rows)
    {
        var keys = rows.ToLookup(row => row.List, row => row.StreamKey);
        var lots = rows.OfType<LotRow>().Select(row => row.Lot).ToList();
        await work.LockAllAsync(keys[FirstDayList.Orders].Select(_ => CustomerOrder.Lock).Distinct());
        await work.LockAllAsync(keys[FirstDayList.Users]);
        await work.LockAllAsync(keys[FirstDayList.Equipment]);
        await work.LockAllAsync(keys[FirstDayList.Gauges]);
        await work.LockAllAsync(keys[FirstDayList.WireLots].Concat(lots.Select(lot => WireLot.IdOf(lot.WireLot))));
        await work.LockAllAsync(lots.Select(lot => Part.IdOf(lot.PartNumber)));
    }
}
