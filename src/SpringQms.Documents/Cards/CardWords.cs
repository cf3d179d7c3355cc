using SpringQms.Calculations;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Cards;

/// <summary>The words of a card, in one language.</summary>
public sealed class CardWords(Language language)
{
    // Stored results cite clauses and write formulas in English; these are the only words in them.
    private static readonly (string English, string Russian)[] Citation =
    [
        ("RTM", "РТМ"), ("GOST", "ГОСТ"), ("OST", "ОСТ"), ("MU", "МУ"), ("table", "табл."), ("appendix", "прил."), ("drawing", "чертёж"),
        ("given", "задано"),
        ("plant", "завод"),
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

    public string Of(HeldTolerance held) => held.Lower == -held.Upper
        ? $"±{Figures.Rounded(held.Upper)[language]}"
        : $"{Figures.WithSign(held.Upper)[language]}/{Figures.WithSign(held.Lower)[language]}";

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
}
