using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.Lots;

/// <summary>A characteristic at a stage.</summary>
internal readonly record struct Requirement(string Key, InspectionStage Stage);

/// <summary>What one sitting found of one requirement.</summary>
internal sealed record Observation(int Version, Requirement Of, int Checked, int Failed)
{
    public bool IsWithdrawn { get; init; }

    /// <summary>Whether its gauge failed the next calibration.</summary>
    public bool IsVoid { get; init; }

    public static IEnumerable<Observation> In(LotInspected sitting, Lot lot, IReadOnlyDictionary<string, Gauge> gauges)
    {
        var version = sitting.Stamp.Version;
        var stage = lot.Opening.Plan is null ? InspectionStage.Final : sitting.Stage ?? InspectionStage.Final;
        var failures = sitting.Inspection.Checks.Failures();
        var measured =
            from one in sitting.Inspection.Measured
            where (one.Lower ?? one.Upper) is not null
            let failed = failures.Count(check => check.Key == one.Key)
            select new Observation(version, new(one.Key, stage), one.Values.Count(value => value is not null), failed)
            {
                IsVoid =
                    one.Gauge is { } number
                    && gauges.GetValueOrDefault(Gauge.IdOf(number))?.IsSuspectAt(sitting.Stamp.At) != false,
            };
        var attributes =
            from one in sitting.Attributes ?? []
            select new Observation(version, new(one.Characteristic, stage), one.Checked, one.Failed);
        var isWithdrawn = lot.Sittings.First(known => known.Stamp.Version == version).IsWithdrawn;
        return measured.Concat(attributes).Select(found => found with { IsWithdrawn = isWithdrawn });
    }
}
