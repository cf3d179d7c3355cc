using SpringQms.Calculations.European;
using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.Compression;

internal static class EnBuckling
{
    private const string Key = "buckling";
    private const string Source = EnFigures.Compression;

    private const string Formula = "H0 − H0·0.5/(1 − g)·(1 − √(1 − (1 − g)/(0.5 + g)·(π·D/(μ·H0))²)), g = G/E";

    public static void Buckling(
        this Worksheet sheet,
        Coil coil,
        MaterialProperties material,
        double freeLength,
        double shortest,
        CompressionUse use
    )
    {
        if (material.ElasticModulus is not { } elastic || elastic.Value.Nominal <= material.Modulus.Value.Nominal)
        {
            sheet.Needs(Key, Unit.Length, Source, "material.elasticModulus");
            return;
        }

        sheet.Add("elasticModulus", "E", elastic, Unit.Stress);
        var seating = FactorOf(use.Seating);
        sheet.Given("seatingFactor", "μ", seating, Unit.Ratio, use.Seating is null ? "assumed" : Source);
        var ratio = material.Modulus.Value.Nominal / elastic.Value.Nominal;
        var radicand = 1 - (1 - ratio) / (0.5 + ratio) * Square(Math.PI * coil.Mean / (seating * freeLength));
        if (radicand < 0)
        {
            sheet.Met(Key, null, Unit.Length, Source, Translate("So seated, it is stable at any length."));
            return;
        }

        var deflection = freeLength * 0.5 / (1 - ratio) * (1 - Math.Sqrt(radicand));
        var length = sheet.Add("bucklingLength", "HK", freeLength - deflection, Unit.Length, Formula, Source);
        if (use.Guide is not null && shortest <= length)
        {
            sheet.Met(Key, shortest, Unit.Length, Source, Translate("The guide prevents buckling."));
            return;
        }

        sheet.RequireClear(
            Key,
            shortest,
            Limits.AtLeast(length),
            Unit.Length,
            Source,
            Outcome.Warn,
            Translate("The spring buckles: set it on a rod or in a sleeve.")
        );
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
