namespace SpringQms.Calculations.Tolerances;

/// <summary>One load over the simulated springs.</summary>
/// <param name="Key">The load, such as "force2".</param>
/// <param name="Mean">Its mean.</param>
/// <param name="Sigma">Its standard deviation.</param>
/// <param name="ShareOut">The share of springs outside its limits, from 0 to 1.</param>
/// <param name="Unit">The unit of the mean and the deviation.</param>
public sealed record SimulatedLoad(string Key, double Mean, double Sigma, double ShareOut, string Unit);

/// <summary>One size's part in the scatter of the working load.</summary>
/// <param name="Key">The size.</param>
/// <param name="Share">Its share of the variance, from 0 to 1.</param>
public sealed record Contribution(string Key, double Share)
{
    /// <summary>What the size is called.</summary>
    public Text Name => Glossary.NameOf(Key);
}

/// <summary>An estimate from simulated springs.</summary>
/// <param name="Samples">How many were simulated.</param>
/// <param name="Seed">The seed that repeats them.</param>
/// <param name="ShareOut">The share with any load outside its limits, from 0 to 1.</param>
/// <param name="ShareOutLow">The low end of that share's 95 % confidence interval.</param>
/// <param name="ShareOutHigh">Its high end.</param>
/// <param name="Points">Each load.</param>
/// <param name="Contributions">Each size's part, the largest first.</param>
/// <param name="Assumptions">What the estimate rests on.</param>
public sealed record MonteCarlo(
    int Samples,
    int Seed,
    double ShareOut,
    double ShareOutLow,
    double ShareOutHigh,
    IReadOnlyList<SimulatedLoad> Points,
    IReadOnlyList<Contribution> Contributions,
    IReadOnlyList<Text> Assumptions
)
{
    internal static MonteCarlo Run(SizeSpace space, Deviations[] tolerances, AnalysisOptions options)
    {
        var samples = options.Samples ?? 100_000;
        var seed = options.Seed ?? 1;
        var isNormal = options.Scatter != Scatter.Uniform;
        var random = new SeededRandom(seed);
        var points = space.Points;
        double[] middles = [.. tolerances.Select(tolerance => (tolerance.Lower + tolerance.Upper) / 2)];
        double[] deviations = [.. middles];
        double[] sizes = [.. middles];
        double[] scales = [.. tolerances.Select(tolerance => (tolerance.Upper - tolerance.Lower) / (isNormal ? 6 : 2))];
        var tallies = Array.ConvertAll(points, point => new Tally(space.LoadAt(point, middles), point.Band));
        var rejects = 0;
        for (var sample = 0; sample < samples; sample++)
        {
            for (var i = 0; i < deviations.Length; i++)
            {
                deviations[i] =
                    scales[i] == 0
                        ? middles[i]
                        : middles[i] + scales[i] * (isNormal ? random.Normal() : random.Symmetric());
            }

            space.SizesAt(deviations, sizes);
            var isOut = false;
            for (var i = 0; i < points.Length; i++)
            {
                isOut |= tallies[i].Add(points[i].Load(sizes));
            }

            rejects += isOut ? 1 : 0;
        }

        var (low, high) = WilsonInterval(rejects, samples);
        SimulatedLoad[] loads =
        [
            .. points.Zip(tallies, (point, tally) => tally.Over(samples, point.Key, point.Unit.In(space.Units))),
        ];
        return new(
            samples,
            seed,
            (double)rejects / samples,
            low,
            high,
            loads,
            Shares(space, tolerances, middles),
            Stated(isNormal)
        );
    }

    private static (double Low, double High) WilsonInterval(int count, int total)
    {
        const double z = 1.959964;
        var middle = count + z * z / 2;
        var half = z * Math.Sqrt((double)count * (total - count) / total + z * z / 4);
        return (count == 0 ? 0 : (middle - half) / (total + z * z), Math.Min(1, (middle + half) / (total + z * z)));
    }

    // All sizes scatter alike, so each one's variance goes with the square of the load's change across its tolerance.
    private static Contribution[] Shares(SizeSpace space, Deviations[] tolerances, double[] middles)
    {
        var working = space.Points.First(point => point.IsWorking);
        var variances = tolerances
            .Select(
                (range, i) =>
                    Square(
                        space.LoadAt(working, middles, i, range.Upper) - space.LoadAt(working, middles, i, range.Lower)
                    )
            )
            .ToList();
        return
        [
            .. space
                .Variables.Zip(variances)
                .Where(size => size.Second > 0)
                .OrderByDescending(size => size.Second)
                .Select(size => new Contribution(size.First.ControlledAs, size.Second / variances.Sum())),
        ];
    }

    private static Text[] Stated(bool isNormal) =>
        [
            isNormal
                ? Translate("Each size is normal about the middle of its tolerance, which is six sigma wide.")
                : Translate("Each size is spread evenly over its tolerance."),
            Translate(
                "The sizes vary independently. Springs are not sorted, and the machine is not set up to "
                    + "each wire lot."
            ),
            Translate("The modulus does not scatter, and the measurement has no error."),
        ];

    // Sums are taken about a value near the mean, so that the variance does not drown in rounding.
    private sealed class Tally(double centre, Limits band)
    {
        private readonly double lower = band.Lower ?? double.NegativeInfinity;
        private readonly double upper = band.Upper ?? double.PositiveInfinity;
        private double sum;
        private double squares;
        private int outside;

        public bool Add(double load)
        {
            sum += load - centre;
            squares += Square(load - centre);
            var isOut = load < lower || load > upper;
            outside += isOut ? 1 : 0;
            return isOut;
        }

        public SimulatedLoad Over(int count, string key, string unit) =>
            new(
                key,
                centre + sum / count,
                Math.Sqrt(Math.Max(0, squares - sum * sum / count) / (count - 1)),
                (double)outside / count,
                unit
            );
    }
}
