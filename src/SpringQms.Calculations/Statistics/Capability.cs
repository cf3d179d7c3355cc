namespace SpringQms.Calculations.Statistics;

/// <summary>Values that were measured in one inspection.</summary>
public sealed record Subgroup(string Label, IReadOnlyList<double> Values);

/// <summary>How a process fills its tolerance. An index that cannot be given is null, and the notes say why.</summary>
public sealed record Capability
{
    private const int FewestValues = 10;
    private const int SoundValues = 100;

    // Our rule: Cpk and Ppk are far apart if one is more than a quarter larger than the other.
    private const double FarApart = 1.25;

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

    /// <summary>
    /// The mean over the subgroups of range/d2; on a chart of individuals, the mean moving range over d2.
    /// </summary>
    public double? SigmaWithin { get; private init; }

    /// <summary>The standard deviation of all values.</summary>
    public double? SigmaOverall { get; private init; }

    /// <summary>The tolerance over six sigma within; it needs both limits.</summary>
    public double? Cp { get; private init; }

    /// <summary>The distance to the nearer limit over three sigma within. One run of springs has none.</summary>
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
    /// If Cpk and Ppk are far apart, the note that says so and which to go by; otherwise null. Show it beside them.
    /// </summary>
    public Text? Warning { get; private init; }

    /// <summary>
    /// The figures and the control limits come from the first <paramref name="baseline"/> subgroups, or from all. The
    /// chart is of individuals if that is asked for, or if the subgroups' ranges cannot stand for most of the readings.
    /// </summary>
    public static Capability Of(
        IReadOnlyList<Subgroup> measured,
        Limits tolerance,
        ChartKind? chart = null,
        int? baseline = null
    )
    {
        var studied = measured.Take(baseline ?? measured.Count).Where(subgroup => subgroup.Values.Count > 0).ToList();
        var values = studied.SelectMany(subgroup => subgroup.Values).ToList();
        var known = new Capability
        {
            Count = values.Count,
            Subgroups = studied.Count,
            Lower = tolerance.Lower,
            Upper = tolerance.Upper,
            Mean = values.Count > 0 ? values.Average() : null,
        };
        if (values.Count < FewestValues)
        {
            return known.Noting(Translate($"Too few readings: a capability index needs at least {FewestValues}."));
        }

        var spread = ShortTermSpread.Of(studied, chart);
        known = known with { SigmaWithin = spread.Sigma, SigmaOverall = Sample.Sigma(values) };
        if (spread.Sigma == 0)
        {
            return known.Noting(
                Translate(
                    "The readings within each inspection are all the same: the gauge is too coarse for a "
                        + "capability index."
                )
            );
        }

        known = known with { Chart = ControlChart.Of(spread.Kind, measured, values.Average(), spread.Sigma) };
        if (new[] { known.Upper - known.Mean, known.Mean - known.Lower }.Min() is not { } nearer)
        {
            return known.Noting(Translate("This characteristic has no tolerance, so it has no capability index."));
        }

        known = known with { Pp = (known.Upper - known.Lower) / (6 * known.SigmaOverall) };
        known = known with { Ppk = nearer / (3 * known.SigmaOverall) };
        var rated = WhyNoCpk(studied, spread) is { } reason ? known.Noting(reason) : known.WithCpk(nearer);
        return rated.Noting(WhyIndividuals(studied)).WithCautions();
    }

    private static Text? WhyNoCpk(List<Subgroup> studied, ShortTermSpread spread)
    {
        if (studied.Count == 1)
        {
            return Translate(
                "These readings are one run of springs, taken to be in the order in which they were made. "
                    + "One run gives Pp and Ppk; Cp and Cpk need at least one more inspection."
            );
        }

        return spread.IsCoarse
            ? Translate(
                "Most readings do not differ from those next to them: the gauge is too coarse for Cp and Cpk. "
                    + "Measure with a finer gauge."
            )
            : null;
    }

    private static Text? WhyIndividuals(List<Subgroup> studied) =>
        ShortTermSpread.IsMostlySingles(studied) && studied.Exists(subgroup => subgroup.Values.Count > 1)
            ? Translate(
                "Most inspections are of one spring, so the readings are charted one by one, "
                    + "and σ within comes from the differences between consecutive readings."
            )
            : null;

    private Capability WithCpk(double toNearerLimit)
    {
        var cpk = toNearerLimit / (3 * SigmaWithin!.Value);
        // Bissell's approximation.
        var error = 1.959964 * Math.Sqrt(1.0 / (9 * Count) + Square(cpk) / (2 * (Count - 1)));
        var warning = WarningOf(SigmaWithin.Value, SigmaOverall!.Value);
        return Noting(warning) with
        {
            Cp = (Upper - Lower) / (6 * SigmaWithin),
            Cpk = cpk,
            CpkLow = cpk - error,
            CpkHigh = cpk + error,
            Warning = warning,
        };
    }

    private static Text? WarningOf(double within, double overall)
    {
        if (overall > FarApart * within)
        {
            return Translate(
                "Cpk and Ppk are far apart: the process moves over time more than neighbouring springs differ. "
                    + "Go by Ppk, which describes the springs that were made."
            );
        }

        return within > FarApart * overall
            ? Translate(
                "Cpk and Ppk are far apart: neighbouring springs differ more than the whole series would suggest. "
                    + "Go by the lower index, and look for mixed machines or too frequent adjustment."
            )
            : null;
    }

    private Capability WithCautions()
    {
        var provisional = Translate($"With fewer than {SoundValues} readings the indices are provisional.");
        var unstable = Translate(
            "The control chart shows signals of an unstable process, so the indices may not hold for the " + "next lot."
        );
        return Noting(Count < SoundValues ? provisional : null).Noting(Chart!.IsInControl ? null : unstable);
    }

    private Capability Noting(Text? note) => note is null ? this : this with { Notes = [.. Notes, note] };
}
