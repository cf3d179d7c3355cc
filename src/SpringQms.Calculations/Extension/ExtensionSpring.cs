using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Extension;

/// <summary>A cylindrical extension spring.</summary>
public sealed record ExtensionSpring : AxialSizes, ISpringSizes
{
    /// <summary>The free length, measured like the lengths under load, mm. Required.</summary>
    public Size? FreeLength { get; init; }

    /// <summary>The force that holds the coils together before the spring opens.</summary>
    public Size? InitialTension { get; init; }

    /// <summary>The hooks, for the check of their stresses.</summary>
    public Hook? Hook { get; init; }

    /// <summary>Point 1.</summary>
    public LengthPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public LengthPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public LengthPoint? Maximum { get; init; }

    /// <summary>
    /// The uncorrected stress that the shop's coiling can leave in the closed coils, which limits the initial tension.
    /// A handbook's figure stands in for it.
    /// </summary>
    public Size? AttainableStress { get; init; }

    internal static SpringKind Kind { get; } =
        new()
        {
            Name = "extension",
            Methods = [Method.Rtm, Method.Ost, Method.En13906],
            Outline = SpringOutline.CoilsWithHooks,
            CoiledOnMachinesFor = ["extension"],
            WorksInCompression = false,
            IsStranded = false,
            HasHooks = true,
            HasSquareEnds = false,
            HasTabledHardness = true,
        };

    SpringEnds ISpringSizes.Ends =>
        new(
            Hook is null ? EndsForm.Assumed : EndsForm.Known,
            LackLength: Hook?.WireLength is null,
            AreBentHooks: Hook?.IsBent ?? true
        );

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var coil = ReadCoil(fields);
        var attainable = fields.Optional("attainableStress", AttainableStress, Allow.AtMost)?.Upper;
        var free = fields.Required("freeLength", FreeLength, Allow.OneSided);
        var tension = fields.Optional("initialTension", InitialTension, Allow.Zero);
        var hook = Hook?.Read(fields.Section("hook"), coil?.Section.Radial);
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum, FreeLengths.Known(free), lengthens: true);
        var material = conditions.Material.Resolve(Modulus.Shear, coil?.Section.WireDiameter);
        if (coil is not null && free is { } drawn && diagram is not null && material is not null)
        {
            free = FreeLengths.Settle(fields, drawn, diagram, lengthens: true, length =>
                (tension?.Nominal ?? 0) + coil.AxialRate(material) * (diagram.Working.Position - length)
            );
        }

        fields.Demand(
            "freeLength",
            free?.Nominal,
            Order.AtLeast,
            coil?.Active * coil?.ClosedPitch,
            Translate("the length of the closed coils")
        );

        if (coil is null || free is null || diagram is null || material is null)
        {
            return null;
        }

        return conditions.IsEuropean
            ? new EnExtensionModel(coil, free.Value, tension ?? new(0), hook, diagram, material, conditions)
            {
                AttainableStress = attainable,
            }
            : new ExtensionModel(coil, free.Value, tension ?? new(0), hook, diagram, material, conditions)
            {
                AttainableStress = attainable,
            };
    }
}
