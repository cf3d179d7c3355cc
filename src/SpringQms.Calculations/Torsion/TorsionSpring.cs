using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Torsion;

/// <summary>A cylindrical torsion spring.</summary>
public sealed record TorsionSpring : CoilSizes, ISpringSizes
{
    /// <summary>The pitch, mm. Without it the coils are taken as closed.</summary>
    public Size? Pitch { get; init; }

    /// <summary>The angle between the legs without load, degrees.</summary>
    public Size? FreeAngle { get; init; }

    /// <summary>The length of wire in both legs together, mm. Without it the wire length and mass are the body's alone.</summary>
    public Size? LegsLength { get; init; }

    /// <summary>Point 1.</summary>
    public AnglePoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public AnglePoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public AnglePoint? Maximum { get; init; }

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var coil = ReadCoil(fields);
        var pitch = fields.Optional("pitch", Pitch);
        var freeAngle = fields.Optional("freeAngle", FreeAngle, Allow.Angle | Allow.Zero);
        var legs = fields.Optional("legsLength", LegsLength)?.Nominal;
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum);
        var material = conditions.Material.Resolve(Modulus.Elastic, coil?.Section.WireDiameter);
        fields.Demand("pitch", pitch?.Nominal, Order.AtLeast, coil?.ClosedPitch, new("the wire diameter", "диаметр проволоки"));

        return coil is null || diagram is null || material is null ? null : new TorsionModel(coil, pitch, freeAngle, legs, diagram, material, conditions);
    }
}
