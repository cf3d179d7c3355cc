using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SpringQms.Calculations;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;

namespace SpringQms.Documents.Cards;

/// <summary>
/// Puts the numbers into a stored formula. The formula is worked out as it is read, and is shown only if it gives the stored value:
/// a card never prints arithmetic that an auditor's calculator would contradict.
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
        if (
            symbols.TryGetValue(
                quantity.Key.EndsWith("Max", StringComparison.Ordinal) ? "Rmmax" : "Rmmin",
                out var strength
            )
        )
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

    private double Read() => Sum() is var value && at == formula.Length ? value : double.NaN;

    private double Sum()
    {
        var value = Product();
        while (
            (
                Take(" + ") ? 1
                : Take(" − ") ? -1
                : 0
            )
                is not 0
                    and var sign
        )
        {
            value += sign * Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Power();
        while (
            (
                Take("·") ? 1
                : Take("/") ? -1
                : 0
            )
                is not 0
                    and var exponent
        )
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

        return Math.Pow(
            Atom(),
            Take("²") ? 2
                : Take("³") ? 3
                : Take("⁴") ? 4
                : 1
        );
    }

    private double Atom()
    {
        if (Take("("))
        {
            return Sum() is var inner && Take(")") ? inner : double.NaN;
        }

        if (Take("min("))
        {
            if (Sum() is var first && Take(", ", "; ") && Sum() is var second && Take(")"))
            {
                return Math.Min(first, second);
            }

            return double.NaN;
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
        var value =
            symbols.TryGetValue(word, out var number) || double.TryParse(word, CultureInfo.InvariantCulture, out number)
                ? number
                : double.NaN;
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
