namespace SpringQms.Calculations.Materials;

/// <summary>What both a result and the library's own sheet say of a material.</summary>
internal static class MaterialLines
{
    public static void WorkingTemperatures(this Worksheet sheet, Temperatures? known)
    {
        if (known?.Limits.Lower is { } coldest)
        {
            sheet.Given("coldest", "Tmin", coldest, Unit.Temperature, known.Source);
        }

        if (known?.Limits.Upper is { } hottest)
        {
            sheet.Given("hottest", "Tmax", hottest, Unit.Temperature, known.Source);
        }
    }

    /// <summary>Remarks on the strength or the modulus if it is that of a like material.</summary>
    public static void LikeMaterials(this Worksheet sheet, Stock stock, Figure? strength, Figure? modulus)
    {
        var standard = stock.Underlying ?? stock;
        if (standard.StrengthTakenFrom is { } like && strength is not null && strength == standard.TensileStrength)
        {
            var text = Translate($"The library gives this wire the strength of a comparable one, {like}.");
            sheet.Remarks.Add(new(RemarkKind.Material, "material.designation", text));
        }

        if (stock.StandInFor(modulus) is { } standIn)
        {
            sheet.Remarks.Add(new(RemarkKind.Material, "material.designation", standIn));
        }
    }

    /// <summary>Says so if the modulus is that of a like material; otherwise null.</summary>
    public static Text? StandInFor(this Stock stock, Figure? modulus)
    {
        var standard = stock.Underlying ?? stock;
        var isLibrarys = modulus == standard.ShearModulus || modulus == standard.ElasticModulus;
        return standard.ModuliTakenFrom is { } like && isLibrarys
            ? Translate($"The library has no moduli for this alloy, so it uses those of a similar one, {like}.")
            : null;
    }

    /// <summary>What the neighbouring sizes say of a strength that is not known.</summary>
    public static void StrengthBounds(this Worksheet sheet, Figure? known, Neighbours near)
    {
        if (known is null && near.Thicker is { } weaker)
        {
            sheet.Given("tensileStrengthFloor", "Rm↓", weaker.Value.Lower, Unit.Stress, weaker.Source);
        }

        if (known is null && near.Thinner is { } stronger)
        {
            sheet.Given("tensileStrengthCeiling", "Rm↑", stronger.Value.Upper, Unit.Stress, stronger.Source);
        }
    }
}
