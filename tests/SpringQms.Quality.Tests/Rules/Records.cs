using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Rules;

/// <summary>Parts, lots and reports folded from events in memory.</summary>
internal static class Records
{
    public static Part Submitted(Drawing drawing, Actor by = null)
    {
        var (verification, tolerances, plan) = Calculator.Assess(drawing).OrThrow();
        var submitted = new DrawingSubmitted(drawing, null) { Stamp = StampOf(1, by ?? Plant.Technologist) };
        return Part.Fold(null, submitted)
            .After(
                new VerificationRun(1, verification),
                new ToleranceChecked(1, tolerances),
                new CoilingPlanned(1, plan)
            );
    }

    /// <summary>With a trial of the valve spring's good samples.</summary>
    public static Part Tried(this Part part)
    {
        var verification = part.Verification;
        var samples = new TrialMeasurements(26.4, ValveCoiled, ValveTreated);
        return part.After(
            new TrialCoiled(
                1,
                "W-1",
                26.4,
                ValveCoiled,
                [],
                1,
                part.Number,
                TrialProfile.Of(part.Kind, verification),
                null
            ),
            new HeatTreated(1, 420, 30, ValveTreated, [], 1),
            new HeatTreatCorrected(1, Correction.Calculate(verification, samples, null)),
            new LoadTested(1, 3, ValveTreated, ValveLoaded, [], 1),
            new LoadResultEvaluated(1, LoadResult.Evaluate(verification, samples, ValveTreated, ValveLoaded))
        );
    }

    public static Lot OpenedLot(params string[] toleranced) =>
        Lot.Fold(null, new LotOpened("L-1", "P-1", 1, 10, "", "W-1", 100, null, toleranced) { Stamp = StampOf(1) });

    public static LotInspected Inspected(string key, double value)
    {
        Reading[] readings = [new(key, [value])];
        var samples = Samples.Read("readings", readings, Calculator.Verify(Valve).OrThrow(), []);
        return new("L-1", "P-1", 1, readings, Inspection.Of(samples));
    }

    public static Nonconformance OpenedReport(Actor by, string lot = "L-1", params Check[] findings)
    {
        var opened = new ReportOpened("NCR-2026-0001", "P-1", 1, ReportOrigin.Inspection, findings, by.Name)
        {
            Lot = lot,
            Quantity = 100,
            Stamp = StampOf(1),
        };
        return Nonconformance.Fold(null, opened);
    }

    public static Part After(this Part part, params Entry[] entries) => Fold(part, part.Updated, entries);

    public static Lot After(this Lot lot, params Entry[] entries) => Fold(lot, lot.Updated, entries);

    public static Nonconformance After(this Nonconformance report, params Entry[] entries) =>
        Fold(report, report.Updated, entries);

    public static string[] Codes(this IEnumerable<Fault> obstacles) => [.. obstacles.Select(fault => fault.Code)];

    private static T Fold<T>(T state, Stamp last, Entry[] entries)
        where T : class, IFolded<T> =>
        entries
            .Select((entry, index) => entry with { Stamp = StampOf(last.Version + index + 1) })
            .Aggregate(state, T.Fold);

    private static Stamp StampOf(int version, Actor by = null) =>
        new("stream", version, default, (by ?? Plant.Inspector).Name, "test");
}
