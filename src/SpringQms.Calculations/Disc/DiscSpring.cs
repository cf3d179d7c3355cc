using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Disc;

/// <summary>Equal discs in a stack.</summary>
public record DiscPack
{
    private const int MaxInSeries = 1000;

    /// <summary>One disc's thickness, mm. Required. With contact flats it is the real, reduced one, t′.</summary>
    public Size? Thickness { get; init; }

    /// <summary>
    /// For a disc with contact flats: the thickness t that it would have without them, mm. The discs of DIN 2093 need
    /// none.
    /// </summary>
    public Size? NominalThickness { get; init; }

    /// <summary>One disc's whole height without load, mm. Required.</summary>
    public Size? FreeHeight { get; init; }

    /// <summary>How many discs, or packs of nested discs, stand in series. It is 1 unless stated.</summary>
    public int? InSeries { get; init; }

    /// <summary>How many discs are nested in each pack: 1 to 4. It is 1 unless stated.</summary>
    public int? Nested { get; init; }

    internal PackSizes? ReadPack(FieldReader fields, bool hasFlats = false, double? outerDiameter = null)
    {
        var thickness = fields.Required("thickness", Thickness);
        var height = fields.Required("freeHeight", FreeHeight, Allow.OneSided);
        var inSeries = fields.Count("inSeries", InSeries, MaxInSeries);
        var nested = fields.Count("nested", Nested, DiscGroup.MaxNested);
        fields.Demand("freeHeight", height?.Nominal, Order.Above, thickness?.Nominal, Translate("the thickness"));
        if (thickness is not { } t || height is not { } l0 || l0.Nominal <= t.Nominal)
        {
            return null;
        }

        var pack = new PackSizes(t, l0, inSeries, nested);
        if (hasFlats)
        {
            return ReadNominalThickness(fields, pack, outerDiameter) is { } nominal
                ? pack with
                {
                    NominalThickness = nominal,
                }
                : null;
        }

        if (NominalThickness is not null)
        {
            fields.Contradiction("nominalThickness", Translate("give it only for a disc with contact flats"));
        }

        return pack;
    }

    private double? ReadNominalThickness(FieldReader fields, PackSizes pack, double? outerDiameter)
    {
        var real = pack.Thickness.Nominal;
        var height = pack.FreeHeight.Nominal;
        if (NominalThickness is null)
        {
            return outerDiameter is { } outer ? ContactFlats.NominalOfStandardDisc(fields, outer, height, real) : null;
        }

        var drawn = fields.Optional("nominalThickness", NominalThickness);
        if (drawn?.Tolerance is not null)
        {
            fields.Contradiction(
                "nominalThickness",
                Translate("this size is never measured; put the tolerance on the actual thickness")
            );
        }

        var nominal = drawn?.Nominal;
        fields.Demand("nominalThickness", nominal, Order.AtLeast, real, Translate("the thickness"));
        fields.Demand("nominalThickness", nominal, Order.Below, height, Translate("the free height"));
        return nominal >= real && nominal < height ? nominal : null;
    }
}

/// <summary>A disc spring, or a stack of them. Its points give one disc's deflection and force.</summary>
public sealed record DiscSpring : DiscPack, ISpringSizes
{
    public const int MaxOtherDiscs = SpringKind.MaxListRows;

    /// <summary>The outer diameter, mm. Required.</summary>
    public Size? OuterDiameter { get; init; }

    /// <summary>The inner diameter, mm. Required.</summary>
    public Size? InnerDiameter { get; init; }

    /// <summary>
    /// Whether the discs have contact flats, which needs the method DIN_2093. A nominal thickness implies them.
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
        var hasFlats = ContactFlats ?? NominalThickness is not null;
        var main = ReadPack(fields, hasFlats, outer?.Nominal);
        var others = fields
            .AtMost("otherDiscs", OtherDiscs, MaxOtherDiscs)
            .Select((pack, index) => pack.ReadPack(fields.Section($"otherDiscs[{index}]"), hasFlats, outer?.Nominal))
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

        if (hasFlats && conditions.Method != Method.Din2093)
        {
            fields.Contradiction(
                "contactFlats",
                Translate("only DIN 2093 has formulas for contact flats; choose that method")
            );
        }

        if (
            (outer, inner, main, diagram, material) is not ({ } de, { } di, { } first, { } points, { } properties)
            || others.Contains(null)
        )
        {
            return null;
        }

        var modulus = properties.Modulus.Value.Nominal;
        var isDin = conditions.Method == Method.Din2093;
        DiscGroup[] groups =
        [
            .. others
                .Prepend(first)
                .OfType<PackSizes>()
                .Select(pack => pack.ToGroup(modulus, de.Nominal, di.Nominal, isDin)),
        ];
        return new DiscModel(
            new(de, di, first.Thickness, first.FreeHeight) { IsNominalThicknessDrawn = NominalThickness is not null },
            new(groups),
            points,
            properties,
            conditions
        );
    }
}

internal sealed record DiscSizes(SizeValue Outer, SizeValue Inner, SizeValue Thickness, SizeValue FreeHeight)
{
    public bool IsNominalThicknessDrawn { get; init; }
}

/// <summary>The sizes of equal discs in a stack. Only discs with contact flats have a nominal thickness.</summary>
internal sealed record PackSizes(SizeValue Thickness, SizeValue FreeHeight, int InSeries, int Nested)
{
    public double? NominalThickness { get; init; }

    public DiscGroup ToGroup(double elasticModulus, double outer, double inner, bool isDin)
    {
        var disc = new OneDisc(elasticModulus, outer, inner, Thickness.Nominal, FreeHeight.Nominal, isDin);
        return new(NominalThickness is { } nominal ? disc.WithFlats(nominal) : disc, InSeries, Nested);
    }
}
