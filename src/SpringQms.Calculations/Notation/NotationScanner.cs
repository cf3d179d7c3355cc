using System.Globalization;

namespace SpringQms.Calculations.Notation;

/// <summary>
/// Steps through drawing notation. Each Take passes over spaces, and moves on only if it finds what it looks for.
/// </summary>
internal ref struct NotationScanner(string text)
{
    private const string Dashes = "-−–—‑‐‒";
    private const string MinuteMarks = "'′’";

    private ReadOnlySpan<char> rest = text.AsSpan().Trim();

    public bool HasSeenAngle { get; private set; }

    public readonly bool IsAtEnd => rest.IsEmpty;

    public readonly bool IsAtDigit => DigitsAt(rest, 0) > 0;

    public bool TakeAny(string signs) =>
        rest is [var next, ..] && signs.Contains(next, StringComparison.Ordinal) && Skip(1);

    /// <summary>A dash in the word stands for any dash.</summary>
    public bool Take(string word)
    {
        for (var at = 0; at < word.Length; at++)
        {
            if (
                at >= rest.Length
                || !(word[at] == '-' ? Dashes.Contains(rest[at], StringComparison.Ordinal) : rest[at] == word[at])
            )
            {
                return false;
            }
        }

        return Skip(word.Length);
    }

    /// <summary>The first of the words that stands here, in any case. A space in a word stands for any space.</summary>
    public bool TakeWord(params ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (IsAt(word))
            {
                return Skip(word.Length);
            }
        }

        return false;
    }

    public double TakeSignedNumber() => (TakeSign() ?? 1) * TakeNumber();

    public int? TakeSign()
    {
        if (TakeAny("+"))
        {
            return 1;
        }

        return TakeAny(Dashes) ? -1 : null;
    }

    /// <summary>
    /// A decimal, or degrees, minutes and seconds. NaN if there is none, or for 60 minutes or seconds and more.
    /// </summary>
    public double TakeNumber()
    {
        var number = TakeDecimal();
        if (TakeAny("°º˚"))
        {
            HasSeenAngle = true;
            return TakeMarked(MinuteMarks) is { } minutes ? number + FromMinutes(minutes) : number;
        }

        return TakeAny(MinuteMarks) ? FromMinutes(number) : number;
    }

    private static int DigitsAt(ReadOnlySpan<char> text, int from) =>
        text[from..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? count : text.Length - from;

    private readonly bool IsAt(string word)
    {
        if (rest.Length < word.Length)
        {
            return false;
        }

        for (var at = 0; at < word.Length; at++)
        {
            var isSame = word[at] == ' ' ? char.IsWhiteSpace(rest[at]) : char.ToLowerInvariant(rest[at]) == word[at];
            if (!isSame)
            {
                return false;
            }
        }

        return true;
    }

    private double FromMinutes(double minutes)
    {
        HasSeenAngle = true;
        var seconds = TakeMarked("\"″”") ?? 0;
        return minutes < 60 && seconds < 60 ? minutes / 60 + seconds / 3600 : double.NaN;
    }

    // A number is left alone if the mark does not follow: it may begin a tolerance.
    private double? TakeMarked(string marks)
    {
        var before = rest;
        var number = TakeDecimal();
        if (TakeAny(marks))
        {
            return number;
        }

        rest = before;
        return null;
    }

    // Accepts either decimal mark, spaces between groups of three digits, and .012 without its zero.
    private double TakeDecimal()
    {
        var end = DigitsAt(rest, 0);
        if (end == 0 && rest is not ['.' or ',', >= '0' and <= '9', ..])
        {
            return double.NaN;
        }

        var isGrouped = end <= 3;
        while (isGrouped && end < rest.Length && char.IsWhiteSpace(rest[end]) && DigitsAt(rest, end + 1) == 3)
        {
            end += 4;
        }

        end += rest[end..] is ['.' or ',', >= '0' and <= '9', ..] ? 1 + DigitsAt(rest, end + 1) : 0;
        var exponent = rest[end..] switch
        {
            ['e' or 'E', '+' or '-', >= '0' and <= '9', ..] => 2,
            ['e' or 'E', >= '0' and <= '9', ..] => 1,
            _ => 0,
        };
        end += exponent == 0 ? 0 : exponent + DigitsAt(rest, end + exponent);

        Span<char> plain = stackalloc char[end];
        var length = 0;
        foreach (var sign in rest[..end])
        {
            plain[length] = sign == ',' ? '.' : sign;
            length += char.IsWhiteSpace(sign) ? 0 : 1;
        }

        Skip(end);
        return double.Parse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    private bool Skip(int count)
    {
        rest = rest[count..].TrimStart();
        return true;
    }
}
