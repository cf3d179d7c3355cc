using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SpringQms.Documents.Cards;

/// <summary>
/// Puts the numbers into a stored formula. The formula is worked out as it is read, and is shown only if it gives the
/// stored value: a card never prints arithmetic that an auditor's calculator would contradict.
/// </summary>
public sealed partial class Substitution
{
    private const double Agreement = 1e-6;

    // Densities are given in kg/m³ and sizes in mm.
    private static readonly (double Factor, string Text)[] Scales = [(1, ""), (1e-9, "·10⁻⁹")];

    private static readonly (string Name, Func<double, double> Apply)[] Functions =
    [
        ("√", Math.Sqrt),
        ("∛", Math.Cbrt),
        ("ln ", Math.Log),
        ("cos ", angle => Math.Cos(double.DegreesToRadians(angle))),
        ("sin²", angle => Math.Pow(Math.Sin(double.DegreesToRadians(angle)), 2)),
        ("arctg", ratio => double.RadiansToDegrees(Math.Atan(ratio))),
    ];

    private readonly string formula;
    private readonly Dictionary<string, double> symbols;
    private readonly Language language;
    private readonly StringBuilder shown = new();
    private int at;

    private Substitution(string formula, Dictionary<string, double> symbols, Language language)
    {
        this.formula = formula;
        this.symbols = symbols;
        this.language = language;
    }

    /// <summary>Null for a value that is given, read from a table or solved for.</summary>
    public static string? Of(Quantity quantity, IEnumerable<Quantity> known, Language language)
    {
        var symbols = known
            .Where(other => other != quantity)
            .DistinctBy(other => other.Symbol)
            .ToDictionary(other => other.Symbol, other => other.Value);
        var end = quantity.Key.EndsWith("Max", StringComparison.Ordinal) ? "Rmmax" : "Rmmin";
        if (symbols.TryGetValue(end, out var strength))
        {
            symbols["Rm"] = strength;
        }

        // "…, c1 = 2·rh/d + 1" defines a letter for this formula alone.
        var parts = Definition().Split(quantity.Formula);
        foreach (var letter in parts.Skip(1).Chunk(2))
        {
            symbols[letter[0]] = new Substitution(letter[1], symbols, language).Read();
        }

        var formula = parts[0];
        var reader = new Substitution(formula, symbols, language);
        var value = reader.Read();
        var scale = Array.Find(Scales, scale =>
            Math.Abs(value * scale.Factor - quantity.Value) <= Agreement * Math.Abs(quantity.Value)
        );
        return scale.Text is null || symbols.ContainsKey(formula) ? null : reader.shown + scale.Text;
    }

    [GeneratedRegex(@", (\w+) = ")]
    private static partial Regex Definition();

    private double Read()
    {
        var value = Sum();
        return at == formula.Length ? value : double.NaN;
    }

    /// <summary>1 if it takes the operator, -1 if it takes its inverse, and otherwise 0.</summary>
    private int TakeOperator(string direct, string inverse)
    {
        if (Take(direct))
        {
            return 1;
        }

        return Take(inverse) ? -1 : 0;
    }

    private double Sum()
    {
        var value = Product();
        while (TakeOperator(" + ", " − ") is not 0 and var sign)
        {
            value += sign * Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Power();
        while (TakeOperator("·", "/") is not 0 and var exponent)
        {
            value *= Math.Pow(Power(), exponent);
        }

        return value;
    }

    private double Power()
    {
        if (Take("−"))
        {
            return -Power();
        }

        var value = Atom();
        foreach (var (raised, exponent) in new[] { ("²", 2), ("³", 3), ("⁴", 4) })
        {
            if (Take(raised))
            {
                return Math.Pow(value, exponent);
            }
        }

        return value;
    }

    private double Atom()
    {
        if (Take("("))
        {
            var inner = Sum();
            return Take(")") ? inner : double.NaN;
        }

        if (Take("min("))
        {
            var first = Sum();
            var second = Take(", ", "; ") ? Sum() : double.NaN;
            return Take(")") ? Math.Min(first, second) : double.NaN;
        }

        if (Array.Find(Functions, function => Take(function.Name)).Apply is { } apply)
        {
            return apply(Atom());
        }

        return Take("π") ? Math.PI : Operand();
    }

    private double Operand()
    {
        var word = string.Concat(
            formula.Skip(at).TakeWhile(letter => char.IsLetterOrDigit(letter) || letter is '.' or '′' or '[' or ']')
        );
        at += word.Length;
        var isKnown =
            symbols.TryGetValue(word, out var number)
            || double.TryParse(word, CultureInfo.InvariantCulture, out number);
        var value = isKnown ? number : double.NaN;
        var figure = Figures.Rounded(value)[language];
        shown.Append(value < 0 ? $"({figure})" : figure);
        Take("°");
        return value;
    }

    private bool Take(string mark, string? shownAs = null)
    {
        if (!formula.AsSpan(at).StartsWith(mark))
        {
            return false;
        }

        at += mark.Length;
        shown.Append(shownAs ?? mark);
        return true;
    }
}
