namespace SpringQms.Calculations.Statistics;

/// <summary>Values that were measured in one inspection.</summary>
public sealed record Subgroup(string Label, IReadOnlyList<double> Values);

/// <summary>How a process fills its tolerance. An index that cannot be given is null, and the notes say why.</summary>
public sealed record Capability
{
    private const int FewestValues = 10;
    private const int SoundValues = 100;

    /// <summary>The number of values.</summary>
    public int Count { get; private init; }

    /// <summary>The number of subgroups.</summary>
    public int Subgroups { get; private init; }

    /// <summary>The lower limit of the tolerance.</summary>
    public double? Lower { get; private init; }

    /// <summary>The upper limit of the tolerance.</summary>
    public double? Upper { get; private init; }

    /// <summary>The mean of all values.</summary>
    public double? Mean { get; private init; }

    /// <summary>The mean over the subgroups of range/d2; for single values, of the moving range/d2.</summary>
    public double? SigmaWithin { get; private init; }

    /// <summary>The standard deviation of all values.</summary>
    public double? SigmaOverall { get; private init; }

    /// <summary>The tolerance over six sigma within; it needs both limits.</summary>
    public double? Cp { get; private init; }

    /// <summary>The distance to the nearer limit over three sigma within.</summary>
    public double? Cpk { get; private init; }

    /// <summary>Cp with the overall sigma.</summary>
    public double? Pp { get; private init; }

    /// <summary>Cpk with the overall sigma.</summary>
    public double? Ppk { get; private init; }

    /// <summary>The low end of Cpk's 95 % confidence interval.</summary>
    public double? CpkLow { get; private init; }

    /// <summary>The high end of that interval.</summary>
    public double? CpkHigh { get; private init; }

    /// <summary>The control chart of all subgroups.</summary>
    public ControlChart? Chart { get; private init; }

    /// <summary>Why indices are missing, or are not to be trusted.</summary>
    public IReadOnlyList<Text> Notes { get; private init; } = [];

    /// <summary>
    /// The figures and the control limits come from the first <paramref name="baseline"/> subgroups, or from all. The
    /// chart is of individuals if that is asked for, or if no subgroup has two values.
    /// </summary>
    public static Capability Of(
        IReadOnlyList<Subgroup> measured,
        Limits tolerance,
        ChartKind? chart = null,
        int? baseline = null
    )
    {
        var studied = measured.Take(baseline ?? measured.Count).ToList();
        var values = studied.SelectMany(subgroup => subgroup.Values).ToList();
        var known = new Capability
        {
            Count = values.Count,
            Subgroups = studied.Count,
            Lower = tolerance.Lower,
            Upper = tolerance.Upper,
            Mean = values.Count > 0 ? values.Average() : null,
        };
        if (values.Count < FewestValues || studied.Count < 2)
        {
            return known.Noting(
                Translate($"Too few readings: an index takes at least {FewestValues} in at least 2 sittings.")
            );
        }

        var kind = studied.TrueForAll(subgroup => subgroup.Values.Count == 1)
            ? ChartKind.Individuals
            : chart ?? ChartKind.MeansAndRanges;
        var within =
            kind == ChartKind.Individuals
                ? values.Zip(values.Skip(1), (one, next) => Sample.Within([one, next])).Average()
                : studied
                    .Where(subgroup => subgroup.Values.Count > 1)
                    .Average(subgroup => Sample.Within(subgroup.Values));
        known = known with { SigmaWithin = within, SigmaOverall = Sample.Sigma(values) };
        if (within == 0)
        {
            return known.Noting(
                Translate("The readings of a sitting do not differ: the gauge is too coarse for an index.")
            );
        }

        var singles = measured.SelectMany(subgroup =>
            subgroup.Values.Select(value => subgroup with { Values = [value] })
        );
        IReadOnlyList<Subgroup> plotted = kind == ChartKind.Individuals ? [.. singles] : measured;
        return (known with { Chart = ControlChart.Of(kind, plotted, values.Average(), within) }).WithIndices();
    }

    private Capability WithIndices()
    {
        if (new[] { Upper - Mean, Mean - Lower }.Min() is not { } nearer)
        {
            return Noting(Translate("This characteristic has no tolerance, so it has no index."));
        }

        var cpk = nearer / (3 * SigmaWithin!.Value);
        // Bissell's approximation.
        var error = 1.959964 * Math.Sqrt(1.0 / (9 * Count) + Square(cpk) / (2 * (Count - 1)));
        var rated = this with
        {
            Cp = (Upper - Lower) / (6 * SigmaWithin),
            Cpk = cpk,
            CpkLow = cpk - error,
            CpkHigh = cpk + error,
            Pp = (Upper - Lower) / (6 * SigmaOverall),
            Ppk = nearer / (3 * SigmaOverall),
        };
        rated =
            Count >= SoundValues
                ? rated
                : rated.Noting(Translate($"With fewer than {SoundValues} readings the indices are provisional."));
        return Chart!.IsInControl
            ? rated
            : rated.Noting(Translate("The chart has signals, so the indices may not foretell the next lot."));
    }

    private Capability Noting(Text note) => this with { Notes = [.. Notes, note] };
}
