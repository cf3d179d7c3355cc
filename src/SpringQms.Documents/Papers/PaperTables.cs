using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Papers;

/// <summary>The tables that more than one paper has.</summary>
internal sealed class PaperTables(Paper paper, CardWords words)
{
    private const int ValuesInRow = 30;

    public void Quantities(IEnumerable<Quantity> quantities, IReadOnlyList<Quantity> known, IReadOnlyList<Check> checks) => paper.Table(
        [
            new(words.Say("Quantity", "Величина"), 50), new(words.Say("Formula", "Формула"), 74), new(words.Say("Value", "Значение"), 18, IsNumber: true),
            new(words.Say("Unit", "Ед."), 16), new(words.Say("Source", "Источник"), 26),
        ],
        quantities.Select(quantity => new Line(
            [
                quantity.Name[words.Language], words.Working(quantity, known), words.ValueOf(quantity, checks), words.UnitOf(quantity.Unit),
                words.Cite(quantity.Source),
            ])));

    public void Checks(IEnumerable<Check> checks) => paper.Table(
        [
            new(words.Say("Check", "Проверка"), 62), new(words.Say("Actual", "Значение"), 18, IsNumber: true),
            new(words.Say("Required", "Требуется"), 29, IsNumber: true), new(words.Say("Off by", "Отклон."), 17, IsNumber: true),
            new(words.Say("Unit", "Ед."), 16), new(words.Say("Outcome", "Итог"), 23), new(words.Say("Source", "Источник"), 24),
        ],
        checks.Select(check => new Line(
            [
                $"{words.NameOf(check)}{(check.Note is { } note ? $". {words.Tell(note)}" : "")}", check.ActualText?[words.Language] ?? "",
                check.Requirement?[words.Language] ?? "", words.WithSign(check.Deviation), check.Actual is null ? "" : words.UnitOf(check.Unit),
                words.Of(check.Outcome), words.Cite(check.Source),
            ],
            IsStressed: check.Outcome == Outcome.Fail)));

    /// <summary>The conclusion, what it leaves open, and why the card was signed all the same.</summary>
    public void Proof(Proof proof, string? reason)
    {
        paper.Say(words.Conclusion(proof.Conclusion), isStressed: true);
        paper.Table(
            [new(words.Say("Not proven", "Не подтверждено"), 1), new(words.Say("What would settle it", "Что для этого нужно"), 1)],
            proof.Gaps.GroupBy(gap => gap.Remedy).Select(same => new Line(
            [
                string.Join(" ", same.Select(gap => $"{gap.Name[words.Language]}. {words.Tell(gap.Reason)}")), same.Key[words.Language],
            ])));
        if (reason is not null)
        {
            paper.Say($"{Terms.Say("approval.reason")[words.Language]}: {reason}");
        }
    }

    public void Readings(IEnumerable<Measured> readings)
    {
        var all = readings.ToList();
        paper.Table(
            [
                new(words.Say("When", "Этап"), 35), new(words.Say("Characteristic", "Параметр"), 50), new(words.Say("Tolerance", "Допуск"), 27, IsNumber: true),
                new(words.Say("Samples, in order", "Образцы по порядку"), 56), new(words.Say("Gauge", "Прибор"), 22),
            ],
            from reading in all
            from values in reading.Values.Index().Chunk(ValuesInRow)
            let outside = Outside(reading).Select(deviation => deviation.Sample - 1).ToHashSet()
            select new Line(
                [
                    Terms.Of(reading.Occasion)[words.Language], words.WithUnit(reading.Name, reading.Unit), words.Of(new Limits(reading.Lower, reading.Upper)),
                    string.Join(
                        ";  ",
                        values.Select(
                            one => one.Item is { } value ? words.Of(value, CardWords.ReadingDigits) + (outside.Contains(one.Index) ? "!" : "") : "—")),
                    reading.Gauge ?? "",
                ],
                IsStressed: outside.Count > 0));
        if (all.Any(reading => Outside(reading).Any()))
        {
            paper.Say(words.Say("! marks a value outside its limits.", "Знаком ! отмечены значения вне пределов."));
        }
    }

    public void Signatures(params (string Meaning, string Name, Stamp Stamp)[] signatures) => paper.Table(
        [new(words.Say("Meaning", "Действие"), 5), new(words.Say("Name", "Подпись"), 4), new(words.Say("Time", "Время"), 3)],
        signatures.Select(signed => new Line([signed.Meaning, signed.Name, words.Of(signed.Stamp.At)])));

    private static IEnumerable<Deviation> Outside(Measured reading) => reading.Deviations.Where(deviation => deviation.BeyondLimit is not null);
}
