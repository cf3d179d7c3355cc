using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Helical;

/// <summary>The sizes of compression and extension springs, whose wire may be rectangular.</summary>
public abstract record AxialSizes : CoilSizes
{
    /// <summary>For rectangular wire, instead of wireDiameter: its size across the spring's diameter, mm.</summary>
    public Size? WireWidth { get; init; }

    /// <summary>For rectangular wire: its size along the spring's axis, mm.</summary>
    public Size? WireHeight { get; init; }

    private protected override WireSection? ReadSection(FieldReader fields)
    {
        if (WireWidth is null && WireHeight is null)
        {
            return base.ReadSection(fields);
        }

        fields.Unless(WireDiameter is null, "wireDiameter", "wireWidth, wireHeight");
        if ((fields.Required("wireWidth", WireWidth), fields.Required("wireHeight", WireHeight)) is not ({ } width, { } height))
        {
            return null;
        }

        var wire = new RectangularWire(width, height);
        if (Limits.AtMost(RectangularWire.MaxAspect).Contains(wire.Aspect))
        {
            return wire;
        }

        fields.Contradiction("wireHeight", "the OST's table ends at sides of 4 to 1", "таблица ОСТ кончается на отношении сторон 4 к 1");
        return null;
    }
}
