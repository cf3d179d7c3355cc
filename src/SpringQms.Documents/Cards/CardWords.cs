using System.Globalization;
using System.Text.RegularExpressions;
using SpringQms.Calculations;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Fields;

namespace SpringQms.Documents.Cards;

/// <summary>The words of a card, in one language.</summary>
public sealed partial class CardWords(Language language)
{
    /// <summary>Enough for any gauge, so that a reading is shown as it was recorded.</summary>
    public const int ReadingDigits = 7;

    private const int LimitDigits = 6;

    // Stored results cite clauses and write formulas in English; these are the only words in them.
    private static readonly (string English, string Russian)[] Citation =
    [
        ("RTM", "РТМ"), ("GOST", "ГОСТ"), ("OST", "ОСТ"), ("MU", "МУ"), ("table", "табл."), ("appendix", "прил."), ("drawing", "чертёж"),
        ("given", "задано"),
        ("plant", "завод"), ("elastica", "эластика"), ("Kaverin, Pokhabov", "Каверин, Похабов"),
        ("need", "задание"), ("target", "цель"), ("treated", "после т/о"), ("coiled", "навитой"), ("trial", "опытной"), ("before", "до"), ("after", "после"),
    ];

    public Language Language => language;

    public string Say(string english, string russian) => language == Language.Ru ? russian : english;

    public string Cite(string text) =>
        language == Language.En ? text : Citation.Aggregate(text, (cited, word) => cited.Replace(word.English, word.Russian, StringComparison.Ordinal));

    public string UnitOf(string unit) => unit == Unit.Ratio.In(default) ? "" : Unit.Name(unit)[language];

    /// <summary>A quantity that a check judges is shown to that check's digits, so that the two never seem to disagree.</summary>
    public string ValueOf(Quantity quantity, IEnumerable<Check> checks)
    {
        var digits = checks.Where(check => check.Actual == quantity.Value || check.Limit == quantity.Value).Select(check => check.Digits)
            .DefaultIfEmpty(Figures.UsualDigits);
        return Figures.Rounded(quantity.Value, digits.Max())[language];
    }

    /// <summary>The symbol, its formula, and the formula with its numbers put in.</summary>
    public string Working(Quantity quantity, IEnumerable<Quantity> known)
    {
        var formula = language == Language.Ru ? DecimalPoint().Replace(Cite(quantity.Formula), ",") : quantity.Formula;
        return quantity.Formula == "given" ? quantity.Symbol
            : Substitution.Of(quantity, known, language) is { } numbers
                ? $"{quantity.Symbol} = {formula}{(formula.Contains(" = ", StringComparison.Ordinal) ? $"; {quantity.Symbol}" : "")} = {numbers}"
            : formula.Contains(" = ", StringComparison.Ordinal) ? $"{quantity.Symbol}: {formula}"
            : $"{quantity.Symbol} = {formula}";
    }

    /// <summary>A note or a fault for people, with the fields that it names called as on the form.</summary>
    public string Tell(Text message) => FieldPath().Replace(message[language], path =>
        FieldNames.NameOf(path.Value) is var name && !path.Value.EndsWith(name.En, StringComparison.Ordinal)
            ? Say($"“{name.En}”", $"«{name.Ru}»")
            : path.Value);

    public string WithUnit(Text name, string unit) =>
        UnitOf(unit) is { Length: > 0 } written && unit != Unit.Coils.In(default) ? $"{name[language]}, {written}" : name[language];

    public string NameOf(Check check) => check.Name[language] + (check.Sample is { } sample ? $", {Say("sample", "образец")} {sample}" : "");

    public string Conclusion(Assessment assessment) => Conclusion(assessment.Conclusion);

    public string Conclusion(Conclusion conclusion) => $"{Say("Conclusion", "Заключение")}: {Of(conclusion)}.";

    /// <summary>What the conclusion is drawn from.</summary>
    public string Grounds(Assessment assessment) =>
        $"{Say("Verdict", "Проверки")}: {OfChecks(assessment.Verification.Verdict)}. "
        + $"{Say("Tolerance check", "Поверка допусков")}: {Of(assessment.ToleranceCheck.Outcome)}.";

    /// <summary>A drawing's verdict says only that no check failed, so in Russian it must not read as fit.</summary>
    public string OfChecks(Verdict verdict) => verdict == Verdict.Pass ? Say("PASS", "нарушений нет") : Say("FAIL", "есть нарушения");

    public string Of(Conclusion conclusion) => Terms.Of(conclusion)[language];

    public string Of(double? value, int digits = Figures.UsualDigits) => value is { } known ? Figures.Rounded(known, digits)[language] : "";

    public string WithSign(double? value) => value is { } known ? Figures.WithSign(known, 3)[language] : "";

    public string Of(DateOnly day) => day.ToString(Say("yyyy-MM-dd", "dd.MM.yyyy"), CultureInfo.InvariantCulture);

    public string Of(DateTimeOffset moment) =>
        $"{Of(DateOnly.FromDateTime(moment.UtcDateTime))} {moment.UtcDateTime.ToString("HH:mm:ss", CultureInfo.InvariantCulture)} UTC";

    public string Of(Limits limits) => limits switch
    {
        (null, null) => "",
        (_, null) => $"≥ {Of(limits.Lower, LimitDigits)}",
        (null, _) => $"≤ {Of(limits.Upper, LimitDigits)}",
        _ => $"{Of(limits.Lower, LimitDigits)}…{Of(limits.Upper, LimitDigits)}",
    };

    public string Of(SizeValue size)
    {
        var (degrees, star) = (size.IsAngle ? "°" : "", size.IsReference ? "*" : "");
        if (size.OpenSide == OpenSide.None)
        {
            return $"{Of(size.Nominal)}{degrees}{(size.Tolerance is { } own ? $" {Of(own)}" : "")}{star}";
        }

        var limit = Of(size.Limits) + degrees;
        return (size.Lower == size.Upper ? limit : $"{Of(size.Nominal)}{degrees} ({limit})") + star;
    }

    public string Of(HeldTolerance held) => Of(new Deviations(held.Lower, held.Upper));

    public string Of(Deviations tolerance) => tolerance.Lower == -tolerance.Upper
        ? $"±{Of(tolerance.Upper)}"
        : $"{Figures.WithSign(tolerance.Upper)[language]}/{Figures.WithSign(tolerance.Lower)[language]}";

    public string Of(Verdict verdict) => verdict == Verdict.Pass ? Say("PASS", "ГОДЕН") : Say("FAIL", "НЕ ГОДЕН");

    public string Of(Outcome outcome) => outcome switch
    {
        Outcome.Pass => Say("PASS", "норма"),
        Outcome.Warn => Say("WARN", "внимание"),
        Outcome.Fail => Say("FAIL", "НАРУШЕНО"),
        _ => Say("not run", "не проверено"),
    };

    public string Of(ToleranceOutcome outcome) => outcome switch
    {
        ToleranceOutcome.Consistent => Say("CONSISTENT", "допуски согласованы"),
        ToleranceOutcome.Tightened => Say("TIGHTENED", "допуски ужесточены"),
        ToleranceOutcome.Infeasible => Say("INFEASIBLE", "ДОПУСКИ НЕВЫПОЛНИМЫ"),
        _ => Say("not run", "не проверено"),
    };

    public string Of(ToleranceOrigin origin) => origin switch
    {
        ToleranceOrigin.Drawing => Say("from the drawing", "по чертежу"),
        ToleranceOrigin.Standard => Say("from the standard", "по стандарту"),
        ToleranceOrigin.Stated => Say("held by the shop", "выдерживается цехом"),
        _ => Say("the widest that fits", "наибольший возможный"),
    };

    // Quoted text is the user's own, and is left alone.
    [GeneratedRegex(@"(?<![\w""«.])[a-z]+((\.[a-z]{2}|[A-Z])[a-zA-Z0-9]+)+")]
    private static partial Regex FieldPath();

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();
}
