namespace SpringQms.Calculations.Helical;

/// <summary>The spring that a mandrel must give. A conical one has a small end too.</summary>
internal readonly record struct MandrelShape(double MeanDiameter, double Wire, double? SmallDiameter = null)
{
    public string Symbol => SmallDiameter is null ? "D" : "D2";
}

/// <summary>The mandrel by RTM 9.2 and table 9.3.</summary>
internal static class SpringBack
{
    private const string Source = "RTM 9.2";

    // k1 by tensile strength in kgf/mm², each band with its upper end. The table begins at 100.
    private const double WeakestWire = 100;

    private static readonly (double UpTo, double Factor)[] Bands =
    [
        (150, 1.05),
        (175, 1.10),
        (200, 1.12),
        (225, 1.14),
        (250, 1.16),
        (275, 1.18),
        (300, 1.20),
        (double.MaxValue, 1.22),
    ];

    /// <summary>
    /// The middle of the wire's range of strength, in kgf/mm². If the range is unknown, a neighbouring size's is used,
    /// provided that both neighbours lie in one band of the table.
    /// </summary>
    public static double? StrengthOf(MaterialProperties material, UnitSystem units)
    {
        if (material.TensileStrength is { } known)
        {
            return Middle(known);
        }

        if (material.Stock.NearStrengths is not { Thinner: { } stronger, Thicker: { } weaker })
        {
            return null;
        }

        return FactorAt(Middle(stronger)) == FactorAt(Middle(weaker)) ? Middle(weaker) : null;

        double Middle(Figure strength) =>
            Unit.Stress.Convert((strength.Value.Lower + strength.Value.Upper) / 2, units, UnitSystem.Kgf);
    }

    /// <summary>
    /// Writes the mandrel for cold coiling. Returns false, and writes nothing, if the table gives none.
    /// </summary>
    public static bool ColdMandrel(this Worksheet sheet, MandrelShape shape, double strengthInKgf)
    {
        var (mean, wire, small) = shape;
        var factor = FactorAt(strengthInKgf);
        if (Limits.Compare(strengthInKgf, WeakestWire) < 0 || (small ?? mean) / factor <= wire)
        {
            return false;
        }

        sheet.Add("springBack", "k1", factor, Unit.Ratio, "k1(Rm)", "RTM table 9.3");
        Write(sheet, shape, factor, "/k1");
        return true;
    }

    public static void HotMandrel(this Worksheet sheet, MandrelShape shape) => Write(sheet, shape, factor: 1, "");

    private static double FactorAt(double strengthInKgf) =>
        Bands.First(band => Limits.Compare(strengthInKgf, band.UpTo) <= 0).Factor;

    private static void Write(Worksheet sheet, MandrelShape shape, double factor, string over)
    {
        var onMandrel = shape.MeanDiameter / factor;
        sheet.Add("coilingMeanDiameter", "Dc", onMandrel, Unit.Length, shape.Symbol + over, Source);
        sheet.Add("mandrelDiameter", "Dm", onMandrel - shape.Wire, Unit.Length, $"{shape.Symbol}{over} − d", Source);
        if (shape.SmallDiameter is { } small)
        {
            sheet.Add("smallMandrelDiameter", "Dm1", small / factor - shape.Wire, Unit.Length, $"D1{over} − d", Source);
        }
    }
}
