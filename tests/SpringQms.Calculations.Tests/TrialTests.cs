using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests;

public class TrialTests
{
    private static readonly TrialMeasurements Trial = new(26.4, ValveCoiled, ValveTreated);

    [Fact]
    public void the_correction_aims_at_the_middle_of_each_tolerance()
    {
        var correction = Correction.Calculate(Valve.Verify(), Trial, set: 0.8);

        Assert.Equal(Verdict.Pass, correction.Verdict);
        Near((26.4 + 4.5) * 34.1 / 34.0 - 4.5, correction.MandrelDiameter, 1e-9);
        Near((64 + 0.8) * 66 / 65, correction.FreeLength, 1e-9);
        Near(8.5 - (8.55 - 8.4), correction.TotalCoils, 1e-9);
    }

    [Fact]
    public void another_diameter_stands_in_for_the_drawings()
    {
        var correction = Correction.Calculate(
            Valve.Verify(),
            Trial with
            {
                Treated = [Read("innerDiameter", 29.9, 30.0)],
            },
            set: null
        );

        Near(30.9 * 34.1 / 34.45 - 4.5, correction.MandrelDiameter, 1e-9);
        var failure = Assert.Single(correction.Checks.Failures());
        Assert.Equal(("outerDiameter", 2, 0.1), (failure.Key, failure.Sample, failure.Deviation));
    }

    [Fact]
    public void sizes_as_coiled_and_the_free_length_after_heat_treatment_are_not_judged()
    {
        var trial = new TrialMeasurements(
            14,
            [Read("outerDiameter", 30)],
            [Read("outerDiameter", 22), Read("freeLength", 200)]
        );

        Assert.Equal(Verdict.Pass, Correction.Calculate(Tractor.Verify(), trial, set: null).Verdict);
    }

    [Fact]
    public void a_setting_whose_readings_are_missing_or_zero_is_left_out()
    {
        var correction = Correction.Calculate(
            Valve.Verify(),
            new(null, ValveCoiled, [Read("outerDiameter", 38.5), Read("freeLength", 0)]),
            set: null
        );

        Assert.Equal(["diameterShift"], correction.Quantities.Select(quantity => quantity.Key));
        Assert.Equal(Outcome.NotRun, Assert.Single(correction.Checks, check => check.Key == "totalCoils").Outcome);
    }

    [Theory]
    [InlineData(40.59, Verdict.Pass)]
    [InlineData(34.93, Verdict.Pass)]
    [InlineData(40.5901, Verdict.Fail)]
    [InlineData(0.0, Verdict.Fail)]
    [InlineData(null, Verdict.Pass)]
    public void every_measured_sample_counts_limits_included(double? second, Verdict verdict) =>
        Assert.Equal(verdict, Evaluate(Valve, ValveLoaded.With(Read("force2", 37.7, second))).Verdict);

    [Fact]
    public void a_reading_in_newtons_is_judged_in_the_drawings_kgf()
    {
        var result = Evaluate(Valve, ValveLoaded.With(new("force2", [40.59 * 9.80665, 399.13], UnitSystem.Newton)));

        var failure = Assert.Single(result.Checks.Failures());
        Assert.Equal((2, "kgf"), (failure.Sample, failure.Unit));
        Near(40.70, failure.Actual);
    }

    [Fact]
    public void a_reference_free_length_is_reported_but_never_fails()
    {
        var result = Evaluate(Valve, ValveLoaded.With(Read("freeLength", 50, 64)));

        Assert.Equal(
            (Verdict.Pass, Outcome.Warn),
            (result.Verdict, Assert.Single(result.Checks, check => check.Key == "freeLength").Outcome)
        );
    }

    [Theory]
    [InlineData(null, Verdict.Pass)]
    [InlineData("0,8", Verdict.Pass)]
    [InlineData("0,79", Verdict.Fail)]
    public void the_set_is_recorded_and_limited_only_by_the_drawing(string maxSet, Verdict verdict)
    {
        var result = Evaluate(Valve with { MaxSet = maxSet is null ? null : new(maxSet) }, ValveLoaded);

        Assert.Equal(verdict, result.Verdict);
        Near(0.8, result.Set, 1e-9);
        Near(64.8 * 66 / 65, result.Quantities.ValueOf("lengthToCoil"), 1e-9);
    }

    [Theory]
    [InlineData(208, Verdict.Pass)]
    [InlineData(209, Verdict.Fail)]
    public void a_drawing_without_a_load_holds_the_trial_to_the_calculated_one(double moment, Verdict verdict) =>
        Assert.Equal(
            verdict,
            LoadResult.Evaluate(Torsional.Verify(), new(null, [], []), [], [Read("working.moment", moment)]).Verdict
        );

    [Fact]
    public void faulty_readings_are_all_named()
    {
        var faults = new FaultList();

        LoadResult.Read(
            Valve.Verify(),
            [],
            [Read("colour", 1), Read("force2", -1, double.NaN), Read("workingForce", 37), Read("freeLength", [null])],
            faults
        );

        Assert.Equal(
            [
                "REQUIRED before",
                "UNKNOWN_FIELD after[0].characteristic",
                "OUT_OF_RANGE after[1].values[0]",
                "OUT_OF_RANGE after[1].values[1]",
                "DUPLICATE after[2].characteristic",
                "REQUIRED after[3].values",
                "REQUIRED after",
            ],
            faults.Select(fault => $"{fault.Code} {fault.Field}")
        );
        Assert.Contains("force1", faults[^1].Message.En);
    }

    [Fact]
    public void a_limited_set_needs_the_same_samples_before_and_after()
    {
        var faults = new FaultList();

        LoadResult.Read((Valve with { MaxSet = 1 }).Verify(), [Read("freeLength", 65)], ValveLoaded, faults);

        Assert.Contains("limits the set", Assert.Single(faults).Message.En);
    }

    private static LoadResult Evaluate(Drawing drawing, Reading[] after) =>
        LoadResult.Evaluate(drawing.Verify(), Trial, ValveTreated, after);
}
