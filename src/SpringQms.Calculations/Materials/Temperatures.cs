namespace SpringQms.Calculations.Materials;

/// <summary>The temperatures at which a material may work, °C. A missing end is not known.</summary>
internal sealed record Temperatures(Limits Limits, string Source)
{
    private const double Coldest = -273;
    private const double Hottest = 1500;

    /// <summary>The shop's own temperature (OST 4.14), at which every figure of the sources holds.</summary>
    public static readonly Limits Room = new(18, 35);

    private static readonly string[] Degrees = ["°C", "°С", "ºC", "ºС", "℃", "°"];

    public static SizeValue? Read(FieldReader fields, string field, Size? size)
    {
        if (size is null)
        {
            return null;
        }

        var bare = Degrees.Aggregate(size.Text, (text, sign) => text.Replace(sign, "", StringComparison.Ordinal));
        if (SizeParser.Parse(bare) is not { } value)
        {
            fields.Unreadable(field, size, "120; -60…+120; ≤ 250");
            return null;
        }

        if (value is { Lower: >= Coldest, Upper: <= Hottest })
        {
            return value;
        }

        fields.Faults.Add(InputCodes.OutOfRange, fields.PathOf(field), Translate("must lie between -273 and 1500 °C"));
        return null;
    }
}
