using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Ledger;

/// <summary>
/// Works out what an inspection shows today, with its corrections and the calibrations of its gauges.
/// </summary>
internal sealed class InspectionReading
{
    private readonly LotStream lot;
    private readonly LotSources sources;
    private readonly List<LotInspected> versions;
    private readonly LotInspected latest;
    private readonly List<Failure> failures;
    private readonly List<Failure> unpermitted;
    private readonly bool isMisdated;
    private readonly bool isWithdrawn;

    /// <param name="recordingErrors">
    /// The sources of the failures that an approver has found to be wrong entries.
    /// </param>
    /// <param name="isAccepted">Whether an approver has accepted the shipments that a failure put in doubt.</param>
    public InspectionReading(
        LotInspected entered,
        LotStream lot,
        LotSources sources,
        ISet<string> recordingErrors,
        Func<Failure, bool> isAccepted
    )
    {
        this.lot = lot;
        this.sources = sources;
        var corrections = lot.Entries.OfType<InspectionCorrected>().Where(one => one.Inspection.Stamp == entered.Stamp);
        versions = [entered, .. corrections.Select(correction => correction.AsCorrected)];
        latest = versions[^1];
        failures = [.. FailuresOfEachVersion().Where(failure => !recordingErrors.Contains(failure.Source))];
        failures.RemoveAll(failure => latest.Inspection.Checks.Failures() is [] && isAccepted(failure));
        isMisdated = latest.TakenAt < lot.Lot.EarliestWork;
        isWithdrawn = lot.Lot.Sittings.First(known => known.Stamp == entered.Stamp).IsWithdrawn;
        unpermitted = [.. PermitUses.SelectMany(use => sources.PermitOf(use.Permit).FailuresIn(use, lot.Lot))];
        failures.AddRange(unpermitted.Where(failure => !recordingErrors.Contains(failure.Source)));
    }

    private Moment At => Moment.Of(latest.Stamp, isMisdated ? null : latest.TakenAt);

    private InspectionStage Stage => latest.Stage ?? InspectionStage.Final;

    // A second person has agreed to any correction or withdrawal that took one away, so only the latest count.
    private IReadOnlyList<PermitUse> PermitUses => isWithdrawn ? [] : latest.Permits ?? [];

    public Inspecting ToFact() =>
        new(At, lot, [.. Observations()], failures, isWithdrawn ? [] : [.. FailedGauges()])
        {
            Gauges = latest.TraceKeys,
            Permits = [.. PermitUses.SelectMany(use => Reliance.In(use, Stage))],
        };

    /// <summary>The bad springs of a count include the measured ones, which are not counted a second time.</summary>
    private static int FailedIn(LotInspected version, string key, bool isCount)
    {
        var measured = version.Inspection.FailedReadings(key);
        var counted = version.Attributes?.FirstOrDefault(check => check.Characteristic == key)?.Failed ?? 0;
        return isCount ? Math.Max(0, counted - measured) : measured;
    }

    private IEnumerable<Failure> FailuresOfEachVersion()
    {
        IReadOnlyList<Check> before = [];
        foreach (var version in versions)
        {
            var failed = version.Inspection.Checks.Failures();
            if (failed.ExceptBy(before.Select(Identity), Identity).ToList() is [_, ..] found)
            {
                yield return Failure.Of(version.LastEntered, ReportOrigin.Inspection, draft =>
                    draft with
                    {
                        Findings = found,
                    }
                );
            }

            before = failed;
        }

        static (string, int?, double?) Identity(Check check) => (check.Key, check.Sample, check.Actual);
    }

    private IEnumerable<Observation> Observations()
    {
        var measured =
            from one in latest.Inspection.Measured
            where (one.Lower ?? one.Upper) is not null
            select Observe(one.Key, one.Values.Count(value => value is not null), one.Gauge, isCount: false);
        var attributes =
            from check in latest.Attributes ?? []
            let springs = lot.Lot.TakesCountsOf(check.Characteristic, Stage) ? check.Checked : 0
            select Observe(check.Characteristic, springs, check.Gauge, isCount: true);
        return measured.Concat(attributes).OfType<Observation>();
    }

    /// <summary>Null if the readings failed, were found to be a recording error, and have not been corrected.</summary>
    private Observation? Observe(string key, int springs, string? gauge, bool isCount)
    {
        var standing = failures.FindAll(failure => failure.Report.Findings.Any(finding => finding.Key == key));
        var lost = isCount ? 0 : unpermitted.Sum(failure => failure.Report.Findings.Count(IsReadingOfKey));
        if (standing is [] && FailedIn(latest, key, isCount) + lost > 0)
        {
            return null;
        }

        return new(latest.Stamp, At, new(key, Stage), springs)
        {
            IsCount = isCount,
            Failed = standing is [] ? 0 : versions.Max(version => FailedIn(version, key, isCount)) + lost,
            Failures = standing.ConvertAll(failure => failure.Source),
            IsWithdrawn = isWithdrawn,
            IsVoid = IsVoid(gauge),
            IsMisdated = isMisdated,
        };

        bool IsReadingOfKey(Check finding) => finding.Key == key && finding.Sample is not null;
    }

    private bool IsVoid(string? gauge) =>
        gauge is not null && (sources.GaugeOf(gauge) is null || SuspectPeriodsOf(gauge).Any());

    // A correction of the time does not take readings out of a suspect period: they are taken again.
    private IEnumerable<SuspectPeriod> SuspectPeriodsOf(string? gauge) =>
        from period in gauge is null ? [] : sources.SuspectPeriodsOfGauge(gauge)
        where versions.Any(version => period.Includes(version.MeasuredAt ?? version.Stamp.At))
        orderby period.Source.Version
        select period;

    private IEnumerable<Failure> FailedGauges() =>
        from measured in latest.GaugesByKey.Distinct()
        from period in SuspectPeriodsOf(measured.Gauge).Take(1)
        select Failure.Of(period.Source, ReportOrigin.Calibration, draft =>
            draft with
            {
                Characteristics = [measured.Key],
                Gauge = sources.GaugeOf(measured.Gauge!)!.Number,
            }
        );
}
