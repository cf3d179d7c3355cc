using System.Globalization;

namespace SpringQms.Calculations.Notation;

/// <summary>
/// Reads drawing notation: 38,5 +0,4/-0,2; 22±0,75; 3 (+0,03/-0,02); 572 +25%/-7,5%; 42°36′; 155…170; 64*; 65 max;
/// 38,5h14.
/// </summary>
public static class SizeParser
{
    internal const string DiameterSigns = "Øø⌀∅фФ";
    private const string Stars = "*∗";
    private const int MaxLength = 80;

    private static readonly string[] CoilWords = ["витков", "витка", "виток", "вит.", "вит", "coils", "coil"];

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
        var read = OneSidedLimits.Take(ref scanner) is var (limit, side)
            ? SizeValue.OneSided(limit, limit, side)
            : TakeSize(ref scanner);
        if (read is not { } size)
        {
            return null;
        }

        var countsCoils = !scanner.IsAtEnd && scanner.TakeWord(CoilWords);
        size = size with
        {
            IsReference = scanner.TakeAny(Stars) | size.IsReference,
            IsAngle = scanner.HasSeenAngle,
            CountsCoils = countsCoils,
        };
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
        if (
            TakeTolerance(ref scanner, nominal) is { } tolerance
            && scanner.IsAtEnd
            && tolerance.Lower <= tolerance.Upper
        )
        {
            return tolerance;
        }

        return null;
    }

    private static SizeValue? TakeSize(ref NotationScanner scanner)
    {
        scanner.TakeAny(DiameterSigns);
        var nominal = scanner.TakeSignedNumber();
        var isReference = scanner.TakeAny(Stars);
        if (scanner.TakeAny("…÷") || scanner.Take("...") || scanner.Take(".."))
        {
            var end = scanner.TakeSignedNumber();
            return new((nominal + end) / 2, Deviations.Symmetric((end - nominal) / 2), isReference);
        }

        var fit = IsoFits.Take(ref scanner, nominal);
        var written = scanner.TakeAny("(")
            ? TakeBracketed(ref scanner, nominal)
            : new SizeValue(nominal, TakeTolerance(ref scanner, nominal));
        if (written is not { } size)
        {
            return null;
        }

        // A fit's deviations may be repeated after it, and must then be its own.
        var ofFit = new SizeValue(nominal, fit);
        if (fit is not null && size.Tolerance is not null && size.Limits != ofFit.Limits)
        {
            return null;
        }

        return size with
        {
            Tolerance = fit ?? size.Tolerance,
            IsReference = isReference,
        };
    }

    private static SizeValue? TakeBracketed(ref NotationScanner scanner, double nominal)
    {
        var size = OneSidedLimits.Take(ref scanner) is var (limit, side)
            ? SizeValue.OneSided(nominal, limit, side)
            : new(nominal, TakeTolerance(ref scanner, nominal));
        return size.Tolerance is not null && scanner.TakeAny(")") ? size : null;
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
    private static double? TakeSigned(ref NotationScanner scanner, double nominal)
    {
        if (scanner.TakeSign() is { } sign)
        {
            return sign * TakeDeviation(ref scanner, nominal);
        }

        if (!scanner.IsAtDigit)
        {
            return null;
        }

        return scanner.TakeNumber() == 0 ? 0 : double.NaN;
    }

    private static double TakeDeviation(ref NotationScanner scanner, double nominal)
    {
        var number = scanner.TakeNumber();
        return scanner.TakeAny("%") ? number * nominal / 100 : number;
    }
}
