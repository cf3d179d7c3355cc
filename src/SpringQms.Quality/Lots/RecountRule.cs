using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Springs count as made beyond a lot's plan only if the planned ones had all been made. A correction of an earlier
/// record may show that some had not, and then the lot would keep springs that never existed.
/// </summary>
internal static class RecountRule
{
    /// <summary>The correction of one record that counts too many extra springs; null if none does.</summary>
    public static OperationCorrected? NextCorrection(LotHistory history)
    {
        // A corrected quantity of the lot says how many springs there are, whatever was counted before it.
        var amended = history.Entries.OfType<LotAmended>().LastOrDefault(one => one.Quantity is not null);
        var records = (history.Lot.Operations ?? [])
            .Where(record => record.Extra > 0 && !(record.Stamp.Version < amended?.Stamp.Version))
            .ToList();
        var corrections =
            from record in records
            let surplus = Surplus(record, records, history)
            where surplus > 0
            select Without(surplus, record);
        return corrections.FirstOrDefault();
    }

    private static int Surplus(OperationRecorded record, List<OperationRecorded> withExtra, LotHistory history)
    {
        var most = Math.Min(record.Extra!.Value, Unmade(history.Stock));
        if (most == 0)
        {
            return 0;
        }

        // The ledger has all of a lot's springs from the start, the extra ones of later records too.
        var madeLater = withExtra.Where(other => TimeOf(other) > TimeOf(record)).Sum(other => other.Extra!.Value);
        return Math.Min(most, Unmade(history.StockAt(TimeOf(record).At)) - madeLater);

        int Unmade(IEnumerable<Portion> stock) => stock.Where(one => one.Progress.Next == record.Operation).Springs();
    }

    private static Moment TimeOf(OperationRecorded record) => Moment.Of(record.Stamp, record.DoneAt);

    private static OperationCorrected Without(int surplus, OperationRecorded record)
    {
        var extra = record.Extra - surplus;
        var changes = new ChangeList();
        changes.Compare("extra", record.Extra, extra);
        var why = Translate("A later entry shows that fewer springs were made beyond the lot's plan.");
        var right = record with { Extra = extra == 0 ? null : extra, Corrected = null };
        return new(right, changes.Values, $"{why.Ru} / {why.En}");
    }
}
