using SpringQms.Calculations.Process;
using SpringQms.Documents.Cards;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>The journal of incoming inspection: each delivery of a period, and what was decided about it.</summary>
internal static class WireJournal
{
    public static byte[] Print(IReadOnlyList<WireLot> deliveries, DateOnly first, DateOnly last, Letterhead letterhead)
    {
        var words = letterhead.Words;
        var title = words.Translate($"Incoming inspection of wire, {words.Of(first)} to {words.Of(last)}");
        var footer = words.Translate("Entries are shown as corrected. A wire lot's history has the earlier values.");
        var mark = deliveries.Any(wire => wire.Updated.IsDemo) ? words.DemoMark() : null;
        return Paper.Print(title, footer, mark, letterhead, paper => Write(paper, deliveries, words));
    }

    private static void Write(Paper paper, IReadOnlyList<WireLot> deliveries, CardWords words)
    {
        paper.Table(
            [
                new(Terms.Say("receipt.on")[words.Language], 17),
                new(words.Translate("Wire lot, maker's lot"), 19),
                new(words.Translate("Supplier, delivery note"), 23),
                new(words.Translate("Grade, size, weight"), 27),
                new(words.Translate("Certificate", context: "of wire"), 24),
                new(words.Translate("Own measurements"), 27),
                new(words.Translate("Decision"), 43),
            ],
            deliveries.Select(wire => LineOf(wire, wire.Receipt!, words))
        );
        var weight = words.Kilograms(deliveries.Sum(wire => wire.Receipt!.Weight));
        paper.Say(words.Translate($"Deliveries: {deliveries.Count}. Total weight: {weight}."));
    }

    private static Line LineOf(WireLot wire, WireReceipt receipt, CardWords words) =>
        new(
            [
                words.Of(receipt.On),
                Lines([wire.Number, receipt.MakersLot]),
                Lines([wire.Supplier, receipt.Document]),
                Lines([receipt.Grade, words.SizeOf(receipt), words.Kilograms(receipt.Weight)]),
                wire.Certificate is { } certificate ? words.Of(certificate) : "—",
                Lines((wire.Measurements ?? []).Select(measured => words.Of(measured.Measurement))),
                DecisionOn(wire, words),
            ],
            IsStressed: wire.Reports is not null || wire.Status == WireStatus.Rejected
        );

    private static string DecisionOn(WireLot wire, CardWords words)
    {
        var decided = wire.Rejections?[0].Stamp ?? wire.Acceptance?.Stamp;
        var unmet = wire.Checks.Where(check => check.Outcome != Outcome.Pass).Select(check => check.Finding);
        return Lines([
            words.StateOf(wire),
            decided is null ? null : words.Signer(decided),
            words.Findings(unmet),
            .. (wire.Reports ?? []).Select(report => report.Description),
            wire.Rejections?[0].Reason ?? wire.Acceptance?.Reason,
        ]);
    }

    private static string Lines(IEnumerable<string?> lines) =>
        string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)).DefaultIfEmpty("—"));
}
