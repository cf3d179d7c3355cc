namespace SpringQms.Calculations.Units;

/// <summary>The units of forces, moments and stresses. Lengths are always in mm and angles in degrees.</summary>
public enum UnitSystem
{
    /// <summary>kgf, kgf·mm and kgf/mm².</summary>
    Kgf,

    /// <summary>N, N·mm and MPa.</summary>
    Newton,
}
