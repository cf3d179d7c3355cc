namespace SpringQms.Calculations.Helical;

/// <summary>The sizes that all cylindrical springs have.</summary>
public abstract record CoilSizes : ICoiledSizes
{
    /// <summary>The wire's diameter, mm. Required, unless the wire is rectangular.</summary>
    public Size? WireDiameter { get; init; }

    /// <summary>
    /// The outer diameter, mm. One of the three diameters is required. The others may be given for reference, as "19*".
    /// </summary>
    public Size? OuterDiameter { get; init; }

    /// <summary>The inner diameter, mm.</summary>
    public Size? InnerDiameter { get; init; }

    /// <summary>The mean diameter, mm.</summary>
    public Size? MeanDiameter { get; init; }

    /// <summary>The number of active coils. Required.</summary>
    public Size? ActiveCoils { get; init; }

    /// <summary>The hand of coiling.</summary>
    public Hand? Hand { get; init; }

    /// <summary>
    /// Unless stated, it is HOT for bar of GOST 2590 or EN 10089 and above 16 mm, and otherwise COLD. Patented or
    /// tempered wire is COLD in all its standard's sizes.
    /// </summary>
    public Coiling? Coiling { get; init; }

    private protected Coil? ReadCoil(FieldReader fields)
    {
        var section = ReadSection(fields);
        var diameter = ReadDiameter(fields, section?.Radial);
        var coils = fields.Required("activeCoils", ActiveCoils);
        return section is not null && diameter is not null && coils is { } n ? new(section, diameter, n) : null;
    }

    private protected virtual WireSection? ReadSection(FieldReader fields) =>
        fields.Required("wireDiameter", WireDiameter) is { } wire ? new RoundWire(wire) : null;

    private protected CoilDiameter? ReadDiameter(FieldReader fields, double? wire)
    {
        (string Key, Size? Size, int Side)[] choices =
        [
            ("outerDiameter", OuterDiameter, 1),
            ("meanDiameter", MeanDiameter, 0),
            ("innerDiameter", InnerDiameter, -1),
        ];
        var given = Array.FindAll(choices, choice => choice.Size is not null);
        if (given is [])
        {
            var cause = Translate("give exactly one of outerDiameter, meanDiameter and innerDiameter");
            fields.Faults.Add(InputCodes.Required, fields.PathOf("outerDiameter"), cause);
            return null;
        }

        var binding = given is [_] ? given : Array.FindAll(given, choice => !IsReference(choice.Size!));
        if (binding is not [var (key, size, side)])
        {
            fields.Contradiction(
                (binding is [] ? given : binding)[1].Key,
                Translate("a coil is made to one of its diameters; mark any other as a reference size, such as 19*")
            );
            return null;
        }

        var references = new Dictionary<string, SizeValue>();
        foreach (var other in given.Where(choice => choice.Key != key))
        {
            if (fields.Optional(other.Key, other.Size) is { } reference)
            {
                references[other.Key] = reference;
            }
        }

        if (fields.Optional(key, size, Allow.OneSided) is not { } drawn || wire is not { } across)
        {
            return null;
        }

        var diameter = new CoilDiameter(key, drawn, side, across) { References = references };
        if (Limits.Compare(diameter.Mean, across) > 0)
        {
            return diameter;
        }

        var shown = Figures.Exact(drawn.Nominal);
        var shownWire = Figures.Exact(across);
        fields.Contradiction(key, Translate($"{shown} leaves no bore with wire of {shownWire}"));
        return null;
    }

    private static bool IsReference(Size size) => SizeParser.Parse(size.Text) is { IsReference: true };
}
