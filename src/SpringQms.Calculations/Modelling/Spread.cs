namespace SpringQms.Calculations.Modelling;

/// <summary>A load, its partial derivatives and its band.</summary>
internal sealed record Spread(double Load, double[] Gradient, Limits Band)
{
    /// <summary>How far these tolerances move the load down and up. A missing one adds nothing.</summary>
    public Deviations Over(ReadOnlySpan<Deviations?> tolerances)
    {
        var down = 0.0;
        var up = 0.0;
        for (var i = 0; i < tolerances.Length; i++)
        {
            if (tolerances[i] is { } tolerance)
            {
                var one = Gradient[i] * tolerance.Lower;
                var other = Gradient[i] * tolerance.Upper;
                down = down + Math.Min(one, other);
                up = up + Math.Max(one, other);
            }
        }

        return new(down, up);
    }

    public bool Fits(ReadOnlySpan<Deviations?> tolerances)
    {
        var spread = Over(tolerances);
        return Band.Contains(Load + spread.Lower) && Band.Contains(Load + spread.Upper);
    }

    /// <summary>
    /// The share of the way from the tightest tolerances to the widest at which the load meets its band.
    /// </summary>
    public double ShareThatFits(Deviations?[] tightest, Deviations?[] widest)
    {
        var from = Over(tightest);
        var to = Over(widest);
        var up = to.Upper > from.Upper ? (Band.Upper - Load - from.Upper) / (to.Upper - from.Upper) : null;
        var down = to.Lower < from.Lower ? (Band.Lower - Load - from.Lower) / (to.Lower - from.Lower) : null;
        return Math.Clamp(Math.Min(up ?? 1, down ?? 1), 0, 1);
    }
}
