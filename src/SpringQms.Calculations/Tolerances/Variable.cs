using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Tolerances;

/// <summary>A size whose scatter moves the load, with the tolerance of the drawing or the standard.</summary>
internal sealed record Variable(string Key, Figure Drawn, Unit Unit, SensitivityColumn Column)
{
    public double Nominal { get; init; } = Drawn.Value.Nominal;

    /// <summary>The shop's own tolerance.</summary>
    public Deviations? Stated { get; init; }

    /// <summary>The supplier sets it, so the shop cannot narrow it.</summary>
    public bool IsBought { get; init; }

    public bool IsExactUnlessToleranced { get; init; }

    public Deviations? Own => Drawn.Value.Tolerance ?? Stated;
}

/// <summary>A column of the card (RTM 6): the change of the working load for one step of a size.</summary>
internal sealed record SensitivityColumn(string Key, string SizeSymbol, double Step, string Formula);

internal delegate double LoadFunction(ReadOnlySpan<double> sizes);

/// <summary>The load at one point as a function of the variables. Its name is "force" or "moment".</summary>
internal sealed record LoadedPoint(string Name, int Number, Unit Unit, LoadFunction Load)
{
    public string Key { get; } = $"{Name}{Number}";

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
