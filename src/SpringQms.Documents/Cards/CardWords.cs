using System.Globalization;
using System.Text.RegularExpressions;
using SpringQms.Calculations.Design;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Settings;

namespace SpringQms.Documents.Cards;

/// <summary>The words of a card, in one language.</summary>
public sealed partial class CardWords(Language language)
{
    /// <summary>Enough for any gauge, so that a reading is shown as it was recorded.</summary>
    public const int ReadingDigits = 7;

    private const int LimitDigits = 6;

    public Language Language => language;

    /// <summary>The plant whose time is shown.</summary>
    public PlantDetails Plant { get; init; } = new();

    /// <summary>Users' full names, by the keys of their streams.</summary>
    public IReadOnlyDictionary<string, string> FullNames { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether reworded phrases are given as <see cref="SignedWording"/> has them.</summary>
    private bool IsAsSigned { get; init; }

    [Obsolete("Index a Text by Language.")]
    public string Say(string english, string russian) => new Text(english, russian)[language];

    public string UnitOf(string unit) => unit == Unit.Ratio.In(default) ? "" : Unit.Name(unit)[language];

    /// <summary>
    /// A quantity that a check judges is shown to that check's digits, so that the two never seem to disagree.
    /// </summary>
    public string ValueOf(Quantity quantity, IEnumerable<Check> checks)
    {
        var digits = checks
            .Where(check => check.Actual == quantity.Value || check.Limit == quantity.Value)
            .Select(check => check.Digits)
            .DefaultIfEmpty(Figures.UsualDigits);
        return Figures.Rounded(quantity.Value, digits.Max())[language];
    }

    /// <summary>The symbol, its formula, and the formula with its numbers put in.</summary>
    public string Working(Quantity quantity, IEnumerable<Quantity> known)
    {
        var symbol = Cite(quantity.Symbol);
        if (quantity.Formula == "given")
        {
            return symbol;
        }

        var formula = language == Language.Ru ? DecimalPoint().Replace(Cite(quantity.Formula), ",") : quantity.Formula;
        var definesLetters = formula.Contains(" = ", StringComparison.Ordinal);
        if (Substitution.Of(quantity, known, language) is not { } numbers)
        {
            return definesLetters ? $"{symbol}: {formula}" : $"{symbol} = {formula}";
        }

        return definesLetters ? $"{symbol} = {formula}; {symbol} = {numbers}" : $"{symbol} = {formula} = {numbers}";
    }

    /// <summary>A note or a fault for people, with the fields that it names called as on the form.</summary>
    public string Tell(Text message) =>
        QuotedOrKey().Replace(Of(message), found => found.Groups["key"].Success ? AsOnForm(found.Value) : found.Value);

    public string WithUnit(Text name, string unit)
    {
        if (UnitOf(unit) is { Length: > 0 } written && unit != Unit.Coils.In(default))
        {
            return $"{Of(name)}, {written}";
        }

        return Of(name);
    }

    /// <summary>The material, with the class if the drawing has one.</summary>
    public string MaterialOf(Drawing drawing) =>
        drawing.Material?.Designation + (drawing.SpringClass is { } stated ? $"; {Translate("class")} {stated}" : "");

    /// <summary>Null for a part without a calculation, even if its drawing names a method.</summary>
    public string? MethodOf(Drawing drawing) => Spring.IsCalculated(drawing) ? Of(Terms.Of(drawing.Method!)) : null;

    public string Of(Rejection rejection) =>
        rejection.IsClassless
            ? $"{Translate("Nothing fits")}."
            : $"{Translate("Nothing fits in class")} {rejection.SpringClass}.";

    public string NameOf(Check check) =>
        Of(check.Name) + (check.Sample is { } sample ? $", {Translate("sample")} {sample}" : "");

    public string Conclusion(Assessment assessment) => Conclusion(assessment.Conclusion);

    public string Conclusion(Conclusion conclusion) => $"{Translate("Conclusion")}: {Of(conclusion)}.";

    /// <summary>What the conclusion is drawn from. Cards of methods 1 and 2 keep the line that was signed.</summary>
    public string Grounds(Assessment assessment) =>
        !assessment.Verification.KeepsSignedWording()
            ? this.Statement(assessment)
            : $"{Translate("Verdict")}: {OfChecks(assessment.Verification.Verdict)}. "
                + $"{Translate("Tolerance check")}: {Of(assessment.ToleranceCheck.Outcome)}.";

    /// <summary>A drawing's verdict says only that no check failed, so in Russian it must not read as fit.</summary>
    public string OfChecks(Verdict verdict) =>
        verdict == Verdict.Pass ? Translate("PASS", context: "checks") : Translate("FAIL", context: "checks");

    public string Of(Conclusion conclusion) => Of(Terms.Of(conclusion));

    public string Of(double? value, int digits = Figures.UsualDigits) =>
        value is { } known ? Figures.Rounded(known, digits)[language] : "";

    public string WithSign(double? value) => value is { } known ? Figures.WithSign(known, 3)[language] : "";

    public string Of(DateOnly day) => day.ToString(Translate("yyyy-MM-dd"), CultureInfo.InvariantCulture);

    /// <summary>In the plant's time, with its offset, so that a paper means the same wherever it is read.</summary>
    public string Of(DateTimeOffset moment)
    {
        var local = Plant.Local(moment);
        var offset =
            local.Offset == TimeSpan.Zero
                ? ""
                : local.ToString(local.Offset.Minutes == 0 ? "%z" : "zzz", CultureInfo.InvariantCulture);
        return $"{DayOf(moment)} {local.ToString("HH:mm:ss", CultureInfo.InvariantCulture)} UTC{offset}";
    }

    public string DayOf(DateTimeOffset moment) => Of(Plant.DayOf(moment));

    public string Of(Limits limits) =>
        limits switch
        {
            (null, null) => "",
            (_, null) => $"≥ {Of(limits.Lower, LimitDigits)}",
            (null, _) => $"≤ {Of(limits.Upper, LimitDigits)}",
            _ => $"{Of(limits.Lower, LimitDigits)}…{Of(limits.Upper, LimitDigits)}",
        };

    public string Of(SizeValue size)
    {
        var degrees = size.IsAngle ? "°" : "";
        var star = size.IsReference ? "*" : "";
        if (size.OpenSide == OpenSide.None)
        {
            return $"{Of(size.Nominal)}{degrees}{(size.Tolerance is { } own ? $" {Of(own)}" : "")}{star}";
        }

        var limit = Of(size.Limits) + degrees;
        return (size.Lower == size.Upper ? limit : $"{Of(size.Nominal)}{degrees} ({limit})") + star;
    }

    public string Of(HeldTolerance held) => Of(new Deviations(held.Lower, held.Upper));

    public string Of(Deviations tolerance) =>
        tolerance.Lower == -tolerance.Upper
            ? $"±{Of(tolerance.Upper)}"
            : $"{Figures.WithSign(tolerance.Upper)[language]}/{Figures.WithSign(tolerance.Lower)[language]}";

    public string Of(Verdict verdict) =>
        verdict == Verdict.Pass ? Translate("PASS", context: "verdict") : Translate("FAIL", context: "verdict");

    public string Of(Outcome outcome) =>
        outcome switch
        {
            Outcome.Pass => Translate("PASS", context: "one check"),
            Outcome.Warn => Translate("WARN"),
            Outcome.Fail => Translate("FAIL", context: "one check"),
            _ => Translate("not run"),
        };

    public string Of(ToleranceOutcome outcome) =>
        outcome switch
        {
            ToleranceOutcome.Consistent => Translate("CONSISTENT"),
            ToleranceOutcome.Tightened => Translate("TIGHTENED"),
            ToleranceOutcome.Infeasible => Translate("INFEASIBLE"),
            _ => Translate("not run"),
        };

    public string Of(ToleranceOrigin origin) =>
        origin switch
        {
            ToleranceOrigin.Drawing => Translate("from the drawing"),
            ToleranceOrigin.Standard => Translate("from the standard"),
            ToleranceOrigin.Stated => Translate("held by the shop"),
            ToleranceOrigin.ForSorting => Translate("to keep scrap low at sorting"),
            _ => Translate("the widest that keeps the load within its limits"),
        };

    /// <summary>The words to print this card with: those that it was signed with, if they are not today's.</summary>
    internal CardWords For(Verification card) =>
        new(language)
        {
            Plant = Plant,
            FullNames = FullNames,
            IsAsSigned = card.KeepsSignedWording(),
        };

    /// <summary>A name or a phrase. Whatever a card prints must come through here or through Translate.</summary>
    internal string Of(Text words) => Worded(words)[language];

    internal string Translate(Phrase english, string? context = null)
    {
        var template = Worded(Russian.Catalogue.Find(english.Template, context));
        return english.Fill(template.En, template.Ru)[language];
    }

    private Text Worded(Text today) => IsAsSigned ? SignedWording.Of(today) : today;

    private string AsOnForm(string path)
    {
        var name = FieldNames.NameOf(path);
        var hasNoName = name.En == name.Ru;
        var isEnglishWord = language == Language.En && path.All(char.IsAsciiLetterLower);
        return hasNoName || isEnglishWord ? path : Translate($"“{Of(name)}”");
    }

    // Quoted text is the user's own, and is left alone. So is what stands in a file's name, an address or a flag.
    [GeneratedRegex(
        @"""[^""]*""|«[^»]*»|“[^”]*”|(?<![\w./-])(?<key>[a-z]{3}[a-zA-Z0-9]*(\.[a-z][a-zA-Z0-9]+)*)(?![\w/-])"
    )]
    private static partial Regex QuotedOrKey();

    [GeneratedRegex(@"(?<=\d)\.(?=\d)")]
    private static partial Regex DecimalPoint();
}
