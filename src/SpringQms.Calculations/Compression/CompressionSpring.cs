using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Compression;

/// <summary>A cylindrical compression spring.</summary>
public sealed record CompressionSpring : CoilSizes, ISpringSizes
{
    /// <summary>The free length, mm. Required.</summary>
    public Size? FreeLength { get; init; }

    /// <summary>The total number of coils. Required.</summary>
    public Size? TotalCoils { get; init; }

    /// <summary>The number of ground coils, both ends together; 0 for unground ends. Required.</summary>
    public Size? GroundCoils { get; init; }

    /// <summary>What keeps the spring from buckling, if anything.</summary>
    public Guide? Guide { get; init; }

    /// <summary>Point 1.</summary>
    public LengthPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public LengthPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public LengthPoint? Maximum { get; init; }

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var coil = ReadCoil(fields);
        var free = fields.Required("freeLength", FreeLength);
        var total = fields.Required("totalCoils", TotalCoils);
        var ground = fields.Required("groundCoils", GroundCoils, Allow.Zero)?.Nominal;
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum, free?.Nominal, lengthens: false);
        var material = conditions.Material.Resolve(Modulus.Shear);

        fields.Demand("totalCoils", total?.Nominal, Order.AtLeast, coil?.Active, new("the active coils", "число рабочих витков"));
        fields.Demand("groundCoils", ground, Order.Below, total?.Nominal, new("the total coils", "полное число витков"));
        var ends = total is { } all && ground is { } flat ? new Ends(all, flat) : null;
        var solid = coil is null ? null : ends?.SolidLength(coil.Wire);
        fields.Demand("freeLength", free?.Nominal, Order.Above, solid, new("the solid length", "длина при соприкосновении витков"));

        return coil is null || free is null || ends is null || diagram is null || material is null
            ? null
            : new CompressionModel(coil, free.Value, ends, Guide, diagram, material, conditions);
    }
}

/// <summary>A guide against buckling.</summary>
public enum Guide
{
    /// <summary>A rod inside the spring.</summary>
    Rod,

    /// <summary>A sleeve around the spring.</summary>
    Sleeve,
}
