using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Modelling;
using SpringQms.Calculations.Process;

namespace SpringQms.Documents.Cards;

/// <summary>A spring's sizes, as its drawing writes them or else as they were calculated.</summary>
internal sealed class DrawnSizes(Drawing drawing, Verification verification)
{
    private static readonly string[] Points = ["preload", "working", "maximum"];

    private readonly IReadOnlyDictionary<string, string> drawn = FieldSets.Drawing.Write(drawing);

    public Drawing Drawing => drawing;

    public Verification Verification => verification;

    public SpringKind Kind { get; } = Spring.TraitsOf(drawing);

    public bool IsStack => this["inSeries"] * this["nested"] > 1 || drawing.Spring?.Disc?.OtherDiscs is [_, ..];

    public CoilProfile? Profile => drawing.Spring?.Profiled?.Profile(key => this[key]);

    public bool HasContactFlats => QuantityOf("nominalThickness") is not null;

    public double this[string key] => Find(key) ?? 0;

    public double? Find(string key) => verification.Quantities.ValueOf(key) ?? Drawn(key)?.Nominal;

    public Quantity? QuantityOf(string key) => verification.Quantities.Keyed(key);

    /// <summary>The size that the drawing gives of these, before any for reference; or else the first key.</summary>
    public string Given(params string[] keys) =>
        keys.Where(key => Drawn(key) is not null).MinBy(key => Drawn(key)!.Value.IsReference) ?? keys[0];

    /// <summary>The drawing's own text for a size, or for a figure of its load diagram such as "force2".</summary>
    public string? TextOf(string key)
    {
        var point = Points.ElementAtOrDefault(key[^1] - '1');
        return drawn.GetValueOrDefault($"spring.{Kind.Name}.{(point is null ? key : $"{point}.{key[..^1]}")}");
    }

    /// <summary>The drawing's own text for an angle that it gives in degrees and minutes; otherwise null.</summary>
    public Text? AngleWithMinutes(string key) =>
        TextOf(key)?.Trim() is { } text
        && text.Contains('°', StringComparison.Ordinal)
        && text.AsSpan().ContainsAny("′'’")
            ? WrittenFigures.Of(text)
            : null;

    public bool IsDrawnAsReference(string key) => SizeParser.Parse(TextOf(key) ?? "") is { IsReference: true };

    public SizeValue? Drawn(string key) =>
        drawn.TryGetValue($"spring.{Kind.Name}.{key}", out var text) ? SizeParser.Parse(text) : null;

    /// <summary>The size as drawn, or else the calculated one, which is for reference unless it has limits.</summary>
    public SizeValue Written(string key) =>
        Drawn(key)
        ?? new(
            TradeFigures.Round(this[key], QuantityOf(key)?.Unit ?? ""),
            IsReference: QuantityOf(key)?.Source != "drawing" && !IsJudged(key)
        );

    private bool IsJudged(string key) =>
        !verification.KeepsSignedWording() && Inspection.Toleranced(verification).Contains(key);
}
