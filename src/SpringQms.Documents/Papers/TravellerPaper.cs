using SpringQms.Documents.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Papers;

/// <summary>The sheet that goes with a lot: its route, what has been recorded, and room for the rest.</summary>
internal static class TravellerPaper
{
    public static byte[] Print(PrintedLot subject, Letterhead letterhead)
    {
        var words = letterhead.Words;
        var mark = subject.Lot.Status switch
        {
            LotStatus.Held or LotStatus.Scrapped => Terms.Of(subject.Lot.Status)[words.Language].ToUpperInvariant(),
            _ => subject.DemoMark(words),
        };
        return subject.Print(words.Translate("Traveller of lot"), mark, letterhead, paper =>
            Write(subject, paper, words)
        );
    }

    private static void Write(PrintedLot subject, Paper paper, CardWords words)
    {
        var lot = subject.Lot;
        var route = lot.Opening.Route;
        var basis = RouteBasis.Of(subject.Card.Content);
        var operations = route?.Operations ?? RouteProposal.For(basis);
        var tables = new RouteTables(paper, words);
        paper.Facts([
            .. subject.Particulars(words),
            (words.Translate("Machine"), lot.Machine),
            (
                Terms.Say("route")[words.Language],
                route is null ? words.Translate("none is approved") : $"{words.Translate("No.")} {route.Revision}"
            ),
        ]);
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
        tables.Needs(ProductionNeeds.Of(basis, operations, lot.Opening.Quantity), operations);
        paper.Title(words.Translate("Inspection"));
        CertificatePaper.WriteResults(subject, paper, words);
    }

    private static Line LineOf(RouteOperation operation, PrintedLot subject, CardWords words)
    {
        var records = (subject.Lot.Operations ?? []).Where(record => record.Operation == operation.Number).ToList();
        var conceded = subject.Evidence.Operations.Where(one =>
            one.Operation.Number == operation.Number && one.Concession is not null
        );
        return new(
            [
                words.HeadingOf(operation),
                string.Join('\n', operation.Settings.Select(setting => SettingOf(setting, words))),
                string.Join(
                    '\n',
                    records.Select(record => ActualOf(record, operation, words)).Concat(conceded.Select(words.StateOf))
                ),
                string.Join(
                    '\n',
                    records.Select(record =>
                        $"{words.Person(record.Stamp.By)}, {record.Quantity} "
                        + $"{words.Translate("pcs")}\n{words.Of(record.DoneAt ?? record.Stamp.At)}"
                    )
                ),
            ],
            IsStressed: records.Exists(record => record.Findings is not [])
        );
    }

    private static string SettingOf(RouteSetting setting, CardWords words)
    {
        var nominal = words.Of(setting.Nominal, CardWords.ReadingDigits);
        var limits = words.LimitsOf(setting);
        var figures = nominal == "" || nominal == limits ? limits : $"{nominal} ({limits})";
        var warning = setting.IsUnproven() ? $" — {words.GroundsOf(setting)}" : "";
        return $"{setting.Name[words.Language]}: {figures}{warning}";
    }

    private static string ActualOf(OperationRecorded record, RouteOperation operation, CardWords words)
    {
        var values = string.Join(
            "; ",
            operation.Settings.Select(setting =>
                words.Of(record.Values.First(value => value.Key == setting.Key).Value, CardWords.ReadingDigits)
            )
        );
        string?[] pieces =
        [
            values,
            record.Equipment == operation.Equipment ? null : record.Equipment,
            record.Charge is null ? null : $"{Terms.Say("charge")[words.Language]} {record.Charge}",
            record.Findings is [] ? null : words.Translate("outside the limits"),
        ];
        return string.Join('\n', pieces.Where(piece => !string.IsNullOrEmpty(piece)));
    }
}
