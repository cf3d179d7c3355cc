namespace SpringQms.Calculations.Materials;

/// <summary>
/// The material as the drawing gives it. Moduli and stresses are in kgf/mm² or MPa, by the drawing's units.
/// </summary>
public sealed record Material
{
    /// <summary>The designation, such as "Проволока Б-2-П-3,0 ГОСТ 9389-75". Required.</summary>
    public string? Designation { get; init; }

    /// <summary>G, for springs whose wire is twisted.</summary>
    public Size? ShearModulus { get; init; }

    /// <summary>E, for springs that are bent.</summary>
    public Size? ElasticModulus { get; init; }

    /// <summary>Rm, a value or a range.</summary>
    public Size? TensileStrength { get; init; }

    /// <summary>The allowable stress at the highest load, a value or a range. It replaces the method's norm.</summary>
    public Size? AllowableStress { get; init; }

    /// <summary>The allowable bending stress in an extension spring's hooks. It replaces the method's norm.</summary>
    public Size? AllowableHookStress { get; init; }

    /// <summary>The density, kg/m³. It is steel's 7850 unless stated.</summary>
    public Size? Density { get; init; }

    /// <summary>
    /// The designation of a substitute material. The spring is verified with it too, by the library's figures.
    /// </summary>
    public string? Substitute { get; init; }
}
