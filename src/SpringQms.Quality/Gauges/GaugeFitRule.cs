using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Quality.Gauges;

/// <summary>
/// A reading is of something that its gauge measures, within its range, and no finer than its resolution.
/// </summary>
internal static class GaugeFitRule
{
    /// <param name="unit">The characteristic's unit on the drawing.</param>
    /// <param name="name">What the characteristic is called, where it may be one of the plant's own.</param>
    public static IEnumerable<Fault> Obstacles(
        Gauge gauge,
        Reading reading,
        string unit,
        bool isInterpolated,
        Text? name = null
    )
    {
        if (gauge.Specification is not { } specification)
        {
            return [];
        }

        if (OfWrongKind(gauge, unit, name ?? Glossary.NameOf(Samples.KeyOf(reading.Characteristic))) is { } wrong)
        {
            return [wrong];
        }

        var readIn = Unit.Restate(unit, reading.Units ?? Unit.SystemOf(unit)).Symbol;
        var (onScale, factor) = Unit.Restate(readIn, specification.Units ?? default);
        if (onScale != specification.ScaleUnit)
        {
            return [];
        }

        double[] values = [.. reading.Values.OfType<double>()];

        // A reading that was converted from other units, or read off a curve, falls between the scale's marks.
        var step = readIn == onScale && !isInterpolated ? specification.Resolution : null;
        var range = new Limits(specification.RangeFrom, specification.RangeTo);
        return [.. OutOfRange(gauge, range, values, factor).Take(1), .. TooFine(gauge, step, values).Take(1)];
    }

    /// <summary>A gauge can tell good springs from bad if it is of the right kind, and reaches their size.</summary>
    /// <param name="counted">Null for a check that has no limits, and only passes or fails.</param>
    public static IEnumerable<Fault> ObstaclesToCheck(Gauge gauge, Characteristic? counted, Text name)
    {
        if (counted is null)
        {
            return OfWrongKind(gauge, unit: null, name) is { } wrong ? [wrong] : [];
        }

        var size = new Reading(counted.Key, [counted.Nominal ?? counted.Lower ?? counted.Upper]);
        return Obstacles(gauge, size, counted.Unit, isInterpolated: true, name);
    }

    /// <param name="unit">Null for a check that passes or fails.</param>
    private static Fault? OfWrongKind(Gauge gauge, string? unit, Text name) =>
        gauge.Specification?.Kind is { } kind && !kind.Suits(unit)
            ? Unsuitable(
                Translate(
                    $"gauge {gauge.Number} is a {kind.Name()}, which does not measure this: {name}. Choose "
                        + $"another gauge"
                )
            )
            : null;

    private static IEnumerable<Fault> OutOfRange(Gauge gauge, Limits range, double[] values, double factor) =>
        from value in values
        where !range.Contains(Math.Abs(value) * factor)
        select Unsuitable(
            Translate(
                $"{Figures.Exact(value)} is outside the range of gauge {gauge.Number}; check the reading and "
                    + $"the gauge"
            )
        );

    private static IEnumerable<Fault> TooFine(Gauge gauge, double? resolution, double[] values)
    {
        if (resolution is not { } step)
        {
            return [];
        }
        var size = Figures.Exact(step);
        return from value in values
            where Math.Abs(Math.IEEERemainder(value, step)) > step * 1e-6
            let shown = Figures.Exact(value)
            select Unsuitable(
                Translate(
                    $"gauge {gauge.Number} reads in steps of {size}, and cannot show {shown}; check the reading "
                        + $"and the gauge"
                )
            );
    }

    private static Fault Unsuitable(Text cause) => new(RuleCodes.GaugeUnsuitable, null, cause);
}
