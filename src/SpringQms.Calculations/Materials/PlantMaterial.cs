using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Materials;

/// <summary>A plant's own material. It takes the place of the library's, and the figures that it leaves out still come from there.</summary>
public sealed record PlantMaterial
{
    public const int MaxWires = 200;

    /// <summary>The words by which a drawing's designation names it. Required.</summary>
    public string? Name { get; init; }

    /// <summary>The standard, specification or test report that the figures come from. Required.</summary>
    public string? Source { get; init; }

    /// <summary>The units of the moduli and stresses. Required.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>G.</summary>
    public Size? ShearModulus { get; init; }

    /// <summary>E.</summary>
    public Size? ElasticModulus { get; init; }

    /// <summary>The density, kg/m³.</summary>
    public Size? Density { get; init; }

    /// <summary>The allowable shear stress at the highest load, a value or a range.</summary>
    public Size? AllowableShearStress { get; init; }

    /// <summary>The allowable bending stress at the highest load, a value or a range.</summary>
    public Size? AllowableBendingStress { get; init; }

    /// <summary>The wires that are bought. Nothing is interpolated between them.</summary>
    public IReadOnlyList<PlantWire>? Wires { get; init; }

    public void Validate(FaultList faults, string path)
    {
        var fields = new FieldReader(faults, path);
        Identifier.Validate(fields.PathOf("name"), Name, faults);
        faults.Words(fields.PathOf("source"), Source, maxLength: 200);
        fields.Choice("units", Units);
        fields.Optional("shearModulus", ShearModulus);
        fields.Optional("elasticModulus", ElasticModulus);
        fields.Optional("density", Density);
        fields.Optional("allowableShearStress", AllowableShearStress);
        fields.Optional("allowableBendingStress", AllowableBendingStress);
        var diameters = new HashSet<double>();
        foreach (var (index, wire) in fields.AtMost("wires", Wires, MaxWires).Index())
        {
            var row = fields.Section($"wires[{index}]");
            row.Optional("tensileStrength", wire.TensileStrength);
            if (row.Required("diameter", wire.Diameter) is { } diameter && !diameters.Add(diameter.Nominal))
            {
                faults.Add(InputCodes.Duplicate, row.PathOf("diameter"), "is given twice", "задано дважды");
            }
        }
    }

    internal Stock Over(Stock standard, Enquiry enquiry)
    {
        var wire = Wires?.FirstOrDefault(wire => Read(wire.Diameter)?.Nominal == enquiry.Wire);
        return standard with
        {
            Name = standard == Stock.Unknown ? Name! : standard.Name,
            ShearModulus = Stress(ShearModulus) ?? standard.ShearModulus,
            ElasticModulus = Stress(ElasticModulus) ?? standard.ElasticModulus,
            Density = Read(Density) is { } density ? new(density, Source!) : standard.Density,
            AllowableShear = Stress(AllowableShearStress),
            AllowableBending = Stress(AllowableBendingStress),
            TensileStrength = Stress(wire?.TensileStrength) ?? standard.TensileStrength,
            Wire = Read(wire?.Diameter) is { Tolerance: not null } toleranced ? new(toleranced, Source!) : standard.Wire,
        };

        Figure? Stress(Size? size) => Figure.Stress(Read(size), Units ?? enquiry.Units, enquiry.Units, Source!);
    }

    internal IEnumerable<double> Diameters() => (Wires ?? []).Select(wire => Read(wire.Diameter)?.Nominal).OfType<double>();

    private static SizeValue? Read(Size? size) => size is null ? null : SizeParser.Parse(size.Text);
}

/// <summary>One size of a plant's material.</summary>
public sealed record PlantWire
{
    /// <summary>The diameter with the supplier's tolerance, mm. Required.</summary>
    public Size? Diameter { get; init; }

    /// <summary>Rm, a value or a range.</summary>
    public Size? TensileStrength { get; init; }
}
