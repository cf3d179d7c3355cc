using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Conical;
using SpringQms.Calculations.Disc;
using SpringQms.Calculations.Extension;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Leaf;
using SpringQms.Calculations.Modelling;
using SpringQms.Calculations.Ring;
using SpringQms.Calculations.Spiral;
using SpringQms.Calculations.Stranded;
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

    /// <summary>A compression spring of three-strand cable.</summary>
    public StrandedSpring? Stranded { get; init; }

    /// <summary>A conical compression spring.</summary>
    public ConicalSpring? Conical { get; init; }

    /// <summary>A disc spring or a stack of them.</summary>
    public DiscSpring? Disc { get; init; }

    /// <summary>A split ring.</summary>
    public RingSpring? Ring { get; init; }

    /// <summary>A spiral spring in a barrel.</summary>
    public SpiralSpring? Spiral { get; init; }

    /// <summary>A leaf spring.</summary>
    public LeafSpring? Leaf { get; init; }

    /// <summary>The register of kinds: each one's name and, if given, its sizes.</summary>
    internal (string Kind, ISpringSizes? Sizes)[] Kinds =>
        [
            ("compression", Compression),
            ("extension", Extension),
            ("torsion", Torsion),
            ("stranded", Stranded),
            ("conical", Conical),
            ("disc", Disc),
            ("ring", Ring),
            ("spiral", Spiral),
            ("leaf", Leaf),
        ];

    internal static string[] KindNames => [.. new Spring().Kinds.Select(kind => kind.Kind)];

    /// <summary>Null for a kind that is not coiled from wire.</summary>
    internal ICoiledSizes? Coiled => Compression ?? Extension ?? Torsion ?? Stranded ?? (ICoiledSizes?)Conical;

    /// <summary>The name of the field that is given.</summary>
    public static string KindOf(Drawing drawing) =>
        drawing.Spring?.Kinds.FirstOrDefault(kind => kind.Sizes is not null).Kind ?? "";
}
