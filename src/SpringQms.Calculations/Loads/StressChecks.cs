namespace SpringQms.Calculations.Loads;

/// <summary>
/// Judges stresses against their norms. If a norm is unknown, its bounds decide, or else the wire is required to have
/// the strength that would pass.
/// </summary>
internal static class StressChecks
{
    public static readonly Text DependsOnLot = Translate(
        "The stress lies between the lowest and the highest allowable stress, so the outcome depends on "
            + "the strength of the wire lot."
    );

    private static readonly Text Breaks = Translate("The stress is above the material's strength.");

    private static readonly Text WithinGrace = Translate(
        "The stress is above the table's figure, but by no more than the 10 % that the MU allows."
    );

    private static readonly Text PassesWithWorse = Translate(
        "The limit for this size is not known, but the spring passes even with the lowest that it could be."
    );

    private static readonly Text FailsWithBetter = Translate(
        "The limit for this size is not known, but the spring fails even with the highest that it could be."
    );

    private static readonly Text NoStrength = Translate(
        "The strength of this wire is not known; give material.tensileStrength."
    );

    private static readonly Text NoNorm = Translate(
        "The methods give no allowable stress for this material, class and kind of spring."
    );

    public static void AgainstNorms(
        this Worksheet sheet,
        string symbol,
        double highest,
        double working,
        Allowable allowable
    )
    {
        sheet.AddRange("allowableStress", $"[{symbol}]", allowable.Highest.Exact, Unit.Stress);
        sheet.Checks.Add(sheet.Judge("stress", highest, allowable.Highest));
        if (allowable.Working is { } norm)
        {
            sheet.Checks.Add(sheet.Judge("workingStress", working, norm));
        }
    }

    /// <summary>For the kinds whose bending stress no norm of the sources covers.</summary>
    public static void AgainstOwnLimit(this Worksheet sheet, double highest, MaterialProperties material) =>
        sheet.AgainstNorms(
            "σ",
            highest,
            highest,
            new(Norm.Of(material.AllowableStress ?? material.Stock.AllowableBending))
        );

    /// <summary>No spring passes above its material's strength, whatever norm it has or lacks.</summary>
    public static void AgainstStrength(
        this Worksheet sheet,
        double highest,
        MaterialProperties material,
        string key = "strength"
    )
    {
        var (better, worse) = material.TensileStrength is { } known ? new(known, known) : material.Stock.NearStrengths;
        if (better is not null && Limits.Compare(highest, better.Value.Upper) > 0)
        {
            sheet.Require(key, highest, Limits.AtMost(better.Value.Upper), Unit.Stress, better.Source, Breaks);
        }
        else if (worse is null)
        {
            // No lack is named here: if the norm is missing too, the stress check already leaves the spring unproven.
            sheet.NotRun(key, Unit.Stress, Figure.FromDrawing, NoStrength);
        }
        else
        {
            var sure = Limits.AtMost(worse.Value.Lower);
            sheet.Doubt(key, highest, sure, Unit.Stress, worse.Source, DependsOnLot, Lack.TensileStrength);
            if (sheet.Checks[^1].Lacks is not null)
            {
                sheet.RequireStrength(highest);
            }
        }
    }

    /// <summary>
    /// Checks a stress reached only outside the drawing's points. Above the norm it warns; above the material's
    /// strength it also leaves the spring unproven.
    /// </summary>
    public static void Beyond(
        this Worksheet sheet,
        string key,
        double stress,
        Norm norm,
        MaterialProperties material,
        string source,
        Text warning
    )
    {
        var strength = material.TensileStrength ?? material.Stock.NearStrengths.Thinner;
        if (strength is { Value.Upper: var most } && stress > most)
        {
            var note = Text.Of($"{Breaks} {warning}");
            sheet.Doubt(key, stress, Limits.AtMost(most), Unit.Stress, strength.Source, note, Lack.Correction);
            return;
        }

        double?[] sure = [norm.Exact?.Value.Lower, norm.Assured?.Value.Lower, norm.Floor];
        if (sure.Max() is { } limit)
        {
            sheet.Advise(key, stress, Limits.AtMost(limit), Unit.Stress, source, warning);
        }
        else
        {
            sheet.NotRun(key, Unit.Stress, source, norm.Share is null ? NoNorm : NoStrength);
        }
    }

    /// <summary>Passes up to the low end of the allowable range, warns inside it and fails above it.</summary>
    public static Check Judge(
        this Worksheet sheet,
        string key,
        double stress,
        Norm norm,
        Lack withoutNorm = Lack.AllowableStress
    )
    {
        if (HandbookNorms.Above(key, stress, norm, sheet.Units) is { } aboveHandbook)
        {
            return aboveHandbook;
        }

        var unit = Unit.Stress.In(sheet.Units);
        if (norm.Ceiling is { } ceiling && Limits.Compare(stress, ceiling) > 0)
        {
            return Against(ceiling, Outcome.Fail, FailsWithBetter);
        }

        if (norm.Exact is { } exact)
        {
            return JudgeExactly(exact.Value);
        }

        if (norm.Assured is { } assured && Limits.Compare(stress, assured.Value.Lower) <= 0)
        {
            return Against(assured.Value.Lower, Outcome.Pass, PassesWithWorse) with { Source = assured.Source };
        }

        if (norm.Share is not { } share)
        {
            var least = sheet.Amount(Figures.Outward(stress, digits: 4), Unit.Stress);
            var needed = Translate($"{NoNorm} The material must allow at least {least}.");
            return Check.NotRun(key, unit, norm.Source, needed) with { Lacks = withoutNorm };
        }

        sheet.RequireStrength(stress / share);
        if (norm.Floor is { } floor && Limits.Compare(stress, floor) <= 0)
        {
            return Against(floor, Outcome.Pass, PassesWithWorse);
        }

        return Check.NotRun(key, unit, norm.Source, NoStrength) with
        {
            Lacks = Lack.TensileStrength,
        };

        Check JudgeExactly(SizeValue range)
        {
            if (Limits.Compare(stress, range.Lower) <= 0)
            {
                return Against(range.Lower, Outcome.Pass, null);
            }

            if (Limits.Compare(stress, range.Upper) <= 0)
            {
                return Against(range.Lower, Outcome.Warn, DependsOnLot);
            }

            var isWithinGrace = Limits.Compare(stress, range.Upper * (1 + norm.Grace)) <= 0;
            return isWithinGrace
                ? Against(range.Upper, Outcome.Warn, WithinGrace)
                : Against(range.Upper, Outcome.Fail, TakesASet(range.Upper));
        }

        Text TakesASet(double limit) =>
            Translate(
                $"A stress of {sheet.Amount(stress, Unit.Stress, Limits.AtMost(limit))} is above the allowable "
                    + $"{sheet.Amount(limit, Unit.Stress)}, so the spring would lose its load. "
                    + $"Lower the load, or use a larger section or a stronger material."
            );

        Check Against(double limit, Outcome outcome, Text? note) =>
            new(key, outcome, stress, null, limit, unit, norm.Source) { Note = note };
    }

    public static void StateRequiredStrength(this Worksheet sheet)
    {
        if (sheet.RequiredStrength is { } strength and > 0)
        {
            sheet.Add(Requirements.Strength, "[Rm]", strength, Unit.Stress, "max(σ·Rm/[σ])", "RTM 4.4");
        }
    }
}
