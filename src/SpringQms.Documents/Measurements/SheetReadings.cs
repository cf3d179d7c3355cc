using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Measurements;

/// <summary>The samples that are taken from a file, gathered by characteristic.</summary>
/// <param name="Readings">Each has one value, or null, for each of the samples, and comes with its column.</param>
/// <param name="Samples">In the order of the values.</param>
/// <param name="Checks">The counts of what passes or fails.</param>
internal sealed record SheetReadings(
    IReadOnlyList<(int Column, Reading Reading)> Readings,
    IReadOnlyList<SheetSample> Samples,
    IReadOnlyList<AttributeCheck> Checks
)
{
    public IReadOnlyList<Text> Notes { get; private init; } = [];

    /// <summary>What a person must answer for before the readings are stored.</summary>
    public IReadOnlyList<Text> Differences { get; private init; } = [];

    /// <summary>A fault in any of these samples refuses them all.</summary>
    public static Result<SheetReadings> Of(IReadOnlyList<SheetSample> taken, MeasurementColumns known)
    {
        var springs = new SheetSprings(known);
        var samples = springs.Of(taken);
        if (samples.Count > Calculations.Process.Samples.MaxValues)
        {
            var most = Calculations.Process.Samples.MaxValues;
            return new Fault(
                InputCodes.OutOfRange,
                null,
                Translate($"the sheet has more than {most} springs; split it into several files")
            );
        }

        var faults = new FaultList();
        faults.AddRange(taken.SelectMany(sample => sample.Faults));
        var sheets = taken.Select(sample => sample.Sheet).Distinct<Sheet>(ReferenceEqualityComparer.Instance).ToList();
        var readings = samples
            .SelectMany(sample => sample.Values)
            .GroupBy(value => value.Key)
            .OrderBy(values => sheets.IndexOf(values.First().Cell.Sheet))
            .ThenBy(values => values.First().Cell.Cell.Column)
            .Select(values => (values.First().Cell.Cell.Column, ReadingOf([.. values], samples, known, faults)))
            .ToList();
        var checks = samples
            .SelectMany(sample => sample.Checks.Select(check => (sample.Label, Check: check)))
            .GroupBy(one => one.Check.Key)
            .Select(ofOneKey => Count([.. ofOneKey], known, faults))
            .ToList();
        if (readings is [] && checks is [] && faults.Count == 0)
        {
            faults.Add(NoMeasurement);
        }

        var once = new FaultList();
        once.AddRange(faults.DistinctBy(fault => fault.Cause.En));
        return once.Count > 0
            ? once
            : new SheetReadings(readings, samples, checks)
            {
                Notes = [.. springs.Notes.Distinct()],
                Differences =
                [
                    .. taken.SelectMany(sample => sample.Differences).Concat(springs.Differences).Distinct(),
                ],
            };
    }

    public static Fault NoMeasurement =>
        new(
            InputCodes.Required,
            null,
            Translate(
                "the sheet holds no readings of this part; write each characteristic's name above its "
                    + "readings or to their left"
            )
        );

    // The values stay in the sheet's own system, as they were measured.
    private static Reading ReadingOf(
        List<SampleValue> values,
        IReadOnlyList<SheetSample> samples,
        MeasurementColumns known,
        FaultList faults
    )
    {
        var (key, system) = (values[0].Key, values[0].Unit.System);
        var ofEachSample = samples.Select(sample => sample.Values.FirstOrDefault(value => value.Key == key));
        return new(
            key,
            [.. ofEachSample.Select(value => Scale(value?.Value, value?.Unit.FactorTo(system)))],
            SheetUnit.DependsOnSystem(known.Quantities[key]) && known.OwnOf(key) is null ? system : null,
            OneGauge(values.SelectMany(value => value.Gauges), faults)
        );
    }

    private static double? Scale(double? value, double? factor) =>
        factor != 1 && value * factor is { } scaled ? Math.Round(scaled, 12) : value;

    private static AttributeCheck Count(
        List<(string Label, SampleCheck Check)> springs,
        MeasurementColumns known,
        FaultList faults
    )
    {
        var key = springs[0].Check.Key;
        var repeated = springs.Where(one => one.Label != "").GroupBy(one => one.Label).SelectMany(same => same.Skip(1));
        foreach (var (label, check) in MeasurementColumns.IsOwnCheck(key) ? repeated : [])
        {
            var cause = Translate(
                $"spring {FaultList.Quote(label)} is given twice; give each spring a number of its own"
            );
            faults.Add(check.Cell.Place.Fault(InputCodes.Duplicate, cause));
        }

        var defects = springs.Where(one => one.Check.HasFailed).Select(one => one.Check.Cell.Text).ToList();
        return new(key, springs.Count, defects.Count, defects.FirstOrDefault())
        {
            OwnName = MeasurementColumns.IsOwnCheck(key) ? known.PassFail[key] : null,
            Gauge = OneGauge(springs.SelectMany(one => one.Check.Gauges), faults),
        };
    }

    private static string? OneGauge(IEnumerable<HeadedCell> cells, FaultList faults)
    {
        var gauges = cells.DistinctBy(cell => cell.Text).ToList();
        if (gauges is [_, var second, ..])
        {
            var cause = Translate(
                "a sheet can name only one gauge; put the other gauge's readings in a separate sheet"
            );
            faults.Add(second.Address.Fault(InputCodes.Contradiction, cause));
        }

        return gauges.FirstOrDefault()?.Text;
    }
}
