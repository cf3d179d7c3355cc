using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Conical;

/// <summary>A conical compression spring.</summary>
public sealed record ConicalSpring : ISpringSizes, ICoiledSizes
{
    /// <summary>The wire's diameter, mm. Required, unless the wire is rectangular.</summary>
    public Size? WireDiameter { get; init; }

    /// <summary>For rectangular wire, instead of wireDiameter: its size across the spring's diameter, mm.</summary>
    public Size? WireWidth { get; init; }

    /// <summary>For rectangular wire: its size along the spring's axis, mm.</summary>
    public Size? WireHeight { get; init; }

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

    /// <summary>It is CONSTANT_PITCH unless stated.</summary>
    public ConeShape? ConeShape { get; init; }

    /// <summary>The hand of coiling.</summary>
    public Hand? Hand { get; init; }

    /// <summary>Unless stated, it is HOT for bar of GOST 2590 and above 16 mm, and otherwise COLD.</summary>
    public Coiling? Coiling { get; init; }

    /// <summary>
    /// How far the load test presses it. Unless stated, it is to the maximum point if there is one, and otherwise
    /// solid.
    /// </summary>
    public LoadTestEnd? LoadTestTo { get; init; }

    /// <summary>Point 1.</summary>
    public LengthPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public LengthPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public LengthPoint? Maximum { get; init; }

    internal static SpringKind Kind { get; } =
        new()
        {
            Name = "conical",
            Methods = [Method.Rtm, Method.Ost],
            Outline = SpringOutline.ConicalCoils,
            CoiledOnMachinesFor = ["conical", "compression"], // RTM 10.4
            WorksInCompression = true,
            IsStranded = false,
            HasHooks = false,
            HasSquareEnds = true,
            HasTabledHardness = false,
        };

    SpringEnds ISpringSizes.Ends => new(EndsForm.Known, LackLength: TotalCoils is null, AreBentHooks: false);

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var wire = WireSection.Read(fields, WireDiameter, WireWidth, WireHeight);
        var small = fields.Required("smallMeanDiameter", SmallMeanDiameter, Allow.OneSided);
        var large = fields.Required("largeMeanDiameter", LargeMeanDiameter, Allow.OneSided);
        var active = fields.Required("activeCoils", ActiveCoils);
        var total = fields.Optional("totalCoils", TotalCoils, Allow.AtMost);
        var free = fields.Required("freeLength", FreeLength, Allow.OneSided);
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum, FreeLengths.Known(free), lengthens: false);
        var material = conditions.Material.Resolve(Modulus.Shear, wire?.WireDiameter);
        fields.Demand("smallMeanDiameter", small?.Nominal, Order.Above, wire?.Radial, Translate("the wire diameter"));
        fields.Demand(
            "largeMeanDiameter",
            large?.Nominal,
            Order.Above,
            small?.Nominal,
            Translate("the small diameter")
        );
        fields.Demand("totalCoils", total?.Nominal, Order.AtLeast, active?.Nominal, Translate("the active coils"));
        if (
            (wire, small, large, active, free, diagram, material)
            is not
            ({ } d, { } d1, { } d2, { } n, { } h0, { } points, { } properties)
        )
        {
            return null;
        }

        var sizes = new ConicalSizes(d, d1, d2, n, total, h0, ConeShape ?? default, LoadTestTo);
        var cone = sizes.ToCone(properties);
        h0 = FreeLengths.Settle(fields, h0, points, lengthens: false, length =>
            (cone with { FreeLength = length }).ForceAt(length - points.Working.Position)
        );
        var model = new ConicalModel(sizes with { FreeLength = h0 }, points, properties, conditions);
        fields.Demand("freeLength", h0.Nominal, Order.Above, model.Cone.SolidLength, CompressionChecks.SolidLength);
        return model;
    }
}

internal sealed record ConicalSizes(
    WireSection Section,
    SizeValue Small,
    SizeValue Large,
    SizeValue Active,
    SizeValue? Total,
    SizeValue FreeLength,
    ConeShape Shape,
    LoadTestEnd? LoadTestTo
)
{
    public Cone ToCone(MaterialProperties material) =>
        new(
            ConeWire.Of(Section, material.Modulus.Value.Nominal, Section.Sizes),
            Small.Nominal / 2,
            Large.Nominal / 2,
            Active.Nominal,
            FreeLength.Nominal,
            Shape
        );
}
