using SpringQms.Calculations.Units;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Permits;

namespace SpringQms.Documents.Cards;

/// <summary>How a deviation permit is put, on pages and papers alike.</summary>
public static class PermitWords
{
    /// <param name="units">Null for the drawing's.</param>
    public static string Of(this CardWords words, WidenedLimits limits, UnitSystem? units = null)
    {
        var (unit, factor) = units is { } system ? Unit.Restate(limits.Unit, system) : (limits.Unit, 1);
        var permitted = Shown(limits.Lower ?? limits.DrawnLower, limits.Upper ?? limits.DrawnUpper);
        var drawn = Shown(limits.DrawnLower, limits.DrawnUpper);
        return words.Translate($"{limits.Name}: {permitted} in place of {drawn}");

        string Shown(double? lower, double? upper) =>
            $"{words.Of(new Limits(lower * factor, upper * factor))} {words.UnitOf(unit)}".TrimEnd();
    }

    /// <summary>A certificate may go to anyone, so this names no customer.</summary>
    public static string Of(this CardWords words, PermitTerms terms) => string.Join("; ", words.ClausesOf(terms));

    internal static IEnumerable<string> ClausesOf(this CardWords words, PermitTerms terms)
    {
        string?[] clauses =
        [
            .. terms.Limits.Select(limits => words.Of(limits)),
            terms.Quantity is { } most ? words.Translate($"for at most {most} pcs") : null,
            terms.Until is { } last ? words.Translate($"for shipments until {words.Of(last)}") : null,
        ];
        return clauses.OfType<string>();
    }

    public static string Of(this CardWords words, Permit permit) =>
        words.Translate($"Deviation permit {permit.Number}. {words.Of(permit.Terms)}.");

    /// <summary>The numbers of the permits that springs rest on; null if they rest on none.</summary>
    public static string? PermitNumbers(this LotEvidence evidence) =>
        evidence.Permits is [] ? null : string.Join(", ", evidence.Permits.Select(one => one.Permit.Number));
}
