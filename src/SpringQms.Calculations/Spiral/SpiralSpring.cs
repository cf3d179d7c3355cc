using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Spiral;

/// <summary>What a spiral spring runs in, which sets its efficiency (OST table 13).</summary>
public enum Lubricant
{
    /// <summary>0.71.</summary>
    CastorOilWithGraphite,

    /// <summary>0.69.</summary>
    MachineOil,

    /// <summary>0.61.</summary>
    CastorOil,

    /// <summary>0.60.</summary>
    None,
}

/// <summary>A spiral strip spring in a barrel.</summary>
public sealed record SpiralSpring : ISpringSizes
{
    /// <summary>The barrel's inner radius, mm. Required.</summary>
    public Size? BarrelRadius { get; init; }

    /// <summary>The radius of the first coil on the arbor, mm. Required.</summary>
    public Size? FirstCoilRadius { get; init; }

    /// <summary>The strip's thickness, mm. Required.</summary>
    public Size? Thickness { get; init; }

    /// <summary>The strip's width, mm. Required.</summary>
    public Size? Width { get; init; }

    /// <summary>The number of coils outside the barrel. Required.</summary>
    public Size? FreeCoils { get; init; }

    /// <summary>The turns of the barrel in use. Required.</summary>
    public Size? WorkingTurns { get; init; }

    /// <summary>The efficiency, up to 1. Either this or the lubricant is required.</summary>
    public Size? Efficiency { get; init; }

    /// <summary>The lubricant.</summary>
    public Lubricant? Lubricant { get; init; }

    /// <summary>The moment when run down.</summary>
    public Size? MomentMin { get; init; }

    /// <summary>The moment when wound by the working turns.</summary>
    public Size? MomentMax { get; init; }

    internal static SpringKind Kind { get; } =
        new()
        {
            Name = "spiral",
            Methods = [Method.Rtm, Method.Ost],
            Outline = SpringOutline.Spiral,
            CoiledOnMachinesFor = [],
            WorksInCompression = false,
            IsStranded = false,
            HasHooks = false,
            HasSquareEnds = false,
            HasTabledHardness = false,
        };

    SpringEnds ISpringSizes.Ends => new(EndsForm.Unknown, LackLength: false, AreBentHooks: false);

    internal static Figure? ReadEfficiency(FieldReader fields, Size? efficiency, Lubricant? lubricant)
    {
        if (efficiency is null && lubricant is { } known)
        {
            double[] table = [0.71, 0.69, 0.61, 0.60];
            return new(new(table[(int)known]), "OST table 13");
        }

        var given = fields.Required("efficiency", efficiency, Allow.NominalOnly);
        fields.Demand("efficiency", given?.Nominal, Order.AtMost, 1, Translate("one"));
        return Figure.Drawn(given);
    }

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var radius = fields.Required("barrelRadius", BarrelRadius);
        var first = fields.Required("firstCoilRadius", FirstCoilRadius, Allow.NominalOnly);
        var thickness = fields.Required("thickness", Thickness);
        var width = fields.Required("width", Width);
        var free = fields.Required("freeCoils", FreeCoils);
        var turns = fields.Required("workingTurns", WorkingTurns, Allow.NominalOnly);
        var efficiency = ReadEfficiency(fields, Efficiency, Lubricant);
        var least = fields.Optional("momentMin", MomentMin, Allow.OneSided);
        var most = fields.Optional("momentMax", MomentMax, Allow.OneSided);
        var material = conditions.Material.Resolve(Modulus.Elastic, wireDiameter: null, thickness?.Nominal);
        fields.Demand(
            "barrelRadius",
            radius?.Nominal,
            Order.Above,
            first?.Nominal,
            Translate("the first coil's radius")
        );
        fields.Demand(
            "firstCoilRadius",
            first?.Nominal,
            Order.Above,
            1.5 * thickness?.Nominal,
            Translate("one and a half times the strip's thickness")
        );
        if ((radius, first, thickness, width, free, turns) is not ({ } r, { } r0, { } s, { } b, { } n0, { } nb))
        {
            return null;
        }

        if (r.Nominal <= r0.Nominal || efficiency is null || material is null)
        {
            return null;
        }

        var model = new SpiralModel(
            new(r, r0.Nominal, s, b, n0, nb.Nominal, efficiency, least, most)
            {
                IsLubricantOverruled = Efficiency is not null && Lubricant is not null,
            },
            material,
            conditions
        );
        fields.Demand(
            "freeCoils",
            n0.Nominal,
            Order.Below,
            model.Barrel.CoilsUnwound,
            Translate("the number of coils of the run-down spring in its barrel")
        );
        return model;
    }
}

internal sealed record SpiralSizes(
    SizeValue Radius,
    double FirstCoil,
    SizeValue Thickness,
    SizeValue Width,
    SizeValue FreeCoils,
    double Turns,
    Figure Efficiency,
    SizeValue? MomentMin,
    SizeValue? MomentMax
)
{
    /// <summary>Whether the drawing names a lubricant beside an efficiency of its own.</summary>
    public bool IsLubricantOverruled { get; init; }
}
