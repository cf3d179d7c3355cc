namespace SpringQms.Calculations.Materials;

/// <summary>What a sheet says of a strength that is not known.</summary>
internal static class StrengthLines
{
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
