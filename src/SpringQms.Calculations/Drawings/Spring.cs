using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Torsion;

namespace SpringQms.Calculations.Drawings;

/// <summary>The kind of spring with its sizes: exactly one field is given.</summary>
public sealed record Spring
{
    /// <summary>A cylindrical compression spring.</summary>
    public CompressionSpring? Compression { get; init; }

    /// <summary>A cylindrical extension spring.</summary>
    public ExtensionSpring? Extension { get; init; }

    /// <summary>A cylindrical torsion spring.</summary>
    public TorsionSpring? Torsion { get; init; }

    /// <summary>The register of kinds: each one's name and, if given, its sizes.</summary>
    internal (string Kind, ISpringSizes? Sizes)[] Kinds =>
    [
        ("compression", Compression),
        ("extension", Extension),
        ("torsion", Torsion),
    ];

    /// <summary>The name of the field that is given.</summary>
    public static string KindOf(Drawing drawing) => drawing.Spring?.Kinds.FirstOrDefault(kind => kind.Sizes is not null).Kind ?? "";
}

internal interface ISpringSizes
{
    /// <summary>Null when the reader was given a fault.</summary>
    SpringModel? Read(FieldReader fields, Conditions conditions);
}
