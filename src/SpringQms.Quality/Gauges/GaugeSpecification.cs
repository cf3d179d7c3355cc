using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Units;

namespace SpringQms.Quality.Gauges;

/// <summary>A kind of gauge.</summary>
public enum GaugeKind
{
    /// <summary>A calliper or a height gauge: lengths.</summary>
    Calliper,

    /// <summary>A micrometer: lengths.</summary>
    Micrometer,

    /// <summary>A dial indicator: lengths.</summary>
    Indicator,

    /// <summary>An optical or coordinate measuring machine: lengths, and also angles and coils.</summary>
    MeasuringMachine,

    /// <summary>A protractor: angles, and also coils.</summary>
    Protractor,

    /// <summary>A spring tester: forces, and also rates and lengths.</summary>
    ForceTester,

    /// <summary>A torsion tester: moments, and also angular rates, angles and turns.</summary>
    TorqueTester,

    /// <summary>Scales: masses.</summary>
    Scales,

    /// <summary>A hardness tester: HRC, and also any other scale of Rockwell, Vickers or Brinell.</summary>
    HardnessTester,

    /// <summary>A gauge of a coating's thickness: micrometres, and also millimetres.</summary>
    CoatingGauge,

    /// <summary>A microscope: lengths. It also serves for checks that pass or fail.</summary>
    Microscope,

    /// <summary>A magnetic-particle or eddy-current flaw detector: checks that pass or fail.</summary>
    FlawDetector,
}

/// <summary>
/// What a gauge can measure. Its range and resolution are those of the first thing that its kind names.
/// </summary>
/// <param name="Kind">Its kind.</param>
/// <param name="RangeFrom">The least that it reads.</param>
/// <param name="RangeTo">The most that it reads.</param>
/// <param name="Resolution">The step between two of its readings.</param>
/// <param name="Units">Whether its scale is in kgf or newtons; required for a tester's figures.</param>
public sealed record GaugeSpecification(
    GaugeKind Kind,
    double? RangeFrom = null,
    double? RangeTo = null,
    double? Resolution = null,
    UnitSystem? Units = null
)
{
    /// <summary>The unit of its range and resolution.</summary>
    public string ScaleUnit => Kind.Measures()[0].In(Units ?? default);

    internal void Validate(FaultList faults)
    {
        if (RangeFrom is { } from)
        {
            faults.Number("specification.rangeFrom", from, zeroAllowed: true);
        }

        if (RangeTo is { } to && faults.Number("specification.rangeTo", to) && to <= RangeFrom)
        {
            var cause = Translate("must be greater than the start of the range");
            faults.Add(InputCodes.OutOfRange, "specification.rangeTo", cause);
        }

        if (Resolution is { } step)
        {
            faults.Number("specification.resolution", step);
        }

        var hasFigures = (RangeFrom ?? RangeTo ?? Resolution) is not null;
        if (hasFigures && Units is null && Kind is GaugeKind.ForceTester or GaugeKind.TorqueTester)
        {
            faults.Missing("specification.units");
        }
    }
}

public static class GaugeKinds
{
    public static Text Name(this GaugeKind kind) =>
        kind switch
        {
            GaugeKind.Calliper => Translate("calliper"),
            GaugeKind.Micrometer => Translate("micrometer"),
            GaugeKind.Indicator => Translate("dial indicator"),
            GaugeKind.MeasuringMachine => Translate("measuring machine"),
            GaugeKind.Protractor => Translate("protractor"),
            GaugeKind.ForceTester => Translate("force tester"),
            GaugeKind.TorqueTester => Translate("torque tester"),
            GaugeKind.HardnessTester => Translate("hardness tester"),
            GaugeKind.CoatingGauge => Translate("coating thickness gauge"),
            GaugeKind.Microscope => Translate("microscope"),
            GaugeKind.FlawDetector => Translate("flaw detector"),
            _ => Translate("scales"),
        };

    public static bool CanMeasure(this GaugeKind kind, string unit) =>
        kind switch
        {
            GaugeKind.HardnessTester => Identifier.Fold(unit) is ['H', 'R' or 'V' or 'B', ..],
            GaugeKind.FlawDetector => false,
            _ => kind.Measures().Any(known => known.In(Unit.SystemOf(unit)) == unit),
        };

    /// <param name="unit">Null for a check that passes or fails.</param>
    public static bool Suits(this GaugeKind kind, string? unit) =>
        unit is null ? kind is GaugeKind.FlawDetector or GaugeKind.Microscope : kind.CanMeasure(unit);

    internal static Text DoesNotMeasure(this GaugeKind kind, Text characteristic) =>
        Translate($"a {kind.Name()} does not measure this: {characteristic}");

    internal static Unit[] Measures(this GaugeKind kind) =>
        kind switch
        {
            GaugeKind.MeasuringMachine => [Unit.Length, Unit.Angle, Unit.Coils, Unit.Microns],
            GaugeKind.Protractor => [Unit.Angle, Unit.Coils, Unit.Turns],
            GaugeKind.ForceTester => [Unit.Force, Unit.Rate, Unit.Length],
            GaugeKind.TorqueTester => [Unit.Moment, Unit.AngularRate, Unit.Angle, Unit.Turns],
            GaugeKind.Scales => [Unit.Mass, Unit.Grams],
            GaugeKind.HardnessTester => [Unit.Of("HRC")],
            GaugeKind.CoatingGauge => [Unit.Microns, Unit.Length],
            GaugeKind.FlawDetector => [Unit.Ratio],
            _ => [Unit.Length, Unit.Microns],
        };
}
