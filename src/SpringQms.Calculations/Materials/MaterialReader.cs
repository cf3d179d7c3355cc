using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Materials;

/// <summary>A figure with its origin.</summary>
internal sealed record Figure(SizeValue Value, string Source, string Formula = Figure.Given)
{
    public const string Given = "given";
    public const string FromDrawing = "drawing";

    public static Figure? Drawn(SizeValue? value) => value is { } given ? new(given, FromDrawing) : null;
}

internal enum Modulus
{
    Shear,
    Elastic,
}

internal sealed record MaterialProperties(
    Modulus Kind, Figure Modulus, Figure Density, Figure? TensileStrength, Figure? AllowableStress, Figure? AllowableHookStress);

/// <summary>Reads the drawing's figures at once, and settles the rest when the kind says what it needs.</summary>
internal sealed class MaterialReader
{
    private static readonly Figure SteelDensity = new(new(7850), "OST appendix 2, 4.2");

    private readonly Material material;
    private readonly FieldReader fields;
    private readonly Figure? shearModulus, elasticModulus, density, tensileStrength, allowableStress, allowableHookStress;

    public MaterialReader(Material material, FieldReader fields)
    {
        (this.material, this.fields) = (material, fields);
        fields.Faults.Words(fields.PathOf("designation"), material.Designation, maxLength: 200);
        shearModulus = Figure.Drawn(fields.Optional("shearModulus", material.ShearModulus));
        elasticModulus = Figure.Drawn(fields.Optional("elasticModulus", material.ElasticModulus));
        density = Figure.Drawn(fields.Optional("density", material.Density));
        tensileStrength = Figure.Drawn(fields.Optional("tensileStrength", material.TensileStrength));
        allowableStress = Figure.Drawn(fields.Optional("allowableStress", material.AllowableStress));
        allowableHookStress = Figure.Drawn(fields.Optional("allowableHookStress", material.AllowableHookStress));
    }

    public MaterialProperties? Resolve(Modulus needed)
    {
        var (field, typed, modulus) = needed == Modulus.Shear
            ? ("shearModulus", material.ShearModulus, shearModulus)
            : ("elasticModulus", material.ElasticModulus, elasticModulus);
        if (typed is null)
        {
            fields.Faults.Missing(fields.PathOf(field));
        }

        return modulus is null ? null : new(needed, modulus, density ?? SteelDensity, tensileStrength, allowableStress, allowableHookStress);
    }
}
