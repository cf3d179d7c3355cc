using SpringQms.Calculations;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Tests.Rules;

/// <summary>The events of a lot of the valve spring, with its reports and its gauge, told in memory.</summary>
internal sealed class LotStory
{
    public const string Diameter = "outerDiameter";

    private static readonly Verification Card = Calculator.Verify(Valve).OrThrow();

    private readonly List<Entry> entries = [];
    private readonly string lotId = Lot.IdOf("L-1");

    public LotStory(int quantity = 1000, params PlannedSample[] plan)
        : this(quantity, takesCounts: true, plan) { }

    public LotStory(int quantity, bool takesCounts, params PlannedSample[] plan)
    {
        Add(Gauge.IdOf("G"), new GaugeRegistered("G", "Gauge"));
        Calibrate(passed: true);
        Then(
            new LotOpened("L-1", "P-1", 1, 10, "", "W-1", quantity, null, [Diameter])
            {
                Plan = plan is [] ? null : new(1, "", plan, false) { TakesCounts = takesCounts ? true : null },
            }
        );
    }

    public Lot Lot => entries.Where(entry => entry.Stamp.Stream == lotId).Fold<Lot>();

    public LotEvidence Evidence
    {
        get
        {
            var streams = entries.ToLookup(entry => entry.Stamp.Stream);
            return new LotHistory([.. streams[lotId]], new(key => [.. streams[key]], [])).Evidence;
        }
    }

    public string[] Obstacles => LotReleaseRule.Obstacles(Evidence).Codes();

    public int Remaining => Evidence.Requirements.Sum(requirement => requirement.Remaining);

    public static PlannedSample Sample(int size, int? accept, InspectionStage stage = InspectionStage.Final) =>
        new(new(Diameter, CharacteristicClass.Major, stage, new(SampleKind.Fixed, size)), size, accept, null);

    public LotStory Then(LotEntry entry) => Add(lotId, entry);

    public LotStory Calibrate(bool passed) =>
        Add(
            Gauge.IdOf("G"),
            new GaugeCalibrated(DateOnly.FromDateTime(Now.UtcDateTime), passed, passed ? DateOnly.MaxValue : null, null)
        );

    /// <summary>Its outer diameter is 38.3…38.9 mm.</summary>
    public LotStory Measure(int good, int bad = 0, InspectionStage? stage = null)
    {
        Reading[] readings =
        [
            new(Diameter, [.. Enumerable.Repeat(45.0, bad), .. Enumerable.Repeat(38.6, good)], Gauge: "G"),
        ];
        var inspection = Inspection.Of(Samples.Read("", readings, Card, []));
        Then(new LotInspected("L-1", "P-1", 1, readings, inspection) { Stage = stage });
        return bad > 0 ? Hold(ReportOrigin.Inspection, inspection.Checks.Failures()) : this;
    }

    /// <summary>Counts good springs by their outer diameter, without measuring any.</summary>
    public LotStory Count(int good) =>
        Then(
            new LotInspected("L-1", "P-1", 1, [], new([], [])) { Attributes = [new(Diameter, good, 0) { Gauge = "G" }] }
        );

    public LotStory Certify(double strength)
    {
        var fit = WireFit.Of(Valve, Card, new("H-1", 4.5, strength, UnitSystem.Kgf), Library.With(null));
        Then(new WireJudged(fit));
        return fit.Verdict == Verdict.Fail ? Hold(ReportOrigin.WireCertificate, fit.Checks.Failures()) : this;
    }

    public LotStory Hold(
        ReportOrigin origin,
        IReadOnlyList<Check> findings = null,
        string[] about = null,
        int? springs = null
    )
    {
        var number = $"NCR-2026-{Lot.Reports.Count + 1:0000}";
        Add(
            Nonconformance.IdOf(number),
            new ReportOpened(number, "P-1", 1, origin, findings ?? [], "inspector")
            {
                Lot = "L-1",
                Quantity = springs ?? Lot.InStock,
                Characteristics = about,
            }
        );
        var isCausedByLastEvent = origin is not (ReportOrigin.Person or ReportOrigin.Calibration);
        return Add(lotId, new LotHeld(number), isCausedByLastEvent ? Lot.Updated.Address : "test");
    }

    /// <summary>
    /// Settles the oldest open report on so many springs, whatever today's rules for reports would say.
    /// </summary>
    public LotStory Settle(Decision decision, int springs)
    {
        var id = Nonconformance.IdOf(Lot.OpenReports[0]);
        Add(id, new SpringsDisposed(springs, [new(decision, springs)], Lot.Updated.Version));
        return Then(
            ReportClosingRule.EffectOn(Lot, entries.Where(entry => entry.Stamp.Stream == id).Fold<Nonconformance>())
        );
    }

    private DateTimeOffset Now => DateTimeOffset.UnixEpoch.AddDays(entries.Count);

    private LotStory Add(string stream, Entry entry, string cause = "test")
    {
        var version = entries.Count(earlier => earlier.Stamp.Stream == stream) + 1;
        entries.Add(entry with { Stamp = new(stream, version, Now, "approver", cause) });
        return this;
    }
}
