using System.Globalization;
using System.Text.RegularExpressions;

namespace SpringQms.Documents.Sheets;

/// <summary>One number that was typed with a unit, into a box that has a unit of its own.</summary>
public static partial class WrittenNumber
{
    private const int MaxLength = 60;

    // A sheet's "kg" is a force, so masses have a list of their own.
    private static readonly Dictionary<string, double> Kilograms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["kg"] = 1,
        ["кг"] = 1,
        ["t"] = 1000,
        ["т"] = 1000,
        ["g"] = 0.001,
        ["г"] = 0.001,
        ["lb"] = 0.45359237,
        ["lbs"] = 0.45359237,
    };

    private static readonly HashSet<string> Pieces = new(Synonyms.Of("lot=pieces"), StringComparer.OrdinalIgnoreCase);

    /// <summary>The bare number in the box's unit. Any other text stays as it is, for its reader to refuse.</summary>
    /// <param name="unit">The box's unit, in either language.</param>
    public static string In(string unit, string text)
    {
        if (
            text.Length > MaxLength
            || WithUnit().Match(text) is not { Success: true, Groups: [_, var figure, var typed] }
        )
        {
            return text;
        }

        var number = PlainNumber.Parse(figure.Value.Trim()) * Factor(typed.Value.TrimEnd('.'), unit);
        return number?.ToString("0.#########", CultureInfo.InvariantCulture) ?? text;
    }

    private static double? Factor(string from, string to)
    {
        if (Pieces.Contains(to))
        {
            return Pieces.Contains(from) ? 1 : null;
        }

        if (Kilograms.TryGetValue(to, out var ofBox))
        {
            return Kilograms.TryGetValue(from, out var ofText) ? ofText / ofBox : null;
        }

        return SheetUnit.Find(from) is { } typed && SheetUnit.Find(to) is { } own && typed.Quantity == own.Quantity
            ? typed.FactorTo(own.System) / own.Factor
            : null;
    }

    [GeneratedRegex(@"^([^\p{L}°]+)([\p{L}°].*)$")]
    private static partial Regex WithUnit();
}
