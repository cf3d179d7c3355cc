using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Ledger;

/// <summary>A lot of wire that springs may be of.</summary>
/// <param name="ConcededAt">A concession covers whatever had been found against the wire by this time.</param>
internal readonly record struct WireUse(string Number, DateTimeOffset? ConcededAt = null, string? Concession = null);

/// <summary>A concession that stands in for an operation.</summary>
internal readonly record struct Waiver(int Operation, string Report);

/// <summary>When springs had an operation.</summary>
internal readonly record struct OperationTime(int Operation, DateTimeOffset At);

/// <summary>
/// All that may be true of any spring in a portion. Mixing two portions joins their pedigrees, and nothing parts them
/// again. So a doubt about some springs covers all that they have been mixed with.
/// </summary>
internal sealed record Pedigree
{
    public SmallSet<WireUse> Wires { get; init; } = SmallSet<WireUse>.Empty;

    /// <summary>The trace keys of the machines, charges and gauges that the springs have met.</summary>
    public SmallSet<string> TraceKeys { get; init; } = SmallSet<string>.Empty;

    /// <summary>The addresses of the records of their operations.</summary>
    public SmallSet<string> Records { get; init; } = SmallSet<string>.Empty;

    /// <summary>Kept only for an operation after which the route limits the wait.</summary>
    public SmallSet<OperationTime> Times { get; init; } = SmallSet<OperationTime>.Empty;

    /// <summary>The keys in <see cref="LotLedger.Failures"/> of the failures that concern these springs.</summary>
    public SmallSet<string> Failures { get; init; } = SmallSet<string>.Empty;

    /// <summary>The numbers of all the reports that have covered the springs.</summary>
    public SmallSet<string> Reports { get; init; } = SmallSet<string>.Empty;

    /// <summary>The numbers of the nonconformance reports that still hold these springs.</summary>
    public SmallSet<string> Holds { get; init; } = SmallSet<string>.Empty;

    public SmallSet<Waiver> Waivers { get; init; } = SmallSet<Waiver>.Empty;

    /// <summary>The values outside the drawing's limits for which the springs rest on a permit.</summary>
    public SmallSet<Reliance> Permits { get; init; } = SmallSet<Reliance>.Empty;

    public SmallSet<RouteDeviation> Deviations { get; init; } = SmallSet<RouteDeviation>.Empty;

    /// <summary>What earlier documents say was done to the springs before the plant kept its records here.</summary>
    public SmallSet<EarlierWorkStatement> EarlierWork { get; init; } = SmallSet<EarlierWorkStatement>.Empty;

    public Pedigree MixedWith(Pedigree other) =>
        new()
        {
            Wires = Wires.With(other.Wires),
            TraceKeys = TraceKeys.With(other.TraceKeys),
            Records = Records.With(other.Records),
            Times = Times.With(other.Times),
            Failures = Failures.With(other.Failures),
            Reports = Reports.With(other.Reports),
            Holds = Holds.With(other.Holds),
            Waivers = Waivers.With(other.Waivers),
            Permits = Permits.With(other.Permits),
            Deviations = Deviations.With(other.Deviations),
            EarlierWork = EarlierWork.With(other.EarlierWork),
        };
}
