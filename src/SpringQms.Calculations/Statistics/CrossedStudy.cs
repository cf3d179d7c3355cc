namespace SpringQms.Calculations.Statistics;

/// <summary>
/// Every part, measured the same number of times by every appraiser. A cell holds one appraiser's readings of one part.
/// </summary>
internal sealed record CrossedStudy(Subgroup[] Cells, double[] PartMeans, double[] AppraiserMeans)
{
    public int Trials => Cells[0].Values.Count;

    public double Mean => PartMeans.Average();

    public static Result<CrossedStudy> Read(IReadOnlyList<StudyReading> readings, double? tolerance)
    {
        if (Validate(readings, tolerance) is { Count: > 0 } faults)
        {
            return faults;
        }

        var parts = readings.ToLookup(reading => reading.Part.Trim(), reading => reading.Value);
        var appraisers = readings.ToLookup(reading => reading.Appraiser.Trim(), reading => reading.Value);
        var values = readings.ToLookup(
            reading => (reading.Appraiser.Trim(), reading.Part.Trim()),
            reading => reading.Value
        );
        var trials = values.Max(cell => cell.Count());
        if (
            parts.Count < 2
            || trials < 2
            || Math.Max(trials, Math.Max(parts.Count, appraisers.Count)) > Sample.LargestRangeSubgroup
        )
        {
            return Unfit(
                Translate(
                    $"a study needs 2 to {Sample.LargestRangeSubgroup} parts, as many repeats, and at most "
                        + $"as many appraisers"
                )
            );
        }

        List<Subgroup> cells = [];
        foreach (var (appraiser, part) in appraisers.SelectMany(one => parts.Select(other => (one.Key, other.Key))))
        {
            double[] cell = [.. values[(appraiser, part)]];
            if (cell.Length != trials)
            {
                return Unfit(
                    Translate($"{appraiser} has {cell.Length} readings of part {part}, where others have {trials}")
                );
            }

            cells.Add(new($"{appraiser} {part}", cell));
        }

        if (cells.All(cell => Sample.Range(cell.Values) == 0))
        {
            return StudyValues.NoScatter("readings");
        }

        return new CrossedStudy(
            [.. cells],
            [.. parts.Select(part => part.Average())],
            [.. appraisers.Select(appraiser => appraiser.Average())]
        );
    }

    private static FaultList Validate(IReadOnlyList<StudyReading> readings, double? tolerance)
    {
        var faults = new FaultList();
        StudyValues.Validate(faults, "readings", [.. readings.Select(reading => reading.Value)]);
        foreach (var (index, reading) in readings.Index().TakeWhile(_ => faults.Count == 0))
        {
            faults.Words($"readings[{index}].part", reading.Part, maxLength: 50);
            faults.Words($"readings[{index}].appraiser", reading.Appraiser, maxLength: 50);
        }

        if (tolerance is { } width)
        {
            faults.Number("tolerance", width);
        }

        return faults;
    }

    private static Fault Unfit(Text cause) => new(InputCodes.OutOfRange, "readings", cause);
}
