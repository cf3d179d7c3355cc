using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Conical;

/// <summary>A conical compression spring of constant pitch.</summary>
public sealed record ConicalSpring : ISpringSizes
{
    /// <summary>The wire's diameter, mm. Required.</summary>
    public Size? WireDiameter { get; init; }

    /// <summary>The mean diameter of the smallest active coil, mm. Required.</summary>
    public Size? SmallMeanDiameter { get; init; }

    /// <summary>The mean diameter of the largest active coil, mm. Required.</summary>
    public Size? LargeMeanDiameter { get; init; }

    /// <summary>The number of active coils. Required.</summary>
    public Size? ActiveCoils { get; init; }

    /// <summary>The total number of coils. Without it the wire length and mass are the active coils' alone.</summary>
    public Size? TotalCoils { get; init; }

    /// <summary>The free length, mm. Required.</summary>
    public Size? FreeLength { get; init; }

    /// <summary>Point 1.</summary>
    public LengthPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public LengthPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public LengthPoint? Maximum { get; init; }

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var wire = fields.Required("wireDiameter", WireDiameter);
        var (small, large) = (fields.Required("smallMeanDiameter", SmallMeanDiameter), fields.Required("largeMeanDiameter", LargeMeanDiameter));
        var (active, total) = (fields.Required("activeCoils", ActiveCoils), fields.Optional("totalCoils", TotalCoils));
        var free = fields.Required("freeLength", FreeLength);
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum, free?.Nominal, lengthens: false);
        var material = conditions.Material.Resolve(Modulus.Shear, wire?.Nominal);
        fields.Demand("smallMeanDiameter", small?.Nominal, Order.Above, wire?.Nominal, new("the wire diameter", "диаметр проволоки"));
        fields.Demand("largeMeanDiameter", large?.Nominal, Order.Above, small?.Nominal, new("the small diameter", "малый диаметр"));
        fields.Demand("totalCoils", total?.Nominal, Order.AtLeast, active?.Nominal, new("the active coils", "число рабочих витков"));
        if ((wire, small, large, active, free, diagram, material) is not ({ } d, { } d1, { } d2, { } n, { } h0, { } points, { } properties))
        {
            return null;
        }

        var model = new ConicalModel(new(d, d1, d2, n, total, h0), points, properties, conditions);
        fields.Demand("freeLength", h0.Nominal, Order.Above, model.Cone.SolidLength, CompressionChecks.SolidLength);
        return model;
    }
}

internal sealed record ConicalSizes(SizeValue Wire, SizeValue Small, SizeValue Large, SizeValue Active, SizeValue? Total, SizeValue FreeLength);
