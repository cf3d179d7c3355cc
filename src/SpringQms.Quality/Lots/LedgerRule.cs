using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>No place of a lot goes below zero. A refusal says where the lot's springs are.</summary>
internal static class LedgerRule
{
    /// <summary>
    /// Refuses a late entry or a correction after which some entry would move springs that were not there.
    /// </summary>
    public static IReadOnlyList<Fault> Shortfalls(LotHistory before, LotHistory after) =>
        [
            .. from shortfall in after.Ledger.Shortfalls.Except(before.Ledger.Shortfalls).Take(1)
            let number = after.Family.First(lot => lot.Id == shortfall.Entry.Stream).Lot.Number
            let cause = Translate(
                $"With this change, entry {shortfall.Entry.Version} in the history of lot {number} would move "
                    + $"{shortfall.Wanted} springs, and only {shortfall.Found} would be there. Check the quantities."
            )
            let isOwn = shortfall.Entry.Stream == before.Lot.Id
            select new Fault(InputCodes.OutOfRange, null, isOwn ? Text.Of($"{cause} {before.WhereSpringsAre}") : cause),
        ];

    /// <param name="most">The springs that there are to take.</param>
    public static IEnumerable<Fault> Beyond(int most, long wanted, LotHistory history, string field = "quantity")
    {
        if (wanted < 1 || wanted > most)
        {
            var cause =
                most > 0 ? Translate($"must be from 1 to {most}") : Translate("no springs are available for this");
            yield return Refusal(field, cause, history);
        }
    }

    /// <summary>The same for the good and the scrapped springs of an operation together.</summary>
    public static IEnumerable<Fault> BeyondWithScrap(int most, int good, int? scrapped, LotHistory history)
    {
        var total = (long)good + (scrapped ?? 0);
        if (scrapped > 0 && total > most)
        {
            var cause = Translate(
                $"{good} good and {scrapped} scrapped springs make {total}, but there are only {most}"
            );
            return [Refusal("quantity", cause, history)];
        }

        return Beyond(most, total, history);
    }

    /// <summary>The springs that are in the plant itself, in one place or in any.</summary>
    public static int AtHand(IEnumerable<Portion> stock, Whereabouts? place) =>
        stock
            .Where(portion => place is null ? portion.Custody != Custody.Subcontractor : portion.IsAt(place))
            .Springs();

    public static Text Describe(Lot lot, IReadOnlyList<LedgerRow> rows)
    {
        var places = Text.Join("; ", rows.Select(row => Text.Of($"{row.Name}: {row.Quantity}")));
        return rows is []
            ? Translate($"Lot {lot.Number} has no springs.")
            : Translate($"The springs of lot {lot.Number} are in these places. {places}.");
    }

    public static Fault Refusal(string field, Text cause, LotHistory history, string code = InputCodes.OutOfRange) =>
        new(code, field, Text.Of($"{cause}. {history.WhereSpringsAre}"));
}
