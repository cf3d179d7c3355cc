using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Transfers;

/// <summary>
/// Moves all the stock of other lots into this one, for good. Each spring keeps its own evidence, and a doubt about any
/// of them covers all that it is mixed with. The lot must be released again.
/// </summary>
/// <param name="Others">The lots that are merged into it: of the same revision, route and control plan.</param>
public sealed record MergeLots(IReadOnlyList<string> Others) : LotCommand
{
    private const int Most = 50;

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        await work.LockLotsAsync([Lot, .. Others.Take(Most)]);
        var writers = new List<LotWriter>();
        var histories = new List<LotHistory>();
        foreach (var (index, number) in Others.Take(Most).Prepend(Lot).Index())
        {
            if (await LotWriter.OpenAsync(work, number) is not { } writer)
            {
                return LotWriting.NotFound(number, index == 0 ? "lot" : $"others[{index - 1}]");
            }

            writers.Add(writer);
            histories.Add(await writer.LoadHistoryAsync());
        }

        var into = writers[0];
        var decided = Decide(histories[0], histories[1..]).UnlessChanged(into.Entries, Version);
        if (decided.IsRefused)
        {
            return new(decided.Faults);
        }

        foreach (var (other, departure) in writers.Skip(1).Zip(decided.Events))
        {
            await other.AppendAsync(departure, context.Author);
            await into.AppendAsync(ArrivalFrom(other.Lot), context.Author);
        }

        await into.ReviewAsync(into.Lot.Updated);
        return into.Lot;
    }

    /// <param name="other">A lot whose last event merged it into this one.</param>
    internal static LotMergedIn ArrivalFrom(Lot other) =>
        new(other.Number, other.Updated.Version, other.Transfers![^1].Quantity);

    /// <returns>One event for each of the other lots.</returns>
    internal EventsOrFaults Decide(LotHistory history, IReadOnlyList<LotHistory> others)
    {
        var faults = new FaultList();
        if (Others.Count is 0 or > Most)
        {
            faults.Add(InputCodes.OutOfRange, "others", Translate($"name from 1 to {Most} other lots"));
        }

        List<LotHistory> all = [history, .. others];
        if (all.DistinctBy(one => one.Lot.Id).Count() < all.Count)
        {
            faults.Add(InputCodes.Duplicate, "others", Translate("a lot is named twice"));
        }

        faults.AddRange(others.SelectMany(other => Differences(history.Lot, other.Lot)));
        faults.AddRange(all.SelectMany(Unready));
        if (faults.Count == 0)
        {
            faults.Number("others", all.Sum(one => (double)one.Lot.Quantity));
        }

        return faults.OrElse([.. others.Select(other => new LotMergedAway(history.Lot.Number, other.Lot.InStock))]);
    }

    private static IEnumerable<Fault> Differences(Lot lot, Lot other)
    {
        if (other.PartId != lot.PartId || other.Revision != lot.Revision)
        {
            var cause = Translate(
                $"lot {other.Number} is of part {other.Opening.PartNumber}, revision {other.Revision}; only lots of "
                    + $"one revision of one part can be merged"
            );
            yield return new(InputCodes.OutOfRange, "others", cause);
        }
        else if (
            other.Opening.Route?.ApprovalHash != lot.Opening.Route?.ApprovalHash
            || other.Opening.Plan?.ApprovalHash != lot.Opening.Plan?.ApprovalHash
        )
        {
            var cause = Translate(
                $"lot {other.Number} is made to another route or control plan than lot {lot.Number}, so "
                    + $"they cannot be merged"
            );
            yield return new(InputCodes.OutOfRange, "others", cause);
        }
    }

    private static IEnumerable<Fault> Unready(LotHistory history)
    {
        var lot = history.Lot;
        if (!LotChangeRule.HasStock(lot))
        {
            return LotChangeRule.EmptyStock(lot);
        }

        if (lot.OpenReports is not [])
        {
            var reports = string.Join(", ", lot.OpenReports);
            var cause = Translate($"Lot {lot.Number} is held by {reports}. Decide on its springs before merging.");
            return [new(RuleCodes.OpenNonconformance, null, cause)];
        }

        if (history.Stock.Any(portion => portion.Custody == Custody.Subcontractor))
        {
            var cause = Translate(
                $"Take the springs back from the subcontractor before merging. {history.WhereSpringsAre}"
            );
            return [Refusals.OutOfOrder(cause)];
        }

        return history.Evidence.Failures;
    }
}
