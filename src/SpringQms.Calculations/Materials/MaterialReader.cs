using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Materials;

internal enum Modulus
{
    Shear,
    Elastic,
}

/// <summary>The figures that a calculation uses: the drawing's, and for the rest the library's.</summary>
internal sealed record MaterialProperties(
    Modulus Kind,
    Figure Modulus,
    Figure? Density,
    Figure? TensileStrength,
    Figure? AllowableStress,
    Figure? AllowableHookStress,
    Stock Stock,
    double? WireDiameter)
{
    public string Name => Stock.WireClass is { } wireClass ? $"{Stock.Name}/{wireClass}" : Stock.Name;

    /// <summary>Whether the methods' general norms apply. They are taken to for a material that the library does not know.</summary>
    public bool IsPlainSteel => Stock.Family is not (Family.Stainless or Family.NonFerrous);

    /// <summary>The wire with its own tolerance, or else the supplier's.</summary>
    public Figure Wire(SizeValue drawn) =>
        drawn.Tolerance is null && Stock.Wire is { } supplied
            ? supplied with { Value = drawn with { Tolerance = supplied.Value.Tolerance } }
            : new(drawn, Figure.FromDrawing);
}

/// <summary>Reads the drawing's figures at once, and settles the rest when the kind says what it needs.</summary>
internal sealed class MaterialReader
{
    private readonly Material material;
    private readonly FieldReader fields;
    private readonly Library library;
    private readonly Enquiry enquiry;
    private readonly Figure? shearModulus, elasticModulus, density, tensileStrength, allowableStress, allowableHookStress;

    public MaterialReader(Material material, FieldReader fields, Library library, UnitSystem units, Method method)
    {
        (this.material, this.fields, this.library) = (material, fields, library);
        enquiry = new(Designation.Words(material.Designation ?? ""), null, units, method);
        fields.Faults.Words(fields.PathOf("designation"), material.Designation, maxLength: 200);
        shearModulus = Figure.Drawn(fields.Optional("shearModulus", material.ShearModulus));
        elasticModulus = Figure.Drawn(fields.Optional("elasticModulus", material.ElasticModulus));
        density = Figure.Drawn(fields.Optional("density", material.Density));
        tensileStrength = Figure.Drawn(fields.Optional("tensileStrength", material.TensileStrength));
        allowableStress = Figure.Drawn(fields.Optional("allowableStress", material.AllowableStress));
        allowableHookStress = Figure.Drawn(fields.Optional("allowableHookStress", material.AllowableHookStress));
    }

    /// <summary>The diameter is null for anything but round wire, to which alone the library's strengths apply.</summary>
    public MaterialProperties? Resolve(Modulus needed, double? wireDiameter)
    {
        var found = library.Find(enquiry with { Wire = wireDiameter });
        var stock = found == Stock.Unknown ? found with { Name = enquiry.Words } : found;
        var (field, typed, modulus) = needed == Modulus.Shear
            ? ("shearModulus", material.ShearModulus, shearModulus ?? stock.ShearModulus)
            : ("elasticModulus", material.ElasticModulus, elasticModulus ?? stock.ElasticModulus);
        if (modulus is null)
        {
            if (typed is null)
            {
                Ask(field);
            }

            return null;
        }

        var usualDensity = stock.Density ?? (stock.Family == Family.NonFerrous ? null : Grades.SteelDensity);
        return new(
            needed, modulus, density ?? usualDensity, tensileStrength ?? stock.TensileStrength, allowableStress, allowableHookStress, stock, wireDiameter);
    }

    public void Ask(string field) => fields.Faults.Add(
        InputCodes.Required,
        fields.PathOf(field),
        "the library has no such figure for this material; give it",
        "в библиотеке нет этого значения для данного материала; задайте его");
}
