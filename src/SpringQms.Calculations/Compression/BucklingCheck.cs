using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.European;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>A compression spring as a column. A guide must clear its inner or its outer diameter.</summary>
internal sealed record Column(double FreeLength, double Mean, double Inner, double Outer, bool AreEndsGround)
{
    /// <summary>Its wire's rigidities, if they are not those of round wire.</summary>
    public Rigidities? Rigidities { get; init; }

    public double Slenderness => FreeLength / Mean;

    public static Column Of(Coil coil, double freeLength, Ends ends) =>
        new(freeLength, coil.Mean, coil.Diameter.Inner, coil.Diameter.Outer, ends.AreGround)
        {
            Rigidities = coil.Section.Rigidities,
        };

    /// <summary>
    /// The deflection at which it buckles, by Haringx's column, which for round wire is the formula of EN 13906-1. Null
    /// if it is stable at any length.
    /// </summary>
    /// <param name="seating">The seating coefficient.</param>
    /// <param name="moduli">G over E.</param>
    public double? BucklingDeflection(double seating, double moduli)
    {
        var inShear = moduli * (Rigidities?.InPlane ?? 1);
        var inBending = moduli * (Rigidities?.OutOfPlane ?? 1);
        var radicand = 1 - (1 - inShear) / (0.5 + inBending) * Square(Math.PI / (seating * Slenderness));
        return radicand < 0 ? null : FreeLength * 0.5 / (1 - inShear) * (1 - Math.Sqrt(radicand));
    }
}

/// <summary>
/// Whether a spring bows out within its stroke. The formula is that of an elastic column, so it serves every method:
/// with both ends fixed it gives the slenderness of 5.2 that OST 5.1.4 reads off its graph.
/// </summary>
internal static class BucklingCheck
{
    private const string Key = "buckling";
    private const string Source = EnFigures.Compression;
    private const string OstSource = "OST 5.1.4";
    private const string GuideSource = "OST 5.1.5";
    private const string Formula = "H0 − H0·0.5/(1 − g)·(1 − √(1 − (1 − g)/(0.5 + g)·(π·D/(μ·H0))²)), g = G/E";
    private const string SectionFormula =
        "H0 − H0·0.5/(1 − g1)·(1 − √(1 − (1 − g1)/(0.5 + g2)·(π·D/(μ·H0))²)), "
        + "g1 = 6·G·J/(E·hw·bw³), g2 = 6·G·J/(E·bw·hw³), J = π·b⁴/(4·β)";

    // G over E at a Poisson's ratio of 0.3. Among the spring alloys it moves the result by a few per cent.
    private const double UsualModuli = 1 / 2.6;
    private const double SlenderestUnground = 3;

    private static readonly Text Name = Translate("Deflection compared with the buckling deflection");
    private static readonly Text Stable = Translate(
        "With its ends held in this way, the spring is stable at any length."
    );
    private static readonly Text OnRod = Translate("The rod prevents buckling.");
    private static readonly Text InSleeve = Translate("The sleeve prevents buckling.");

    public static void Buckling(
        this Worksheet sheet,
        Column column,
        Pressing pressing,
        MaterialProperties material,
        Conditions conditions
    )
    {
        var use = pressing.Use;
        var moduli = DescribeModuli(sheet, material);
        sheet.Add("slenderness", "λ", column.Slenderness, Unit.Ratio, "H0/D", OstSource);
        var seating = FactorOf(use.Seating);
        sheet.Given("seatingFactor", "μ", seating, Unit.Ratio, use.Seating is null ? "assumed" : Source);
        var critical = column.BucklingDeflection(seating, moduli);
        if (critical is { } known)
        {
            var (formula, source) = column.Rigidities is null ? (Formula, Source) : (SectionFormula, "Haringx");
            sheet.Add("bucklingLength", "HK", column.FreeLength - known, Unit.Length, formula, source);
        }

        var stroke = column.FreeLength - pressing.ShortestInService;
        var buckles = critical is { } limit && Limits.Compare(stroke, limit) >= 0;
        var mayTilt =
            !conditions.IsEuropean
            && use.Seating is null
            && !column.AreEndsGround
            && column.Slenderness > SlenderestUnground
            && stroke >= column.BucklingDeflection(FactorOf(Seating.Pivoted), moduli);
        if (use.Guide is not null || buckles || mayTilt)
        {
            var advice = DescribeGuide(sheet, column);
            if (use.Guide is not null)
            {
                sheet.Met(Key, null, Unit.Length, GuideSource, use.Guide == Guide.Rod ? OnRod : InSleeve);
            }
            else
            {
                sheet.Checks.Add(
                    buckles ? Buckles(sheet, use, stroke, critical, advice) : Tilts(column, conditions, advice)
                );
            }
        }
        else if (critical is null)
        {
            sheet.Met(Key, null, Unit.Length, Source, Stable);
        }
        else
        {
            sheet.Checks.Add(Against(sheet, Outcome.Pass, stroke, critical));
        }
    }

    // A drawing that is silent on its seats may be silent on its guide too, so it is only asked to name one.
    private static Check Buckles(Worksheet sheet, CompressionUse use, double stroke, double? critical, Text advice)
    {
        var isStated = use.Seating is not null;
        var after = sheet.Amount(critical ?? 0, Unit.Length);
        var whole = sheet.Amount(stroke, Unit.Length);
        return Against(sheet, isStated ? Outcome.Fail : Outcome.Warn, stroke, critical) with
        {
            Note = Translate(
                $"The spring buckles at a deflection of {after}, but it is compressed by {whole}. {advice}"
            ),
            Lacks = isStated ? null : Lack.Correction,
        };
    }

    // The limit for unground ends is a rule of the OST alone.
    private static Check Tilts(Column column, Conditions conditions, Text advice) =>
        new(Key, Outcome.Warn, column.Slenderness, null, SlenderestUnground, Unit.Ratio.In(default), OstSource)
        {
            Note = Translate(
                $"The spring buckles if its unground ends can tilt. {advice} If seats hold the ends square, "
                    + $"state the seating instead."
            ),
            Lacks = conditions.Method == Method.Ost ? Lack.Correction : null,
        };

    private static Check Against(Worksheet sheet, Outcome outcome, double stroke, double? critical) =>
        new(Key, outcome, stroke, null, critical, Unit.Length.In(sheet.Units), Source)
        {
            ExcludesLimit = true,
            OwnName = Name,
        };

    private static double DescribeModuli(Worksheet sheet, MaterialProperties material)
    {
        var shear = material.Modulus.Value.Nominal;
        if (material.ElasticModulus is not { } elastic || elastic.Value.Nominal <= shear)
        {
            return UsualModuli;
        }

        sheet.Add("elasticModulus", "E", elastic, Unit.Stress);
        return shear / elastic.Value.Nominal;
    }

    private static Text DescribeGuide(Worksheet sheet, Column column)
    {
        var isSmall = column.Outer < 8;
        var rod = GuideSize("guideRodMin", "Drmin", isSmall ? 0.90 : 0.95, column.Inner, "Di");
        GuideSize("guideRodMax", "Drmax", isSmall ? 0.92 : 0.97, column.Inner, "Di");
        GuideSize("guideSleeveMin", "Dgmin", isSmall ? 1.08 : 1.03, column.Outer, "De");
        var sleeve = GuideSize("guideSleeveMax", "Dgmax", isSmall ? 1.10 : 1.05, column.Outer, "De");
        return Translate(
            $"State a guide on the drawing: a rod of {sheet.Amount(rod, Unit.Length)} or a sleeve of "
                + $"{sheet.Amount(sleeve, Unit.Length)}."
        );

        double GuideSize(string key, string symbol, double factor, double size, string of) =>
            sheet.Add(key, symbol, factor * size, Unit.Length, Invariant($"{factor}·{of}"), GuideSource);
    }

    private static double FactorOf(Seating? seating) =>
        seating switch
        {
            Seating.FixedAndPivoted => 0.7,
            Seating.Pivoted or Seating.FixedAndSliding => 1,
            Seating.FixedAndFree => 2,
            _ => 0.5,
        };
}
