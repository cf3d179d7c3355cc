using System.Text.RegularExpressions;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Reads a heading that names a load by where it is taken: "Load at 42.3 mm", «P2 при H2», "Moment bei 45°".
/// </summary>
internal sealed partial class LoadPoints(Verification verification)
{
    // Our rule: a position is the card's if it differs by no more than rounding to a tenth does.
    private const double SamePosition = 0.0501;

    private static readonly int[] Points = [1, 2, 3];

    // "at", a word for what is held, its symbol and its value, of which most may be left out, perhaps in brackets.
    private static readonly Regex Position = new(
        $"""
        [\s,]*(?<open>\()?
        ((@|\b({Synonyms.Pattern("position=at")})\b)\s*|(?=\b[HLН][1-3]?\s*=))
        ((an?|the|der|einer)\s+)?
        ((?<deflection>{Synonyms.Pattern("position=deflection")})|(?<length>{Synonyms.Pattern("position=length")}))?
        \s*(of\s+)?
        ((?<symbol>[HLНsfφ][1-3]?)\s*=?\s*)?
        ((?<number>[0-9]+([.,][0-9]+)?)\s*(?<unit>({Synonyms.Pattern("position=unit")})\b\.?|["″°])?|(?<=[1-3]\s*))
        (?(open)\s*\))
        """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    );

    private static readonly Regex Torque = new(
        $@"\b({Synonyms.Pattern("position=moment")})\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Null if the text is no such heading.</summary>
    public Heading? Read(string text, Func<string, Heading?> readName)
    {
        if (Position.Match(text) is not { Success: true } position || position.Index == 0)
        {
            return null;
        }

        var load = text.Remove(position.Index, position.Length).Insert(position.Index, " ").Trim();
        var point = PointAt(position);
        var heading = Named(load, point ?? 1, readName);
        if (heading is not { Keys: [var key] } || !IsLoad(key))
        {
            return heading?.Ambiguity is null ? null : heading;
        }

        if (point is not null && key.EndsWith($"{point}", StringComparison.Ordinal))
        {
            return heading;
        }

        var where = FaultList.Quote(position.Value.Trim(' ', ',', '(', ')'));
        return new([], ColumnRole.Remark)
        {
            Objection = Translate($"not read, because the card does not specify this load \"{where}\""),
        };
    }

    private static bool IsLoad(string key) => key[..^1] is "force" or "moment";

    /// <summary>A load without a number of its own takes the point's.</summary>
    private static Heading? Named(string load, int point, Func<string, Heading?> readName)
    {
        var text = PointNumber().Replace(ForceSymbol().Replace(load, "P"), "");
        if (readName(text) is { Keys: [var key] } numbered && IsLoad(key))
        {
            return numbered;
        }

        // The card may have no first point, so a position that is none of its own is tried with each.
        var symbol = Torque.IsMatch(text) ? 'M' : 'P';
        var words = BareSymbol().Replace(text, "").Trim();
        return Points
            .Prepend(point)
            .Select(number => readName($"{symbol}{number} {words}".Trim()))
            .FirstOrDefault(heading => heading is not null);
    }

    private int? PointAt(Match position)
    {
        var symbol = position.Groups["symbol"].Value;
        var isDeflection = position.Groups["deflection"].Success || symbol is ['s' or 'S' or 'f', ..];
        var isLength = !isDeflection && (position.Groups["length"].Success || symbol != "");
        string[] kinds =
            isDeflection ? ["deflection", "angle"]
            : isLength ? ["length", "angle"]
            : ["length", "angle", "deflection"];
        if (PlainNumber.Parse(position.Groups["number"].Value) is not { } number)
        {
            return symbol is [_, >= '1' and <= '3' and var digit] ? digit - '0' : null;
        }

        var unit = position.Groups["unit"].Value;
        var stated = number * (SheetUnit.Find(unit is "\"" or "″" ? "in" : unit)?.Factor ?? 1);
        var isAngle = SheetUnit.Find(unit)?.Quantity == Unit.Angle;
        var near =
            from kind in kinds
            where unit == "" || isAngle == (kind == "angle")
            from point in Points
            where Math.Abs(verification.Quantities.ValueOf($"{kind}{point}") - stated ?? 1) <= SamePosition
            select (int?)point;
        return near.FirstOrDefault();
    }

    // The position says which point it is; "Load 1" may be only the first that the sheet lists.
    [GeneratedRegex(@"\s+[#№]?[1-3]\b")]
    private static partial Regex PointNumber();

    // At a given position, F can only be a force.
    [GeneratedRegex(@"\bF(?=[1-3]?\b)")]
    private static partial Regex ForceSymbol();

    [GeneratedRegex(@"\b[PРMМ]\b")]
    private static partial Regex BareSymbol();
}
