namespace SpringQms.Calculations.Process;

/// <summary>The result of loading the samples three to five times (RTM 9.4).</summary>
/// <param name="Verdict">PASS if every sample is within the drawing's tolerances afterwards.</param>
/// <param name="Quantities">The set, and the length to coil that allows for it.</param>
/// <param name="Checks">The samples against the drawing.</param>
/// <param name="MethodVersion">The version of the formulas and tables.</param>
public sealed record LoadResult(
    Verdict Verdict,
    IReadOnlyList<Quantity> Quantities,
    IReadOnlyList<Check> Checks,
    int MethodVersion
)
{
    /// <summary>
    /// The mean free length (or angle) before the test less that after it; null unless both were measured.
    /// </summary>
    public double? Set => Quantities.ValueOf(Characteristic.SetKey);

    /// <summary>Checks the readings, and gives them with the limits in force.</summary>
    public static IReadOnlyList<Measured> Read(
        Verification verification,
        IReadOnlyList<Reading> before,
        IReadOnlyList<Reading> after,
        FaultList faults
    )
    {
        var unloaded = Samples.Read("before", before, verification, faults);
        var loaded = Samples.Read("after", after, verification, faults, Stage.LoadTest);
        var size = verification.Find(Characteristic.SetKey) is { Upper: not null } limited ? limited.ChangeOf : null;
        if (faults.Count == 0 && size is not null && SetBySample(unloaded, loaded, size) is null)
        {
            faults.Add(
                InputCodes.Required,
                "before",
                Translate(
                    $"the drawing limits the set, so {Glossary.Mention(size)} is required before and "
                        + $"after, on the same samples"
                )
            );
        }

        return [.. unloaded.On(Occasion.BeforeLoadTest), .. loaded.On(Occasion.AfterLoadTest)];
    }

    public static LoadResult Evaluate(
        Verification verification,
        TrialMeasurements trial,
        IReadOnlyList<Reading> before,
        IReadOnlyList<Reading> after
    )
    {
        var unloaded = Samples.Of(before, verification);
        var loaded = Samples.Of(after, verification);
        List<Check> checks = [.. loaded.Judge(Stage.LoadTest)];
        List<Quantity> quantities = [];
        if (verification.Find(Characteristic.SetKey) is { ChangeOf: { } size } limit)
        {
            var bySample = SetBySample(unloaded, loaded, size);
            if ((bySample?.Average() ?? unloaded.MeanOf(size) - loaded.MeanOf(size)) is { } set)
            {
                quantities.Add(new(limit.Key, "set", set, limit.Unit, "before − after", "RTM 9.5"));
                quantities.AddRange(Correction.LengthToCoil(verification, trial, set));
                if (verification.Find("freeLength")?.Nominal is { } length)
                {
                    quantities.Add(new("setShare", "set′", set / length, Unit.Ratio.In(default), "set/H0", "RTM 9.5"));
                }
            }

            if (limit.Upper is not null && bySample is not null)
            {
                checks.AddRange(Samples.Judge(limit, bySample));
            }
        }

        return new(checks.Conclude(), quantities, checks, Calculator.MethodVersion);
    }

    // Null unless at least one sample was measured both times. Rounding keeps the subtraction's noise off a limit.
    private static double?[]? SetBySample(Samples before, Samples after, string size)
    {
        var first = before.ValuesOf(size);
        var second = after.ValuesOf(size);
        if (first is null || second is null || first.Length != second.Length)
        {
            return null;
        }

        double?[] sets =
        [
            .. first.Zip(second, (was, now) => was - now is { } set ? Math.Round(set, 9) : (double?)null),
        ];
        return sets.Any(set => set is not null) ? sets : null;
    }
}
