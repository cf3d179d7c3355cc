using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Progressive;

namespace SpringQms.Calculations.VariablePitch;

/// <summary>
/// A cylindrical compression spring of variable pitch. Its active coils may be left out: they are those of its zones.
/// </summary>
public sealed record VariablePitchSpring : AxialSizes, ISpringSizes, IPressedSizes, IProfiledSizes
{
    /// <summary>The free length, mm. Required.</summary>
    public Size? FreeLength { get; init; }

    /// <summary>The total number of coils. Required, unless the end form is given.</summary>
    public Size? TotalCoils { get; init; }

    /// <summary>
    /// The number of ground coils, both ends together; 0 for unground ends. Required, unless the end form is given.
    /// </summary>
    public Size? GroundCoils { get; init; }

    /// <summary>The form of the ends, which settles the total and the ground coils.</summary>
    public EndForm? EndForm { get; init; }

    /// <summary>The active coils from one end to the other, in 2 to 10 zones of one pitch each. Required.</summary>
    public IReadOnlyList<PitchZone>? Zones { get; init; }

    /// <summary>How far the load test presses it. It is SOLID unless stated.</summary>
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
            Name = "variablePitch",
            Methods = [Method.Rtm, Method.Ost, Method.En13906],
            Outline = SpringOutline.ProfiledCoils,
            CoiledOnMachinesFor = ["variablePitch", "compression"], // RTM 10.4
            WorksInCompression = true,
            IsStranded = false,
            HasHooks = false,
            HasSquareEnds = true,
            HasTabledHardness = true,
        };

    SpringEnds ISpringSizes.Ends => new(EndsForm.Known, LackLength: false, AreBentHooks: false);

    CoilProfile IProfiledSizes.Profile(Func<string, double> size)
    {
        var zones = Enumerable.Range(0, Zones?.Count ?? 0).ToList();
        var mean = size("meanDiameter");
        return new(
            zones.ConvertAll(zone => new CoilRun(
                size(DrawnZones.CoilsKey(zone)),
                size(DrawnZones.PitchKey(zone)),
                mean,
                mean
            ))
        )
        {
            Listed = [.. zones.SelectMany(zone => new[] { DrawnZones.CoilsKey(zone), DrawnZones.PitchKey(zone) })],
        };
    }

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var wire = ReadSection(fields);
        var diameter = ReadDiameter(fields, wire?.Radial);
        var zones = DrawnZones.Read(fields, Zones, wire?.Axial(diameter?.Mean ?? 0).Nominal);
        var drawnCoils = fields.Optional("activeCoils", ActiveCoils);
        fields.Demand(
            "activeCoils",
            drawnCoils?.Nominal,
            Order.Equal,
            zones?.Coils,
            Translate("the sum of the zones' coils")
        );
        var active = drawnCoils ?? (zones is null ? null : new SizeValue(zones.Coils));
        var ends = Ends.Read(fields, TotalCoils, GroundCoils, EndForm, active?.Nominal);
        var sizes = ProgressiveSizes.Read(fields, this, wire, active);
        var material = conditions.Material.Resolve(Modulus.Shear, wire?.WireDiameter);
        if (diameter is null || zones is null || ends is null || sizes is null || material is null)
        {
            return null;
        }

        var closed = ClosedEnds.Of(ends, sizes.CylinderOf(diameter.Mean), material, conditions);
        var model = sizes.Modelled(fields, read => new VariablePitchModel(
            read,
            diameter,
            zones,
            closed,
            material,
            conditions
        ));
        if (model.LeavesClosingZoneNoGap)
        {
            var cause = Translate("the other zones take so much of the free length that this zone's coils would touch");
            fields.Contradiction($"zones[{zones.Closing}].pitch", cause);
        }

        return model;
    }
}
