using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Measurements;

/// <summary>Says whether a file's values fail the card, so that its own verdicts can be compared with that.</summary>
internal static class Failures
{
    private static bool Fails(this Verification verification, string key, double value, UnitSystem? units)
    {
        if (verification.Find(key) is not { IsReference: false } drawn)
        {
            return false;
        }

        var restated = units is { } system ? Unit.ConvertTo(drawn.Unit, value, system) : value;
        return !new Limits(drawn.Lower, drawn.Upper).Contains(restated);
    }

    public static bool Fails(this Verification verification, SampleValue value) =>
        verification.Fails(value.Key, value.Value * value.Unit.FactorTo(value.Unit.System), value.Unit.System);

    public static bool Fails(this Verification verification, Reading reading) =>
        reading.Values.OfType<double>().Any(value => verification.Fails(reading.Characteristic, value, reading.Units));

    public static bool FailsAnything(this Verification verification, MeasurementSheet sheet) =>
        sheet.Readings.Any(verification.Fails) || sheet.Attributes.Any(check => check.Failed > 0);

    public static Text Unexplained(string words) =>
        Translate(
            $"the file says \"{FaultList.Quote(words)}\", but all the readings concerned are in tolerance; "
                + $"if a spring is defective, record the defect"
        );
}
