using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Ring;

/// <summary>A split ring, round or flat, that is spread over a mandrel.</summary>
public sealed record RingSpring : BarSizes, ISpringSizes
{
    /// <summary>The bore, mm. Required.</summary>
    public Size? InnerDiameter { get; init; }

    /// <summary>The mandrel that the ring must pass over without a set, mm. Required.</summary>
    public Size? MandrelDiameter { get; init; }

    internal static SpringKind Kind { get; } =
        new()
        {
            Name = "ring",
            Methods = [Method.Rtm, Method.Ost],
            Outline = SpringOutline.Ring,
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
        var bar = ReadBar(fields, bendsAcrossWidth: true);
        var bore = fields.Required("innerDiameter", InnerDiameter, Allow.OneSided);
        var mandrel = fields.Required("mandrelDiameter", MandrelDiameter, Allow.AtMost);
        fields.Demand("mandrelDiameter", mandrel?.Nominal, Order.Above, bore?.Nominal, Translate("the inner diameter"));
        var material = conditions.Material.Resolve(Modulus.Elastic, bar?.WireDiameter, bar?.Thickness);
        return bar is null || bore is null || mandrel is null || material is null
            ? null
            : new RingModel(bar, bore.Value, mandrel.Value.Upper, material, conditions);
    }
}
