using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Stranded;

/// <summary>A compression spring coiled from a cable of three wires.</summary>
public sealed record StrandedSpring : CoilSizes, ISpringSizes
{
    /// <summary>The cable's diameter, mm. Required.</summary>
    public Size? CableDiameter { get; init; }

    /// <summary>The free length, mm. Required.</summary>
    public Size? FreeLength { get; init; }

    /// <summary>The total number of coils. Required.</summary>
    public Size? TotalCoils { get; init; }

    /// <summary>What keeps the spring from buckling, if anything.</summary>
    public Guide? Guide { get; init; }

    /// <summary>How far the load test presses it. It is SOLID unless stated.</summary>
    public LoadTestEnd? LoadTestTo { get; init; }

    /// <summary>Point 1.</summary>
    public LengthPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public LengthPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public LengthPoint? Maximum { get; init; }

    /// <summary>How its ends are held, for the check of buckling. It is FIXED unless stated.</summary>
    public Seating? Seating { get; init; }

    /// <summary>
    /// Whether it is preset: coiled long, and pressed solid or to its stop until it keeps the drawing's free length.
    /// </summary>
    public bool? Preset { get; init; }

    /// <summary>The length at which a stop in the mechanism ends its travel, so that it never goes solid, mm.</summary>
    public Size? StopLength { get; init; }

    internal static SpringKind Kind { get; } =
        new()
        {
            Name = "stranded",
            Methods = [Method.Rtm, Method.Ost],
            Outline = SpringOutline.OpenCoils,
            CoiledOnMachinesFor = ["stranded"],
            WorksInCompression = true,
            IsStranded = true,
            HasHooks = false,
            HasSquareEnds = false,
            HasTabledHardness = false,
        };

    SpringEnds ISpringSizes.Ends => new(EndsForm.Known, LackLength: false, AreBentHooks: false);

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var coil = ReadCoil(fields);
        fields.Demand(
            "cableDiameter",
            coil?.Section.Radial,
            Order.AtMost,
            coil?.Mean / Cable.SmallestIndex,
            Translate("a quarter of the mean diameter, which is the limit of MU table 4")
        );
        var free = fields.Required("freeLength", FreeLength, Allow.OneSided);
        var ends = Ends.Read(fields, TotalCoils, ground: 0, form: null, coil?.Active);
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum, FreeLengths.Known(free), lengthens: false);
        var use = new CompressionUse(Guide, LoadTestTo)
        {
            Seating = Seating,
            IsPreset = Preset == true,
            StopLength = CompressionUse.ReadStop(fields, StopLength, diagram),
        };
        return CompressionModel.Of(fields, coil, free, ends, use, diagram, conditions);
    }

    private protected override WireSection? ReadSection(FieldReader fields)
    {
        var strand = fields.Required("wireDiameter", WireDiameter);
        var across = fields.Required("cableDiameter", CableDiameter);
        fields.Demand(
            "cableDiameter",
            across?.Nominal,
            Order.AtLeast,
            2 * strand?.Nominal,
            Translate("twice the wire's diameter")
        );
        return strand is null || across is null ? null : new Cable(strand.Value, across.Value);
    }
}
