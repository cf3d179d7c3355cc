using OxyPlot;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;

namespace SpringQms.Documents.Pictures;

/// <summary>A spring's dimensioned sketch. Sizes that the drawing does not give are marked with an asterisk.</summary>
public sealed class Sketch
{
    private static readonly Dictionary<string, Action<IRenderContext, Sketch>> Kinds = new()
    {
        ["compression"] = CoilSketches.Compression,
        ["stranded"] = CoilSketches.Compression,
        ["conical"] = CoilSketches.Conical,
        ["extension"] = CoilSketches.Extension,
        ["torsion"] = CoilSketches.Torsion,
        ["disc"] = FlatSketches.Disc,
        ["ring"] = FlatSketches.Ring,
        ["spiral"] = FlatSketches.Spiral,
        ["leaf"] = FlatSketches.Leaf,
    };

    private readonly IReadOnlyDictionary<string, string> drawn;
    private readonly string kind;
    private readonly Verification verification;
    private readonly CardWords words;

    private Sketch(Drawing drawing, Verification verification, CardWords words)
    {
        drawn = FieldSets.Drawing.Write(drawing);
        kind = Spring.KindOf(drawing);
        this.verification = verification;
        this.words = words;
    }

    internal double this[string key] => Find(key) ?? 0;

    public static Picture Of(Drawing drawing, Verification verification, CardWords words)
    {
        var sketch = new Sketch(drawing, verification, words);
        return new(words.Translate("Sketch of the spring"), Pencil.Width, Pencil.Height, canvas =>
            Kinds[sketch.kind](canvas, sketch)
        );
    }

    internal double? Find(string key) => verification.Quantities.ValueOf(key) ?? Drawn(key)?.Nominal;

    /// <summary>The first of the sizes that the drawing gives, or else the first.</summary>
    internal string Given(params string[] keys) => Array.Find(keys, key => Drawn(key) is not null) ?? keys[0];

    internal string Label(string key) => words.Of(Drawn(key) ?? new(this[key], IsReference: true));

    /// <summary>The sizes that the spring has of these, each after its symbol.</summary>
    internal string Listed(params string[] keys) =>
        string.Join(
            ";  ",
            keys.SelectMany(key => verification.Quantities.Where(quantity => quantity.Key == key))
                .Select(quantity => $"{quantity.Symbol} = {Label(quantity.Key)}")
        );

    /// <summary>A round wire's diameter, or a strip's two sides.</summary>
    internal string Section(string first, string second) =>
        Find(first) is null ? $"Ø{Label("wireDiameter")}" : $"{Label(first)} × {Label(second)}";

    private SizeValue? Drawn(string key) =>
        drawn.TryGetValue($"spring.{kind}.{key}", out var text) ? SizeParser.Parse(text) : null;
}
