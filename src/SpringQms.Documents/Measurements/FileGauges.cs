using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Compares the gauges that a file names with the register. One in a title becomes the gauge of the readings that it
/// can measure. One that the user has replaced by another is a difference.
/// </summary>
internal static class FileGauges
{
    private const int MostNamed = 20;

    public static async Task<MeasurementSheet> CompareAsync(
        IQuerySession session,
        MeasurementSheet sheet,
        Verification verification,
        CancellationToken cancellation
    )
    {
        sheet = WithUnlabelled(sheet);
        var texts = sheet.NamedGauges.Select(named => named.Text).Distinct().Take(MostNamed);
        string[] ids = [.. texts.SelectMany(NamedNumber.CandidatesIn).Select(Gauge.IdOf).Distinct()];
        return ids is [] ? sheet : Compare(sheet, await session.LoadManyAsync<Gauge>(cancellation, ids), verification);
    }

    // A title such as "Tested on T-1" names a gauge without calling it one. Only the register can tell that it does.
    private static MeasurementSheet WithUnlabelled(MeasurementSheet sheet)
    {
        var origins = sheet.Readings.SelectMany(reading => reading.Origins ?? []);
        var lots = origins.Select(origin => origin.Batch).OfType<string>();
        var unlabelled = sheet.NumbersInTitles.Except(lots).Select(number => new NamedGauge(number));
        return sheet with { NamedGauges = [.. sheet.NamedGauges.Union(unlabelled)] };
    }

    public static MeasurementSheet Compare(
        MeasurementSheet sheet,
        IReadOnlyList<Gauge> gauges,
        Verification verification
    )
    {
        List<Text> differences = [];
        List<Reading> readings = [];
        foreach (var reading in sheet.Readings)
        {
            var named = gauges.Where(gauge => IsNamedFor(reading, gauge)).ToList();
            var number = reading.Gauge ?? (named is [var only] ? only.Number : null);
            if (
                number is not null
                && named is [var other, ..]
                && !named.Exists(gauge => gauge.Id == Gauge.IdOf(number))
            )
            {
                differences.Add(
                    Translate(
                        $"the file names gauge {other.Number}, but the readings are being recorded with "
                            + $"gauge {number}"
                    )
                );
            }

            readings.Add(reading with { Gauge = number });
        }

        return (sheet with { Readings = readings }).With([], [.. differences.Distinct()]);

        bool IsNamedFor(Reading reading, Gauge gauge) =>
            sheet.NamedGauges.Any(named =>
                NamedNumber.Mentions(named.Text, gauge.Number)
                && (named.Key is null ? CanMeasure(gauge, reading) : named.Key == reading.Characteristic)
            );

        // A gauge of no stated kind is taken for a file of one characteristic, or for a tester's curve.
        bool CanMeasure(Gauge gauge, Reading reading) =>
            gauge.Specification?.Kind.Suits(Samples.UnitOf(reading.Characteristic, verification))
            ?? (sheet.Readings.Count == 1 || sheet.Curve is not null);
    }
}
