using SpringQms.Calculations.Notation;
using SpringQms.Quality.Measurements;

namespace SpringQms.Quality.Overview;

/// <summary>One characteristic of one revision of a part.</summary>
internal readonly record struct ProcessKey(string PartId, int Revision, string Characteristic);

/// <summary>
/// Sums up the inspections of one process, which are given newest first. It takes those that
/// <see cref="MeasurementQueries.StudiedSittingsAsync"/> takes, so that a figure agrees with the chart behind it.
/// </summary>
/// <param name="unit">That of the latest inspection.</param>
internal sealed class ProcessSeries(string unit)
{
    private const int FewestReadings = 10;

    private readonly List<double> means = [];
    private Limits? limits;
    private int inspections;
    private double mean;
    private double squares;

    public string Unit => unit;

    /// <summary>Those of the latest inspection that counts.</summary>
    public Limits Limits => limits ?? default;

    public int Readings { get; private set; }

    /// <summary>The mean of each inspection, oldest first.</summary>
    public IReadOnlyList<double> Means => [.. Enumerable.Reverse(means)];

    /// <summary>Null with too few readings, without limits or without scatter.</summary>
    public double? Ppk
    {
        get
        {
            var toNearerLimit = new[] { Limits.Upper - mean, mean - Limits.Lower }.Min();
            var hasIndex = Readings >= FewestReadings && squares > 0;
            return hasIndex ? toNearerLimit / (3 * Math.Sqrt(squares / (Readings - 1))) : null;
        }
    }

    public void AddEarlier(double[] values, Limits applied, string measuredIn, bool isVoid)
    {
        inspections++;
        if (inspections > MeasurementQueries.MostSubgroups || isVoid || measuredIn != unit || values is [])
        {
            return;
        }

        limits ??= applied;
        means.Add(values.Average());

        // Welford's method, which stays exact where the scatter is a millionth of the mean.
        foreach (var value in values)
        {
            Readings++;
            var deviation = value - mean;
            mean += deviation / Readings;
            squares += deviation * (value - mean);
        }
    }
}
