using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Compression;

/// <summary>A cylindrical compression spring.</summary>
public sealed record CompressionSpring : AxialSizes, ISpringSizes
{
    /// <summary>The free length, mm. Required.</summary>
    public Size? FreeLength { get; init; }

    /// <summary>The total number of coils. Required, unless the end form is given.</summary>
    public Size? TotalCoils { get; init; }

    /// <summary>The number of ground coils, both ends together; 0 for unground ends. Required, unless the end form is given.</summary>
    public Size? GroundCoils { get; init; }

    /// <summary>The form of the ends, which settles the total and the ground coils.</summary>
    public EndForm? EndForm { get; init; }

    /// <summary>What keeps the spring from buckling, if anything.</summary>
    public Guide? Guide { get; init; }

    /// <summary>Point 1.</summary>
    public LengthPoint? Preload { get; init; }

    /// <summary>Point 2. Required.</summary>
    public LengthPoint? Working { get; init; }

    /// <summary>Point 3.</summary>
    public LengthPoint? Maximum { get; init; }

    SpringModel? ISpringSizes.Read(FieldReader fields, Conditions conditions)
    {
        var coil = ReadCoil(fields);
        var free = fields.Required("freeLength", FreeLength);
        var ends = Ends.Read(fields, TotalCoils, GroundCoils, EndForm, coil?.Active);
        var diagram = LoadDiagram.Read(fields, Preload, Working, Maximum, free?.Nominal, lengthens: false);
        return CompressionModel.Of(fields, coil, free, ends, Guide, diagram, conditions);
    }
}

/// <summary>A guide against buckling.</summary>
public enum Guide
{
    /// <summary>A rod inside the spring.</summary>
    Rod,

    /// <summary>A sleeve around the spring.</summary>
    Sleeve,
}
