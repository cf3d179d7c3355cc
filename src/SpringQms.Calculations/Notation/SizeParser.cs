using System.Globalization;

namespace SpringQms.Calculations.Notation;

/// <summary>Reads drawing notation: 38,5 +0,4/-0,2; 22±0,75; 3 (+0,03/-0,02); 572 +25%/-7,5%; 42°36′; 155…170; 64*.</summary>
public static class SizeParser
{
    private const int MaxLength = 80;

    /// <summary>Null when the text is not notation.</summary>
    public static SizeValue? Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            return null;
        }

        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain))
        {
            return new(plain);
        }

        var scanner = new NotationScanner(text);
        scanner.TakeAny("Øø⌀∅фФ");
        var nominal = (scanner.TakeSign() ?? 1) * scanner.TakeNumber();
        var isReference = scanner.TakeAny("*∗");
        Deviations? tolerance;
        if (scanner.TakeAny("…÷") || scanner.Take("...") || scanner.Take(".."))
        {
            var end = scanner.TakeNumber();
            (nominal, tolerance) = ((nominal + end) / 2, Deviations.Symmetric((end - nominal) / 2));
        }
        else
        {
            var isBracketed = scanner.TakeAny("(");
            tolerance = TakeTolerance(ref scanner, nominal);
            if (isBracketed && (tolerance is null || !scanner.TakeAny(")")))
            {
                return null;
            }
        }

        var size = new SizeValue(nominal, tolerance, scanner.TakeAny("*∗") | isReference, scanner.HasSeenAngle);
        return scanner.IsAtEnd && size.Lower <= size.Upper ? size : null;
    }

    /// <summary>A tolerance that stands alone: 0,2 and ±0,2 alike, or +0,03/-0,02.</summary>
    public static Deviations? ParseTolerance(string text, double nominal)
    {
        if (Parse(text) is { Tolerance: null, IsReference: false } bare && !text.TrimStart().StartsWith('+'))
        {
            return Deviations.Symmetric(bare.Nominal);
        }

        var scanner = new NotationScanner(text.Length > MaxLength ? "" : text);
        return TakeTolerance(ref scanner, nominal) is { } tolerance && scanner.IsAtEnd && tolerance.Lower <= tolerance.Upper ? tolerance : null;
    }

    // What cannot be read comes out as NaN, which fails the callers' comparison of the two ends.
    private static Deviations? TakeTolerance(ref NotationScanner scanner, double nominal)
    {
        if (scanner.TakeAny("±") || scanner.Take("+/-") || scanner.Take("+-"))
        {
            return Deviations.Symmetric(TakeDeviation(ref scanner, nominal));
        }

        if (TakeSigned(ref scanner, nominal) is not { } first)
        {
            return null;
        }

        var hasSlash = scanner.TakeAny("/");
        var second = TakeSigned(ref scanner, nominal) ?? (hasSlash || first == 0 ? double.NaN : 0);
        return new(Math.Min(first, second), Math.Max(first, second));
    }

    // Only zero may go without its sign.
    private static double? TakeSigned(ref NotationScanner scanner, double nominal) =>
        scanner.TakeSign() is { } sign ? sign * TakeDeviation(ref scanner, nominal)
        : scanner.IsAtDigit ? (scanner.TakeNumber() == 0 ? 0 : double.NaN)
        : null;

    private static double TakeDeviation(ref NotationScanner scanner, double nominal)
    {
        var number = scanner.TakeNumber();
        return scanner.TakeAny("%") ? number * nominal / 100 : number;
    }
}
