using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Cards;

/// <summary>
/// Restates stored results in the units that a reader prefers; null keeps them as drawn. Outcomes are never judged
/// again.
/// </summary>
public static class ReadersUnits
{
    public static Quantity In(this Quantity quantity, UnitSystem? units)
    {
        var (unit, factor) = Conversion(quantity.Unit, units);
        return quantity with { Unit = unit, Value = quantity.Value * factor };
    }

    public static Check In(this Check check, UnitSystem? units)
    {
        var (unit, factor) = Conversion(check.Unit, units);
        return check with
        {
            Unit = unit,
            Actual = check.Actual * factor,
            Lower = check.Lower * factor,
            Upper = check.Upper * factor,
        };
    }

    public static Characteristic In(this Characteristic drawn, UnitSystem? units)
    {
        var (unit, factor) = Conversion(drawn.Unit, units);
        return drawn with
        {
            Unit = unit,
            Nominal = drawn.Nominal * factor,
            Lower = drawn.Lower * factor,
            Upper = drawn.Upper * factor,
            Aim = drawn.Aim * factor,
        };
    }

    public static Measured In(this Measured read, UnitSystem? units)
    {
        var (unit, factor) = Conversion(read.Unit, units);
        return read with
        {
            Unit = unit,
            Values = [.. read.Values.Select(value => value * factor)],
            Nominal = read.Nominal * factor,
            Lower = read.Lower * factor,
            Upper = read.Upper * factor,
        };
    }

    public static Verification In(this Verification verification, UnitSystem? units) =>
        verification with
        {
            Quantities = [.. verification.Quantities.Select(quantity => quantity.In(units))],
            Checks = [.. verification.Checks.Select(check => check.In(units))],
            Characteristics = [.. verification.Characteristics.Select(drawn => drawn.In(units))],
            Curve = verification.Curve.In(units),
        };

    public static string StrengthOf(this CardWords words, Certificate? wire, UnitSystem? units)
    {
        if (wire is null)
        {
            return "";
        }

        var shownIn = units ?? wire.Units;
        var strength = Unit.Stress.Convert(wire.TensileStrength, wire.Units, shownIn);
        return $"{words.Of(strength)} {words.UnitOf(Unit.Stress.In(shownIn))}";
    }

    /// <summary>The unit in the reader's system, and the factor for values; null if they stay the same.</summary>
    public static (string Unit, double Factor)? Restate(string unit, UnitSystem? units) =>
        units is { } system && Unit.Restate(unit, system) is { Factor: not 1 } other ? other : null;

    private static (string Unit, double Factor) Conversion(string unit, UnitSystem? units) =>
        Restate(unit, units) ?? (unit, 1);

    private static LoadCurve In(this LoadCurve curve, UnitSystem? units)
    {
        var (unit, factor) = Conversion(curve.LoadUnit, units);
        var points = curve.Points.Select(point => point with { Load = point.Load * factor });
        return curve with { LoadUnit = unit, Points = [.. points] };
    }
}
