using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Disc;

/// <summary>Equal discs in a stack.</summary>
public record DiscPack
{
    private const int MaxInSeries = 1000;

    /// <summary>One disc's thickness, mm. Required.</summary>
    public Size? Thickness { get; init; }

    /// <summary>One disc's whole height without load, mm. Required.</summary>
    public Size? FreeHeight { get; init; }

    /// <summary>How many discs, or packs of nested discs, stand in series. It is 1 unless stated.</summary>
    public int? InSeries { get; init; }

    /// <summary>How many discs are nested in each pack: 1 to 4. It is 1 unless stated.</summary>
    public int? Nested { get; init; }

    internal (SizeValue Thickness, SizeValue FreeHeight, int InSeries, int Nested)? ReadPack(FieldReader fields)
    {
        var thickness = fields.Required("thickness", Thickness);
        var height = fields.Required("freeHeight", FreeHeight, Allow.OneSided);
        var inSeries = fields.Count("inSeries", InSeries, MaxInSeries);
        var nested = fields.Count("nested", Nested, DiscGroup.MaxNested);
        fields.Demand("freeHeight", height?.Nominal, Order.Above, thickness?.Nominal, Translate("the thickness"));
        return thickness is { } t && height is { } l0 && l0.Nominal > t.Nominal ? (t, l0, inSeries, nested) : null;
    }
}

/// <summary>A disc spring, or a stack of them. Its points give one disc's deflection and force.</summary>
public sealed record DiscSpring : DiscPack, ISpringSizes
{
    public const int MaxOtherDiscs = 10;

    /// <summary>The outer diameter, mm. Required.</summary>
    public Size? OuterDiameter { get; init; }

    /// <summary>The inner diameter, mm. Required.</summary>
    public Size? InnerDiameter { get; init; }

    /// <summary>
    /// Whether the disc has ground contact flats. Such a disc is refused: the formulas do not cover it.
    /// </summary>
    public bool? ContactFlats { get; init; }

    /// <summary>Discs of the same diameters but other thicknesses, in series with these.</summary>
    public IReadOnlyList<DiscPack>? OtherDiscs { get; init; }

    /// <summary>Point 1.</summary>
    public DeflectionPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public DeflectionPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public DeflectionPoint? Maximum { get; init; }

    internal static SpringKind Kind { get; } =
        new()
        {
            Name = "disc",
            Methods = [Method.Gost3057, Method.Ost, Method.Din2093, Method.En13906],
            Outline = SpringOutline.Disc,
            CoiledOnMachinesFor = [],
            WorksInCompression = true,
            IsStranded = false,
            HasHooks = false,
            HasSquareEnds = false,
            HasTabledHardness = false,
        };

    SpringEnds ISpringSizes.Ends => new(EndsForm.Known, LackLength: false, AreBentHooks: false);

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var outer = fields.Required("outerDiameter", OuterDiameter, Allow.OneSided);
        var inner = fields.Required("innerDiameter", InnerDiameter, Allow.OneSided);
        var main = ReadPack(fields);
        var others = fields
            .AtMost("otherDiscs", OtherDiscs, MaxOtherDiscs)
            .Select((pack, index) => pack.ReadPack(fields.Section($"otherDiscs[{index}]")))
            .ToList();
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum);
        var material = conditions.Material.Resolve(Modulus.Elastic, wireDiameter: null, main?.Thickness.Nominal);

        // Nearer than this the factors, which divide by the logarithm of the ratio, lose all their digits.
        fields.Demand(
            "innerDiameter",
            inner?.Nominal,
            Order.Below,
            0.99 * outer?.Nominal,
            Translate("99 % of the outer diameter")
        );
        foreach (var point in diagram?.All ?? [])
        {
            var cone = main?.FreeHeight.Nominal - main?.Thickness.Nominal;
            fields.Demand(
                $"{DrawnPoint.NameOf(point.Number)}.deflection",
                point.Position,
                Order.AtMost,
                cone,
                Translate("the cone's height")
            );
        }

        if (ContactFlats == true)
        {
            fields.Contradiction("contactFlats", Translate("the formulas do not cover discs with contact flats"));
        }

        if (
            (outer, inner, main, diagram, material) is not ({ } de, { } di, { } first, { } points, { } properties)
            || others.Contains(null)
        )
        {
            return null;
        }

        DiscGroup[] groups =
        [
            .. others
                .Prepend(first)
                .Select(pack => pack!.Value)
                .Select(pack => new DiscGroup(
                    new(
                        properties.Modulus.Value.Nominal,
                        de.Nominal,
                        di.Nominal,
                        pack.Thickness.Nominal,
                        pack.FreeHeight.Nominal,
                        conditions.Method == Method.Din2093
                    ),
                    pack.InSeries,
                    pack.Nested
                )),
        ];
        return new DiscModel(
            new(de, di, first.Thickness, first.FreeHeight),
            new(groups),
            points,
            properties,
            conditions
        );
    }
}

internal sealed record DiscSizes(SizeValue Outer, SizeValue Inner, SizeValue Thickness, SizeValue FreeHeight);
