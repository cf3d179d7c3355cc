using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Leaf;

/// <summary>How a leaf's section changes from its root to its tip.</summary>
public enum LeafShape
{
    /// <summary>Not at all.</summary>
    Constant,

    /// <summary>Its width falls evenly to nothing (OST 9.8).</summary>
    TaperedWidth,

    /// <summary>Its thickness falls along a parabola (OST 9.7).</summary>
    TaperedThickness,
}

/// <summary>A straight leaf, clamped at one end. Its section is that at the root.</summary>
public sealed record LeafSpring : BarSizes, ISpringSizes
{
    /// <summary>From the clamp to the load, mm. Required.</summary>
    public Size? Length { get; init; }

    /// <summary>It is CONSTANT unless stated.</summary>
    public LeafShape? Shape { get; init; }

    /// <summary>Point 1.</summary>
    public DeflectionPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public DeflectionPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public DeflectionPoint? Maximum { get; init; }

    internal static SpringKind Kind { get; } =
        new()
        {
            Name = "leaf",
            Methods = [Method.Rtm, Method.Ost],
            Outline = SpringOutline.Leaf,
            CoiledOnMachinesFor = [],
            WorksInCompression = false,
            IsStranded = false,
            HasHooks = false,
            HasSquareEnds = false,
            HasTabledHardness = false,
        };

    SpringEnds ISpringSizes.Ends => new(EndsForm.Unknown, LackLength: false, AreBentHooks: false);

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var bar = ReadBar(fields, bendsAcrossWidth: false);
        var length = fields.Required("length", Length, Allow.OneSided);
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum);
        var material = conditions.Material.Resolve(Modulus.Elastic, bar?.WireDiameter, bar?.Thickness);
        fields.Unless(WireDiameter is null || Shape is null or LeafShape.Constant, "shape", "wireDiameter");
        if (diagram is { Highest: var furthest })
        {
            fields.Demand(
                $"{DrawnPoint.NameOf(furthest.Number)}.deflection",
                furthest.Position,
                Order.Below,
                length?.Nominal,
                Translate("the leaf's length")
            );
        }

        return bar is null || length is null || diagram is null || material is null
            ? null
            : new LeafModel(bar, length.Value, Shape ?? LeafShape.Constant, diagram, material, conditions);
    }
}
