using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Papers;

/// <summary>A nonconformance report, as far as it has come.</summary>
internal static class ReportPaper
{
    public static byte[] Print(Nonconformance report, Part part, Signers signers, CardWords words) => Paper.Print(
        $"{words.Say("Nonconformance report", "Акт о несоответствии")} {report.Number}",
        $"{words.Say("Last entry", "Последняя запись")}: SHA-256 {report.Updated.Hash}",
        report.Closure is null ? words.Say("OPEN", "НЕ ЗАКРЫТ") : report.Raised.IsDemo ? Papers.DemoMark(words) : null,
        words,
        paper => Write(paper, report, part, signers, words));

    private static void Write(Paper paper, Nonconformance report, Part part, Signers signers, CardWords words)
    {
        var (tables, language, nothing) = (new PaperTables(paper, words), words.Language, words.Say("Not recorded.", "Не записано."));
        paper.Facts(
            (words.Say("Part", "Деталь"), $"{part.Number} {part.Name}"),
            (words.Say("Revision", "Редакция"), $"{report.Revision}"),
            (words.Say("Found by", "Выявлено"), Terms.Of(report.Origin)[language]),
            (words.Say("Status", "Состояние"), Terms.Of(report.Status)[language]),
            (words.Say("Lot", "Партия"), report.Lot),
            (words.Say("Springs concerned", "Количество, шт."), $"{report.Quantity}"));

        paper.Title(words.Say("Findings", "Несоответствие"));
        if (report.Description is { } description)
        {
            paper.Say(description);
        }

        tables.Checks(report.Findings);

        paper.Title(words.Say("Cause", "Причина"));
        paper.Say(report.Cause is { } cause ? $"{Terms.Of(cause.Category)[language]}. {cause.Description}" : nothing);

        paper.Title(words.Say("Corrective actions", "Корректирующие действия"));
        paper.Table(
            [new(words.Say("Action", "Действие"), 5), new(words.Say("Owner", "Исполнитель"), 3), new(words.Say("Due", "Срок"), 1.7), new(words.Say("Result", "Результат"), 5)],
            report.Actions.Select(action => new Line(
                [action.Assignment.Description, signers[action.Assignment.Owner], words.Of(action.Assignment.DueOn), action.Completion?.Result ?? "—"])));
        if (report.Actions is [])
        {
            paper.Say(nothing);
        }

        paper.Title(words.Say("Decision", "Решение"));
        paper.Facts([.. report.Dispositions.Select(one => (Terms.Of(one.Decision)[language], $"{one.Quantity} {words.Say("pcs", "шт.")}"))]);
        paper.Say(report.Closure is not { } closure ? words.Say("The report is open.", "Акт не закрыт.")
            : closure.Decision is { } decision ? $"{Terms.Of(decision)[language]}. {closure.Reason}"
            : closure.Reason);

        paper.Title(words.Say("Signatures", "Подписи"));
        tables.Signatures(
        [
            (words.Say("Recorded the facts", "Внёс исходные данные"), signers[report.RaisedBy], report.Raised),
            .. Signed(words.Say("Decided on the springs", "Принял решение по пружинам"), report.Disposal),
            .. Signed(words.Say("Found the cause", "Установил причину"), report.Cause),
            .. report.Actions.SelectMany(action => Signed(
                $"{words.Say("Completed action", "Выполнил действие")} {action.Assignment.Action}", action.Completion)),
            .. Signed(words.Say("Closed the report", "Закрыл акт"), report.Closure),
        ]);

        (string, string, Stamp)[] Signed(string meaning, Entry? entry) => signers.Of(meaning, entry?.Stamp);
    }
}
