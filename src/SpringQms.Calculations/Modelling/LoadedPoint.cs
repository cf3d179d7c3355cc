namespace SpringQms.Calculations.Modelling;

internal delegate double LoadFunction(ReadOnlySpan<double> sizes);

/// <summary>The load at one point as a function of the variables. Its name is what it is: "force", "moment".</summary>
internal sealed record LoadedPoint(string Key, string Name, bool IsWorking, Unit Unit, LoadFunction Load)
{
    /// <summary>What it must stay within; open at both ends if nothing holds it.</summary>
    public Limits Band { get; init; }

    /// <summary>Whether the function itself lacks a figure, so that nothing can be held against the band.</summary>
    public bool RestsOnUnknown { get; init; }

    /// <summary>The load at nominal sizes, with its partial derivatives by central differences.</summary>
    public Spread SpreadAt(ReadOnlySpan<double> nominal)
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

        return new(Load(nominal), gradient, RestsOnUnknown ? default : Band);
    }
}
