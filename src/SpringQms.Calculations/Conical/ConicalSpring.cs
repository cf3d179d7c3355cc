using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Progressive;

namespace SpringQms.Calculations.Conical;

/// <summary>A conical compression spring.</summary>
public sealed record ConicalSpring : ISpringSizes, ICoiledSizes, IPressedSizes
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

    /// <summary>What keeps the spring from buckling, if anything.</summary>
    public Guide? Guide { get; init; }

    /// <summary>How its ends are held, for the check of buckling. It is FIXED unless stated.</summary>
    public Seating? Seating { get; init; }

    /// <summary>
    /// Whether it is preset: coiled long, and pressed solid or to its stop until it keeps the drawing's free length.
    /// </summary>
    public bool? Preset { get; init; }

    /// <summary>The length at which a stop in the mechanism ends its travel, so that it never goes solid, mm.</summary>
    public Size? StopLength { get; init; }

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
            Methods = [Method.Rtm, Method.Ost, Method.En13906],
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
        var taper = Taper.Read(fields, SmallMeanDiameter, LargeMeanDiameter, wire);
        var active = fields.Required("activeCoils", ActiveCoils);
        var total = fields.Optional("totalCoils", TotalCoils, Allow.AtMost);
        fields.Demand(
            "totalCoils",
            total?.Nominal,
            Order.AtLeast,
            active?.Nominal,
            Translate("the number of active coils")
        );
        var sizes = ProgressiveSizes.Read(fields, this, wire, active);
        var material = conditions.Material.Resolve(Modulus.Shear, wire?.WireDiameter);
        if (taper is null || sizes is null || material is null)
        {
            return null;
        }

        var whole = taper with { Total = total };
        return sizes.Modelled(fields, read => new ConicalModel(
            read,
            whole,
            ConeShape ?? default,
            material,
            conditions
        ));
    }
}
