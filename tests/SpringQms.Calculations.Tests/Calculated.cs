using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;

namespace SpringQms.Calculations.Tests;

internal static class Calculated
{
    public static Assessment Assess(this Drawing drawing) => Calculator.Assess(drawing).OrThrow();

    public static Verification Verify(this Drawing drawing) => Calculator.Verify(drawing).OrThrow();

    public static double Value(this Drawing drawing, string key) =>
        Assert.Single(drawing.Verify().Quantities, quantity => quantity.Key == key).Value;

    public static Check Check(this Drawing drawing, string key) =>
        Assert.Single(drawing.Verify().Checks, check => check.Key == key);

    public static string[] Faults(this Drawing drawing) =>
        [.. Calculator.Validate(drawing).Select(fault => $"{fault.Code} {fault.Field}")];

    public static void Near(double expected, double? actual, double share = 5e-4) =>
        Assert.InRange(
            Assert.NotNull(actual),
            expected - Math.Abs(expected) * share,
            expected + Math.Abs(expected) * share
        );
}
