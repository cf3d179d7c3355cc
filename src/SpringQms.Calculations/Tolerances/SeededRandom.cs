namespace SpringQms.Calculations.Tolerances;

/// <summary>
/// SplitMix64. The runtime does not promise that a seeded System.Random gives the same numbers in its next version.
/// </summary>
internal sealed class SeededRandom(int seed)
{
    private ulong state = (ulong)seed;
    private double spare;
    private bool hasSpare;

    /// <summary>Even between -1 and 1.</summary>
    public double Symmetric()
    {
        state += 0x9E3779B97F4A7C15;
        var mixed = state;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return ((long)(mixed ^ (mixed >> 31)) >> 11) * (1.0 / (1L << 52));
    }

    /// <summary>Standard normal, by the polar method, which makes two at a time.</summary>
    public double Normal()
    {
        hasSpare = !hasSpare;
        if (!hasSpare)
        {
            return spare;
        }

        double x;
        double y;
        double square;
        do
        {
            x = Symmetric();
            y = Symmetric();
            square = x * x + y * y;
        } while (square is >= 1 or 0);

        var scale = Math.Sqrt(-2 * Math.Log(square) / square);
        spare = y * scale;
        return x * scale;
    }
}
