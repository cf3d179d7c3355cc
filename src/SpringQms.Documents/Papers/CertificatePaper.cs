using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Documents.Papers;

/// <summary>A lot's certificate of conformance. Of a lot that is not released it shows the same evidence and certifies nothing.</summary>
internal sealed record CertificatePaper(Lot Lot, Card Card, string? Heat, IReadOnlyList<Measurement> Inspections, IReadOnlyList<Nonconformance> Reports)
{
    public byte[] Print(Signers signers, CardWords words) => Paper.Print(
        $"{words.Say("Certificate of conformance, lot", "Свидетельство о приёмке партии")} {Lot.Number}",
        $"{words.Say("Last entry", "Последняя запись")}: SHA-256 {Lot.Updated.Hash}",
        Lot.Status != LotStatus.Released ? words.Say("NOT RELEASED", "ПАРТИЯ НЕ ПРИНЯТА") : Lot.Updated.IsDemo ? Papers.DemoMark(words) : null,
        words,
        paper => Write(paper, signers, words));

    private void Write(Paper paper, Signers signers, CardWords words)
    {
        var (tables, language, drawing) = (new PaperTables(paper, words), words.Language, Card.Content.Drawing);
        paper.Facts(
            (words.Say("Part", "Деталь"), $"{Card.Content.PartNumber} {drawing.Name}"),
            (words.Say("Revision", "Редакция"), $"{Lot.Revision}"),
            (Terms.Say("customerDrawing")[language], drawing.CustomerDrawing),
            (Terms.Say("customerRevision")[language], drawing.CustomerRevision),
            (words.Say("Springs", "Количество, шт."), $"{Lot.Quantity}"),
            (words.Say("Status", "Состояние"), Terms.Of(Lot.Status)[language]),
            (words.Say("Material", "Материал"), drawing.Material?.Designation),
            (words.Say("Wire lot", "Партия проволоки"), Lot.Opening.WireLot),
            (words.Say("Heat", "Плавка"), Heat),
            (words.Say("Machine", "Автомат"), Lot.Opening.Machine));
        paper.Say($"{words.Say("Calculation card", "Расчётная карта")}: {words.Of(Card.ApprovedAt)}, SHA-256 {Card.Hash}");
        paper.Say(Statement(words), isStressed: true);
        var proof = Lot.ProofBy(Card);
        paper.Title(words.Say("The calculation, for this lot's wire", "Расчёт для проволоки этой партии"));
        tables.Proof(proof, proof.Gaps is [] ? null : Card.Approval.Reason);

        if (Lot.WireFit is { } fit)
        {
            paper.Title(words.Say("Wire, by its certificate", "Проволока по сертификату"));
            tables.Checks(fit.Checks);
        }

        foreach (var inspection in Inspections)
        {
            paper.Title($"{words.Say("Inspection", "Контроль")}, {words.Of(inspection.Stamp.At)}");
            tables.Readings(inspection.Readings);
        }

        if (Reports is not [])
        {
            paper.Title(words.Say("Nonconformances", "Несоответствия"));
            paper.Table(
                [new(words.Say("Report", "Акт"), 2), new(words.Say("Decision", "Решение"), 4), new(words.Say("Reason", "Обоснование"), 7)],
                Reports.Select(report => new Line(
                    [
                        report.Number, string.Join("; ", report.Dispositions.Select(one => $"{Terms.Of(one.Decision)[language]}: {one.Quantity}")),
                        report.Closure?.Reason ?? Terms.Of(report.Status)[language],
                    ])));
        }

        paper.Title(words.Say("Signatures", "Подписи"));
        tables.Signatures(
        [
            .. signers.Of(words.Say("Opened the lot", "Открыл партию"), Lot.Opening.Stamp),
            .. Inspections.SelectMany(inspection => signers.Of(words.Say("Inspected", "Провёл контроль"), inspection.Stamp)),
            .. signers.Of(words.Say("Released the lot", "Принял партию"), Lot.Release?.Stamp, Lot.Release?.InspectorName),
        ]);
    }

    private string Statement(CardWords words) =>
        Lot.Status != LotStatus.Released
            ? words.Say("This lot is not released. This sheet certifies nothing.", "Партия не принята. Этот лист не подтверждает её годность.")
        : Reports.Any(report => report.Dispositions.Any(one => one.Decision == Decision.UseAsIs))
            ? words.Say(
                "The lot is released with the concessions listed below; in all else the samples conform to the card.",
                "Партия принята с отклонениями, разрешёнными по актам ниже; в остальном образцы соответствуют карте.")
        : Reports is []
            ? words.Say("The samples conform to the calculation card, and the lot is released.", "Образцы соответствуют расчётной карте, партия принята.")
        : words.Say("The nonconformances listed below are settled, and the lot is released.", "Несоответствия по актам ниже устранены, партия принята.");
}
