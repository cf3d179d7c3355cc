using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>A journal's row, with the cells that give its lot and its day. Either may stand above it.</summary>
internal sealed record JournalRow(SheetSample Sample, Statement Lot, Statement? Day);

/// <summary>
/// An empty cell continues the lot above it. But where the springs' numbers begin again, the next lot's number may have
/// been forgotten, or written in the middle of its rows. This is our rule.
/// </summary>
internal static class CarriedLots
{
    /// <param name="rows">Those of one table, in its order.</param>
    /// <param name="taken">The samples that are to be stored.</param>
    public static IEnumerable<Text> Differences(IEnumerable<JournalRow> rows, IReadOnlySet<SheetSample> taken)
    {
        // The rows under one filled cell share the very same statement.
        var runs = rows.GroupBy<JournalRow, Statement>(row => row.Lot, ReferenceEqualityComparer.Instance).ToList();
        var isOfSeveralLots = runs.DistinctBy(run => run.Key.Text).Skip(1).Any();
        foreach (var (index, run) in runs.Index())
        {
            if (FirstRepeat(run) is not { } again || !(isOfSeveralLots || again.Day?.Text != run.First().Day?.Text))
            {
                continue;
            }

            var next = runs.ElementAtOrDefault(index + 1)?.First().Sample;
            var mayBeOfNext = next is not null && taken.Contains(next) && NumberOf(next) > NumberOf(run.Last().Sample);
            if (taken.Contains(again.Sample) || mayBeOfNext)
            {
                yield return again.Sample.Place.Says(BeginsAgain(run.Key.Text));
            }
        }
    }

    private static JournalRow? FirstRepeat(IEnumerable<JournalRow> run)
    {
        HashSet<(string Label, string Key)> seen = [];
        return run.Where(row => row.Sample is { Label: not "", IsRetest: false })
            .FirstOrDefault(row =>
                !row.Sample.Values.Select(value => value.Key).Distinct().All(key => seen.Add((row.Sample.Label, key)))
            );
    }

    private static double? NumberOf(SheetSample sample) => PlainNumber.Parse(sample.Label);

    private static Text BeginsAgain(string lot) =>
        Translate(
            $"the springs' numbers start again here, but no lot is given, so they are counted in lot {lot}; "
                + $"write the lot in this row"
        );
}
