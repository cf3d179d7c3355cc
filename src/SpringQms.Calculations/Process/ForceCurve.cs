namespace SpringQms.Calculations.Process;

/// <summary>
/// What a tester recorded. Testers differ in which way they count, so loading is taken to be the way in which the force
/// grows.
/// </summary>
public static class ForceCurve
{
    // A tester's travel trembles. Only a return of this share of the whole travel ends a stroke.
    private const double Reversal = 0.05;

    // Our rule. A disc's force may fall as it is loaded, but never by this share within so short a travel.
    private const double Collapse = 0.2;

    /// <summary>Each loading stroke, oldest first, as lengths and positive forces.</summary>
    /// <param name="zeroAt">The spring's length at zero travel.</param>
    /// <param name="lengthens">Whether a load makes the spring longer.</param>
    public static IReadOnlyList<LengthAndForce[]> Strokes(
        IReadOnlyList<(double Travel, double Force)> recorded,
        double zeroAt,
        bool lengthens
    )
    {
        var forceSign = Math.Sign(recorded.MaxBy(point => Math.Abs(point.Force)).Force);
        var meanTravel = recorded.Average(point => point.Travel);
        var travelSign = Math.Sign(recorded.Sum(point => (point.Travel - meanTravel) * point.Force * forceSign));
        double[] loading = [.. recorded.Select(point => point.Travel * travelSign)];
        LengthAndForce At(int index) =>
            new(zeroAt + (lengthens ? loading[index] : -loading[index]), recorded[index].Force * forceSign);
        return
        [
            .. Rises(loading).Select(rise => Enumerable.Range(rise.From, rise.To - rise.From + 1).Select(At).ToArray()),
        ];
    }

    /// <summary>Between the two points where the stroke first passes the length; null if it never does.</summary>
    public static double? ForceAt(IReadOnlyList<LengthAndForce> stroke, double length)
    {
        foreach (var (from, to) in stroke.Zip(stroke.Skip(1)))
        {
            var share = (length - from.Length) / (to.Length - from.Length);
            if (share is >= -1e-9 and <= 1 + 1e-9)
            {
                return from.Force + share * (to.Force - from.Force);
            }
        }

        return null;
    }

    /// <summary>Whether the force drops suddenly while the load is being applied, as when a spring breaks.</summary>
    public static bool Collapses(IReadOnlyList<LengthAndForce> stroke)
    {
        var drop = Collapse * stroke.Max(point => point.Force);
        var shortTravel = Reversal * Math.Abs(stroke[^1].Length - stroke[0].Length);
        var peak = 0;
        for (var at = 1; at < stroke.Count; at++)
        {
            var isSudden = at == peak + 1 || Math.Abs(stroke[at].Length - stroke[peak].Length) <= shortTravel;
            if (isSudden && stroke[peak].Force - stroke[at].Force > drop)
            {
                return true;
            }

            peak = stroke[at].Force >= stroke[peak].Force ? at : peak;
        }

        return false;
    }

    public static IReadOnlyList<LengthAndForce> Thinned(IReadOnlyList<LengthAndForce> stroke)
    {
        var count = Math.Min(stroke.Count, MeasuredCurve.MostPoints);
        var kept = Enumerable.Range(0, count).Select(step => stroke[(int)((stroke.Count - 1L) * step / (count - 1))]);
        return [.. kept.Select(point => new LengthAndForce(Math.Round(point.Length, 4), Math.Round(point.Force, 6)))];
    }

    private static IEnumerable<(int From, int To)> Rises(double[] loading)
    {
        var slack = Reversal * (loading.Max() - loading.Min());
        var low = 0;
        var high = 0;
        for (var at = 1; at <= loading.Length; at++)
        {
            var hasRisen = loading[high] - loading[low] > slack;
            if (hasRisen && (at == loading.Length || loading[high] - loading[at] > slack))
            {
                yield return (low, high);
                low = at;
                high = at;
            }
            else if (at < loading.Length && !hasRisen && loading[at] < loading[low])
            {
                low = at;
                high = at;
            }
            else if (at < loading.Length && loading[at] > loading[high])
            {
                high = at;
            }
        }
    }
}
