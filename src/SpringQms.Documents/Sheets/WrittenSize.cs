using System.Text.RegularExpressions;
using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Sheets;

/// <summary>A figure in drawing notation, without its unit. The unit is null where none is named.</summary>
internal sealed record Amount(string Text, SheetUnit? Unit);

/// <summary>
/// Parts a size as people write it into drawing notation and its unit: "370 Н ±10%", "от 38,3 до 38,9 мм",
/// "64 (справ.)", "370 Н (37,7 кгс)". Text that is not understood stays as it is, for its reader to refuse.
/// </summary>
internal static partial class WrittenSize
{
    private const int MaxLength = 120;
    private const string Number = @"[-−+]?[\d.,][\d\s.,°′']*?";

    // Drawings take a kgf for ten newtons, so the same force in both may differ by this share.
    private const double AgreementAcrossUnits = 0.03;

    /// <param name="outer">The unit that a heading such as "P2, Н (кгс)" gives the first figure.</param>
    /// <param name="inBrackets">The unit that such a heading gives the figure in brackets.</param>
    public static Result<Amount> Read(string text, SheetUnit? outer = null, SheetUnit? inBrackets = null)
    {
        if (text.Length > MaxLength)
        {
            return new Amount(text, null);
        }

        if (TwoFigures(text, outer, inBrackets) is var (first, second))
        {
            return Agree(first, second)
                ? first
                : new Fault(
                    InputCodes.Contradiction,
                    null,
                    Translate("the two values in the cell do not agree; correct one, or keep only one")
                );
        }

        return SizeParser.Parse(text) is { CountsCoils: false } ? new Amount(text, null) : OneFigure(text);
    }

    /// <summary>Whether the second figure says nothing that the first does not. Their units may differ.</summary>
    public static bool Agree(Amount first, Amount second)
    {
        var kept = SizeParser.Parse(first.Text)?.Times(first.Unit?.FactorTo(UnitSystem.Newton) ?? 1);
        var other = SizeParser.Parse(second.Text)?.Times(second.Unit?.FactorTo(UnitSystem.Newton) ?? 1);
        if (kept is not { } one || other is not { } two)
        {
            return first == second;
        }

        var isRounded = first.Unit?.Quantity is { } quantity && SheetUnit.DependsOnSystem(quantity);
        var share = isRounded && first.Unit != second.Unit ? AgreementAcrossUnits : 1e-3;
        var hasSameLimits =
            one.Tolerance is not null
            && one.OpenSide == two.OpenSide
            && IsNear(one.Lower, two.Lower)
            && IsNear(one.Upper, two.Upper);
        return IsNear(one.Nominal, two.Nominal) && (two.Tolerance is null || hasSameLimits);

        bool IsNear(double left, double right) =>
            Math.Abs(left - right) <= (first.Unit == second.Unit ? 1e-9 : share * Math.Abs(left));
    }

    /// <summary>A time without its "min" or «мин». One in any other unit stays as it is.</summary>
    public static string WithoutMinutes(string text) => Minutes().Replace(text, "");

    public static Text DoesNotConvertTo(Unit quantity) =>
        Translate($"its unit cannot be converted to {Unit.Name(quantity.In(UnitSystem.Newton))}; check the unit");

    private static (Amount First, Amount Second)? TwoFigures(string text, SheetUnit? outer, SheetUnit? inBrackets)
    {
        if (!text.EndsWith(')') || Bracketed().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var first = OneFigure(parts["outside"].Value + parts["outer"].Value).Value;
        var second = OneFigure(parts["inside"].Value + parts["inner"].Value).Value;
        if (first is null || second is null || SizeParser.Parse(second.Text) is null)
        {
            return null;
        }

        first = first with { Unit = first.Unit ?? (inBrackets is null ? null : outer) };
        second = second with { Unit = second.Unit ?? inBrackets };
        var isPair = first.Unit != second.Unit && first.Unit?.Quantity == second.Unit?.Quantity;
        return isPair ? (first, second) : null;
    }

    private static Result<Amount> OneFigure(string text)
    {
        var units = new HashSet<SheetUnit>();
        var bare = UnitAfterFigure().Replace(text, found => WithoutUnit(found, units));
        if (units.Count > 1)
        {
            var cause = Translate("it mixes units; write the size and its tolerance in one unit");
            return new Fault(InputCodes.Ambiguous, null, cause);
        }

        bare = Spaces().Replace(bare, " ").Trim();
        bare = GroupedDigits().Replace(bare, number => number.Value.Replace(number.Groups["mark"].Value, null));
        bare = Reference().Replace(bare, "${size}*");
        bare = RangeInWords().Replace(bare, "${from}…${to}");
        return new Amount(bare, units.FirstOrDefault());
    }

    // The second word is a part of the unit in "12 kgf mm", and is not in "65 mm max".
    private static string WithoutUnit(Match found, HashSet<SheetUnit> units)
    {
        var whole = SheetUnit.Find(found.Value);
        if ((whole ?? SheetUnit.Find(found.Groups["unit"].Value)) is not { } unit)
        {
            return found.Value;
        }

        units.Add(unit);
        return whole is null ? $"{found.Groups["word"].Value} " : " ";
    }

    [GeneratedRegex(@"^(?<outside>[^()]+)\((?<inside>[^()]*\d[^()]*)\)((?<outer>[^()\d]+)\((?<inner>[^()]+)\))?$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"(?<=\d)\s?(min(utes?|uten|s)?|мин(ут[аы]?)?)\b\.?", RegexOptions.IgnoreCase)]
    private static partial Regex Minutes();

    // A letter before digits is a fit, as in 29,5H12. Degrees and per cent belong to the notation.
    [GeneratedRegex(
        @"(?<=[\d)*%],?\s*)([(\[](?<unit>\p{L}[^()\[\]\s]*)[)\]]"
            + @"|(?<unit>°\s?[CС]|\p{L}+(\s?[·⋅∙•*×./-]\s?\p{L}+)?(\^?[23²³])?\.?)(?<word>\s\p{L}+)?)"
            + @"(?![\p{L}\d]|(?<!\s\p{L}+\s\p{L}+)\s\d{3})"
    )]
    private static partial Regex UnitAfterFigure();

    [GeneratedRegex(@"\s{2,}|\s(?=[*)])")]
    private static partial Regex Spaces();

    // A mark parts thousands for certain only if it comes twice, if another mark follows, or if it is an apostrophe.
    [GeneratedRegex(
        @"(?<![\d.,°])[1-9]\d{0,2}(?<mark>[.,'’])\d{3}"
            + @"((\k<mark>\d{3})*(?!\k<mark>)[.,]\d+|(\k<mark>\d{3})+|(?<=['’]\d{3}))(?![.,]?\d)"
    )]
    private static partial Regex GroupedDigits();

    // An approximate size is not inspected, so it counts as one for reference (our rule).
    [GeneratedRegex(
        @"^(?<size>.*?\d[^\p{L}*]*?)\*?[\s,]*\(?(справ(очн\p{L}*)?|спр|для справок|ref(erence)?|hilfsma(ß|ss))\.?\)?$"
            + @"|^(~|≈|ca\.|approx\.?)\s?(?<size>[^*]+)\*?$|^\((?<size>[Øø⌀]?[\d.,]+)\)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Reference();

    [GeneratedRegex(
        $@"^(от|from|von)?\s?(?<from>{Number})\s?(до|to|bis)\s?(?<to>{Number}\*?)(\s?включ\p{{L}}*\.?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex RangeInWords();
}
