using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Lots;

/// <summary>A characteristic at a stage.</summary>
internal readonly record struct Requirement(string Key, InspectionStage Stage);

/// <summary>What one inspection found of one requirement.</summary>
internal sealed record Observation(int Version, Requirement Of, int Checked, int Failed)
{
    public bool IsWithdrawn { get; init; }

    /// <summary>Whether its gauge failed the next calibration.</summary>
    public bool IsVoid { get; init; }

    public static IEnumerable<Observation> In(LotInspected entry, Lot lot, IReadOnlyDictionary<string, Gauge> gauges)
    {
        var version = entry.Stamp.Version;
        var stage = lot.Opening.Plan is null ? InspectionStage.Final : entry.Stage ?? InspectionStage.Final;
        var failures = entry.Inspection.Checks.Failures();
        var measured =
            from one in entry.Inspection.Measured
            where (one.Lower ?? one.Upper) is not null
            let failed = failures.Count(check => check.Key == one.Key)
            select new Observation(version, new(one.Key, stage), one.Values.Count(value => value is not null), failed)
            {
                IsVoid =
                    one.Gauge is { } number
                    && gauges.GetValueOrDefault(Gauge.IdOf(number))?.IsSuspectAt(entry.Stamp.At) != false,
            };
        var attributes =
            from one in entry.Attributes ?? []
            select new Observation(version, new(one.Characteristic, stage), one.Checked, one.Failed);
        var isWithdrawn = lot.Sittings.First(known => known.Stamp.Version == version).IsWithdrawn;
        return measured.Concat(attributes).Select(found => found with { IsWithdrawn = isWithdrawn });
    }
}
