using SpringQms.Documents.Cards;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Papers;

/// <summary>Wording for printed documents, which round as the trade does and ask for no missing figures.</summary>
internal static class PaperWords
{
    public static string Trade(this CardWords words, double? value, string unit, Limits beside = default) =>
        value is { } known ? TradeFigures.Of(known, unit, beside)[words.Language] : "";

    /// <summary>
    /// A quantity that a check judges has that check's digits, so that the two never seem to disagree.
    /// </summary>
    public static string Trade(this CardWords words, Quantity quantity, IEnumerable<Check> checks) =>
        checks
            .Where(check => check.Actual == quantity.Value)
            .Select(check => words.Trade(quantity.Value, quantity.Unit, new(check.Lower, check.Upper)))
            .DefaultIfEmpty(words.Trade(quantity.Value, quantity.Unit))
            .MaxBy(shown => shown.Length)!;

    /// <summary>A characteristic's name and unit; a load says where it is measured.</summary>
    /// <param name="name">Its name, where it may be a check of the plant's own, which no verification lists.</param>
    public static string CheckOf(this CardWords words, string key, Verification verification, Text? name = null)
    {
        if (verification.Find(key) is not { } measured)
        {
            return (name ?? Glossary.NameOf(key))[words.Language];
        }

        return words.WithUnit(measured.Name, measured.Unit) + words.PlaceOf(key, verification);
    }

    public static string LimitsOf(
        this CardWords words,
        string key,
        Verification verification,
        params IReadOnlyList<double> values
    ) => verification.Find(key) is { } measured ? words.Of(verification.PrintedLimitsOf(measured, values)) : "";

    public static string Range(this CardWords words, IReadOnlyList<double> values)
    {
        var ends = values is [] ? [] : new[] { values.Min(), values.Max() }.Distinct();
        return string.Join('…', ends.Select(value => words.Of(value, CardWords.ReadingDigits)));
    }

    /// <summary>
    /// A stored note without its sentences that ask for a figure, since a printed sheet takes no input.
    /// </summary>
    public static string Stated(this CardWords words, Text note)
    {
        var verb = words.Translate("give", context: "the verb of a prompt");
        var clauses = words
            .Tell(note)
            .Replace(". ", ".\0", StringComparison.Ordinal)
            .Replace("; ", ";\0", StringComparison.Ordinal)
            .Split('\0');
        var kept = string.Join(' ', clauses.Where(clause => !IsPrompt(clause)));
        return kept.EndsWith(';') ? $"{kept[..^1]}." : kept;

        bool IsPrompt(string clause) =>
            clause.StartsWith($"{verb} ", StringComparison.OrdinalIgnoreCase)
            || (words.Language == Language.Ru && clause.Contains($" {verb} ", StringComparison.Ordinal));
    }

    /// <summary>A row of the signatures, or none for a step that was not taken.</summary>
    public static Line[] Signed(this CardWords words, string meaning, Stamp? stamp, string? signedAs = null) =>
        stamp is null ? [] : [new([meaning, words.Signer(stamp, signedAs), words.Of(stamp.At)])];

    public static string DemoMark(this CardWords words) => words.Translate("DEMO DATA");
}
