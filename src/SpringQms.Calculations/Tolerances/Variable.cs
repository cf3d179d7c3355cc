using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Tolerances;

/// <summary>A size whose scatter moves the load, with the tolerance of the drawing or the standard.</summary>
internal sealed record Variable(string Key, Figure Drawn, Unit Unit, SensitivityColumn Column)
{
    public double Nominal { get; init; } = Drawn.Value.Nominal;

    /// <summary>The size that the drawing controls in its place, as the outer diameter is for the mean.</summary>
    public string DrawnAs { get; init; } = Key;

    /// <summary>With the controlled size held, this one falls by so many times the growth of the first variable, the wire.</summary>
    public int WireSide { get; init; }

    /// <summary>How far the shop may move it on purpose.</summary>
    public Deviations? Leeway { get; init; } = Drawn.Value.Tolerance;

    /// <summary>The shop's own tolerance.</summary>
    public Deviations? Stated { get; init; }

    /// <summary>The supplier sets it, so the shop cannot narrow it.</summary>
    public bool IsBought { get; private init; }

    public bool IsExactUnlessToleranced { get; init; }

    public Deviations? Own => Drawn.Value.Tolerance ?? Stated;

    public bool LacksTolerance => Own is null && !IsExactUnlessToleranced;

    public static Variable Bought(string key, Figure size, SensitivityColumn column) => new(key, size, Unit.Length, column) { IsBought = true };

    public static Variable Exact(string key, SizeValue size, Unit unit, SensitivityColumn column) =>
        new(key, new(size, Figure.FromDrawing), unit, column) { IsExactUnlessToleranced = true };
}

/// <summary>A column of the card (RTM 6): the change of the working load for one step of a size.</summary>
internal sealed record SensitivityColumn(string Key, string SizeSymbol, double Step, string Formula)
{
    public static SensitivityColumn Of(string key, string symbol, double step) => new(key, symbol, step, FormattableString.Invariant($"|∂/∂{symbol}|·{step}"));
}

internal delegate double LoadFunction(ReadOnlySpan<double> sizes);

/// <summary>The load at one point as a function of the variables. Its name is what it is: "force", "moment".</summary>
internal sealed record LoadedPoint(string Key, string Name, bool IsWorking, Unit Unit, LoadFunction Load)
{
    /// <summary>What it must stay within; open at both ends if nothing holds it.</summary>
    public Limits Band { get; init; }

    /// <summary>The partial derivatives, by central differences.</summary>
    public double[] Gradient(ReadOnlySpan<double> nominal)
    {
        const double relativeStep = 1e-5;
        Span<double> sizes = stackalloc double[nominal.Length];
        nominal.CopyTo(sizes);
        var gradient = new double[nominal.Length];
        for (var i = 0; i < nominal.Length; i++)
        {
            var step = nominal[i] * relativeStep;
            sizes[i] = nominal[i] + step;
            var above = Load(sizes);
            sizes[i] = nominal[i] - step;
            gradient[i] = (above - Load(sizes)) / (2 * step);
            sizes[i] = nominal[i];
        }

        return gradient;
    }
}
