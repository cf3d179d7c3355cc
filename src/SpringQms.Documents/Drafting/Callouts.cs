using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Drafting;

/// <summary>A text on the drawing, with its number if it is inspected.</summary>
internal sealed record Callout(string Text, int? Number = null)
{
    public const double Balloon = 5.4;

    public double Width => DraftSheet.WidthOf(Text) + (Number is null ? 0 : Balloon);
}

internal enum DrawingPlace
{
    View,
    Diagram,
    Requirements,

    /// <summary>Not on the sheet: the control plan demands it.</summary>
    ControlPlan,
}

/// <summary>Something that the drawing demands. The key is null for a requirement in the drawing's own words.</summary>
internal sealed record NumberedDemand(int Number, string? Key, DrawingPlace Place, string Text);

/// <summary>Writes each size with the limits that a lot is judged by, and numbers what is inspected.</summary>
internal sealed class Callouts(DrawnSizes sizes, CardWords words)
{
    // A tolerance in per cent, a range or an angle with minutes would not be recognised as a nominal with deviations.
    private static readonly string[] OwnNotations = ["%", "…", "..", "÷", "′", "'", "’"];

    private readonly List<string> toleranced = [.. Inspection.Toleranced(sizes.Verification)];
    private readonly SortedDictionary<int, NumberedDemand> placed = [];
    private int others;

    public IReadOnlyList<NumberedDemand> Demands => [.. placed.Values];

    /// <summary>The toleranced characteristics that are not on the sheet yet.</summary>
    public IReadOnlyList<string> Unplaced =>
        [.. toleranced.Except(placed.Values.Select(demand => demand.Key).OfType<string>())];

    public Callout Size(string key, string prefix = "") => Place(key, DrawingPlace.View, prefix + Figure(key));

    /// <summary>A size written as an equation, with its symbol and its unit.</summary>
    public Callout Equation(string key, DrawingPlace place, bool withName = false)
    {
        var quantity = sizes.QuantityOf(key);
        var unit = quantity?.Unit ?? sizes.Verification.Find(key)?.Unit ?? Unit.Length.In(default);
        var name = withName || quantity is null ? Glossary.NameOf(key)[words.Language] : "";
        var shownUnit =
            unit == Unit.Coils.In(default) || (unit == Unit.Length.In(default) && place != DrawingPlace.Requirements)
                ? ""
                : words.UnitOf(unit);
        var figure = Figure(key);
        var tail = figure.Contains('°', StringComparison.Ordinal)
            ? ""
            : $" {shownUnit}".Replace(" °", "°", StringComparison.Ordinal);
        var star = figure.EndsWith('*') && quantity is not null ? "*" : "";
        var value = star == "" ? figure : figure.TrimEnd('*');
        var sign = value.StartsWith('≥') || value.StartsWith('≤') ? "" : "= ";
        return Place(key, place, $"{$"{name} {quantity?.Symbol}".Trim()}{star} {sign}{WithUnit(value, tail)}".Trim());
    }

    /// <summary>A requirement that is not a size of the card.</summary>
    public Callout Demand(string text, string? key = null)
    {
        var number = toleranced.Count + ++others;
        placed[number] = new(number, key, DrawingPlace.Requirements, text);
        return new(text, number);
    }

    /// <summary>A tolerance in per cent has no unit, so the unit follows the nominal: "1382 N ±10 %".</summary>
    private static string WithUnit(string figure, string unit)
    {
        var tolerance = figure.IndexOfAny(['±', '+', '-', '−', '(']);
        return figure.Contains('%', StringComparison.Ordinal) && tolerance > 0
            ? $"{figure[..tolerance].TrimEnd()}{unit} {figure[tolerance..]}"
            : figure + unit;
    }

    private Callout Place(string key, DrawingPlace place, string text)
    {
        var number = toleranced.IndexOf(key) + 1;
        if (number > 0)
        {
            placed.TryAdd(number, new(number, key, place, text));
        }

        return new(text, number > 0 ? number : null);
    }

    /// <summary>A deviation of zero is not written on a drawing.</summary>
    private string Written(Deviations tolerance) =>
        tolerance is { Lower: 0, Upper: not 0 } or { Lower: not 0, Upper: 0 }
            ? Figures.WithSign(tolerance.Lower + tolerance.Upper)[words.Language]
            : words.Of(tolerance);

    private string Figure(string key)
    {
        var held = sizes.Verification.Find(key);
        if (held is null || !toleranced.Contains(key))
        {
            var stated = held is { IsReference: true, Nominal: { } drawn }
                ? new SizeValue(TradeFigures.Round(drawn, held.Unit), IsReference: true)
                : (SizeValue?)null;
            return sizes.AngleWithMinutes(key)?[words.Language]
                ?? words.Of(sizes.Drawn(key) ?? stated ?? sizes.Written(key));
        }

        if (AsTheDrawingWritesIt(held) is { } written)
        {
            return written;
        }

        var limits = sizes.Verification.PrintedLimitsOf(held);
        if (held.Nominal is not { } exact || limits is not ({ } lower, { } upper))
        {
            return words.Of(limits);
        }

        var nominal = NominalOf(held, exact, lower, upper);
        var deviations = new Deviations(Math.Round(lower - nominal, 9), Math.Round(upper - nominal, 9));
        var isRounded = limits != new Limits(held.Lower, held.Upper);
        var isEven = isRounded && Limits.Compare(exact - held.Lower!.Value, held.Upper!.Value - exact) == 0;
        var even = Deviations.Symmetric(Math.Min(-deviations.Lower, deviations.Upper));
        return $"{words.Of(nominal, CardWords.ReadingDigits)} {Written(isEven ? even : deviations)}";
    }

    /// <summary>The drawn nominal. A calculated one is rounded, to the middle of its limits if they are even.</summary>
    private double NominalOf(Characteristic held, double exact, double lower, double upper)
    {
        const double nearMiddle = 0.01;
        if (SizeParser.Parse(sizes.TextOf(held.Key) ?? "")?.Nominal == exact)
        {
            return exact;
        }

        var middle = Math.Round((lower + upper) / 2, 9);
        var isEven =
            !sizes.Verification.KeepsSignedWording() && Math.Abs(middle - exact) <= nearMiddle * (upper - lower);
        return isEven ? middle : TradeFigures.Round(exact, held.Unit);
    }

    /// <summary>Null unless the drawing has a notation of its own for the very limits that are judged.</summary>
    private string? AsTheDrawingWritesIt(Characteristic held)
    {
        var text = sizes.TextOf(held.Key)?.Trim() ?? "";
        var isJudgedSo = SizeParser.Parse(text)?.Limits == new Limits(held.Lower, held.Upper);
        var hasOwnNotation = OwnNotations.Any(sign => text.Contains(sign, StringComparison.Ordinal));
        return isJudgedSo && hasOwnNotation ? WrittenFigures.Of(text)[words.Language] : null;
    }
}
