using SpringQms.Documents.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Papers;

/// <summary>The sheet that goes with a lot: its route, what has been recorded, and room for the rest.</summary>
internal static class TravellerPaper
{
    public static byte[] Print(PrintedLot subject, RouteBasis basis, Letterhead letterhead)
    {
        var words = letterhead.Words;
        var status = subject.Lot.Status;
        var mark = status switch
        {
            LotStatus.Held => Terms.Of(status)[words.Language].ToUpperInvariant(),
            _ when subject.IsRecalled => subject.Mark(words),
            LotStatus.Scrapped or LotStatus.Merged => Terms.Of(status)[words.Language].ToUpperInvariant(),
            _ => subject.DemoMark(words),
        };
        return subject.Print(words.Translate("Traveller of lot"), mark, letterhead, paper =>
            Write(subject, basis, paper, words)
        );
    }

    private static void Write(PrintedLot subject, RouteBasis basis, Paper paper, CardWords words)
    {
        var lot = subject.Lot;
        var route = lot.Opening.Route;
        var operations = route?.Operations ?? RouteProposal.For(basis);
        var tables = new RouteTables(paper, words);
        paper.Facts([
            .. subject.Particulars(words),
            (words.Translate("Machine"), lot.Machine),
            (
                Terms.Say("route")[words.Language],
                route is null ? words.Translate("none is approved") : $"{words.Translate("No.")} {route.Revision}"
            ),
            (
                words.Translate("Where the springs are"),
                string.Join('\n', subject.Evidence.Ledger.Select(row => $"{row.Name[words.Language]}: {row.Quantity}"))
            ),
        ]);
        CertificatePaper.WriteEarlierWork(subject, paper, words);
        WriteSetUp(subject, paper, words);
        paper.Title(words.Translate("Operations"));
        paper.Table(
            [
                new(words.Translate("Operation and equipment"), 4),
                new(words.Translate("Settings and limits"), 6.2),
                new(words.Translate("Actual values and charge"), 5.6),
                new(words.Translate("Who, when and how many"), 4.2),
            ],
            operations.Select(operation => LineOf(operation, subject, words)),
            rowHeight: 11
        );
        tables.Notes(operations);
        CertificatePaper.WriteDeviations(subject, paper, words);
        if (lot.Quantity + lot.Scrapped is > 0 and var springs)
        {
            tables.Needs(ProductionNeeds.Of(basis, operations, springs), operations);
        }

        paper.Title(words.Translate("Inspection"));
        CertificatePaper.WriteResults(subject, paper, words);
    }

    private static void WriteSetUp(PrintedLot subject, Paper paper, CardWords words)
    {
        if (subject.Card.Content.ToleranceCheck.Holding is not { IsSetUpToWire: true } holding)
        {
            return;
        }

        var lot = subject.Lot;
        paper.Title(words.Translate("Set-up for this wire lot"));
        paper.Say(words.AboutSetUp(holding));
        foreach (var wire in lot.WireLots)
        {
            paper.Say(words.SetUpOf(lot, wire), isStressed: lot.FitOf(wire)?.SetUp is null);
        }
    }

    private static Line LineOf(RouteOperation operation, PrintedLot subject, CardWords words)
    {
        var lot = subject.Lot;
        var inherited = subject.Records.Operations.Where(one => one.Lot != lot.Number);
        var own = (lot.Operations ?? []).Select(record => new LotOperation(lot.Number, record));
        var done = inherited.Concat(own).Where(one => one.Record.Operation == operation.Number).ToList();
        var records = done.ConvertAll(one => one.Record);
        var unrecorded = subject.Evidence.Operations.Where(one =>
            one.Operation.Number == operation.Number && (one.Concession ?? one.EarlierPaper) is not null
        );
        return new(
            [
                words.HeadingOf(operation),
                string.Join('\n', operation.Settings.Select(setting => SettingOf(setting, words))),
                string.Join(
                    '\n',
                    records
                        .Select(record => ActualOf(record, operation, words))
                        .Concat(unrecorded.Select(words.StateOf))
                ),
                string.Join('\n', done.Select(one => WorkOf(one, lot, words))),
            ],
            IsStressed: records.Exists(record => record.Findings is not [])
        );
    }

    private static string WorkOf(LotOperation done, Lot lot, CardWords words)
    {
        var record = done.Record;
        var worker = PlantWords.WithJobTitle(words.Person(record.Stamp.By), record.Stamp.JobTitle);
        string?[] pieces =
        [
            $"{worker}, {record.Quantity} {words.Translate("pcs")}",
            record.Scrapped > 0 ? words.Translate($"scrapped: {record.Scrapped}") : null,
            words.Of(record.DoneAt ?? record.Stamp.At),
            done.Lot == lot.Number ? null : words.Translate($"in lot {done.Lot}"),
            record.Corrected is { } corrected ? words.Translate($"corrected on {words.DayOf(corrected.At)}") : null,
        ];
        return string.Join('\n', pieces.OfType<string>());
    }

    private static string SettingOf(RouteSetting setting, CardWords words)
    {
        var warning = setting.IsUnproven() ? $" — {words.GroundsOf(setting)}" : "";
        return $"{setting.Name[words.Language]}: {words.AimOf(setting)}{warning}";
    }

    private static string ActualOf(OperationRecorded record, RouteOperation operation, CardWords words)
    {
        var values = string.Join(
            "; ",
            operation.Settings.Select(setting =>
                words.Of(
                    record.Values.FirstOrDefault(value => value.Key == setting.Key)?.Value,
                    CardWords.ReadingDigits
                )
            )
        );
        string?[] pieces =
        [
            values,
            record.Equipment == operation.Equipment ? null : record.Equipment,
            record.Charge is null ? null : $"{Terms.Say("charge")[words.Language]} {record.Charge}",
            record.Certificate is null ? null : words.Translate($"subcontractor's certificate {record.Certificate}"),
            record.Findings is [] ? null : words.Translate("outside the limits"),
        ];
        return string.Join('\n', pieces.Where(piece => !string.IsNullOrEmpty(piece)));
    }
}
