using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>A first-article report, with the numbered fields of the three forms of AS9102.</summary>
internal sealed class FirstArticlePaper(
    PrintedLot subject,
    IReadOnlyList<DemandResult> results,
    Paper paper,
    CardWords words
)
{
    private readonly Lot lot = subject.Lot;

    private string None => words.Translate("n/a");

    private (int Field, string Name, string? Value)[] Heading =>
        [
            (1, words.Translate("Part number"), subject.Card.Content.PartNumber),
            (2, words.Translate("Part name"), subject.Drawing.Name),
            (3, words.Translate("Serial number"), words.Translate($"none; lot {lot.Number}")),
            (4, words.Translate("Report identifier"), $"FAI {lot.Number}/{lot.Updated.Version}"),
        ];

    public static IReadOnlyList<DemandResult> ResultsOf(PrintedLot subject, CardWords words)
    {
        var content = subject.Card.Content;
        return new FirstArticleResults(subject, words).Of(
            WorkingDrawing.Of(content.Drawing, content.Assessment, new(""), words).Demands
        );
    }

    public static byte[] Print(PrintedLot subject, Letterhead letterhead)
    {
        var words = letterhead.Words;
        var results = ResultsOf(subject, words);
        var mark = subject.Mark(words, isComplete: results.All(one => one.Result is not null));
        return subject.Print(words.Translate("First-article report, lot"), mark, letterhead, paper =>
            new FirstArticlePaper(subject, results, paper, words).Write()
        );
    }

    private static string Numbers(IEnumerable<DemandResult> some) =>
        string.Join(", ", some.Select(one => one.Demand.Number));

    private void Write()
    {
        paper.Say(
            words.Translate(
                "The fields are numbered as in the three forms of AS9102. No conformity to that standard is claimed."
            )
        );
        if (results.Where(one => one.Result is null).ToList() is [_, ..] missing)
        {
            paper.Say(words.Translate($"These characteristics have no result: {Numbers(missing)}."), isStressed: true);
        }

        if (results.Where(one => one is { Result: not null, IsMet: false }).ToList() is [_, ..] unmet)
        {
            paper.Say(
                words.Translate($"Conformity is not shown for these characteristics: {Numbers(unmet)}."),
                isStressed: true
            );
        }

        if (!subject.IsCertified)
        {
            paper.Say($"{Terms.Say("lot")[words.Language]}: {subject.Mark(words)}", isStressed: true);
        }

        FormOne();
        FormTwo();
        FormThree();
    }

    private void Fields(params (int Field, string Name, string? Value)[] fields) =>
        paper.Facts([
            .. fields.Select(field => ($"{field.Field}. {field.Name}", field.Value is null or "" ? " " : field.Value)),
        ]);

    private void FormOne()
    {
        var drawing = subject.Drawing;
        var route = lot.Opening.Route is { } bound
            ? $"; {Terms.Say("route")[words.Language]} {words.Translate("No.")} {bound.Revision}"
            : "";
        var reports = string.Join(", ", subject.Reports.Select(report => report.Number));
        paper.Title(words.Translate("Form 1. Part number accountability"));
        Fields([
            .. Heading,
            (5, words.Translate("Part revision"), $"{lot.Revision}"),
            (6, words.Translate("Drawing number"), drawing.CustomerDrawing ?? subject.Card.Content.PartNumber),
            (
                7,
                words.Translate("Drawing revision"),
                drawing.CustomerDrawing is null ? $"{lot.Revision}" : drawing.CustomerRevision
            ),
            (8, words.Translate("Additional changes"), null),
            (9, words.Translate("Process reference"), $"{Terms.Say("lot")[words.Language]} {lot.Number}{route}"),
            (10, words.Translate("Organisation"), words.Plant.Name),
            (11, words.Translate("Supplier code"), null),
            (12, words.Translate("Purchase order"), subject.Order),
            (13, words.Translate("Detail or assembly"), words.Translate("detail")),
            (
                14,
                words.Translate("Full or partial"),
                results.All(one => one.Result is not null) ? words.Translate("full") : words.Translate("not complete")
            ),
            (15, words.Translate("Component's number"), None),
            (16, words.Translate("Component's name"), None),
            (17, words.Translate("Component's type"), None),
            (18, words.Translate("Component's report"), None),
            (
                19,
                words.Translate("Documented nonconformance"),
                subject.Reports is []
                    ? Terms.Say("no")[words.Language]
                    : $"{Terms.Say("yes")[words.Language]}: {reports}"
            ),
            (26, words.Translate("Comments"), string.Join("; ", Comments())),
        ]);
        var date = words.Translate("Date");
        paper.Table(
            [new("", 3), new("", 4), new("", 1.2), new("", 2)],
            [
                new([$"20. {words.Translate("Verified by")}", "", $"21. {date}", ""]),
                new([$"22. {words.Translate("Reviewed and approved by")}", "", $"23. {date}", ""]),
                new([$"24. {words.Translate("Customer's approval")}", "", $"25. {date}", ""]),
            ],
            rowHeight: 8
        );
    }

    private IEnumerable<string> Comments() =>
        [
            .. subject.Evidence.Permits.Select(standing => words.Of(standing.Permit)),
            .. subject.Evidence.Concessions.Select(words.Of),
            .. subject.Evidence.EarlierWork.Select(statement => words.Of(statement, lot)),
            .. (lot.Transfers ?? []).Select(words.Of),
            .. subject.Evidence.Deviations.Select(one => one.Description[words.Language]),
        ];

    private void FormTwo()
    {
        var processes =
            from evidence in subject.Evidence.Operations
            let kind = evidence.Operation.Kind
            where kind.IsInFurnace() || kind is OperationKind.Peening or OperationKind.Coating
            select LineOf(evidence);
        paper.Title(words.Translate("Form 2. Materials, special processes and functional tests"));
        Fields(Heading);
        paper.Table(
            [
                new($"5. {words.Translate("Material or process")}", 3.4),
                new($"6. {words.Translate("Specification")}", 4),
                new($"7. {words.Translate("Code")}", 1.2),
                new($"8. {Terms.Say("supplier")[words.Language]}", 2.6),
                new($"9. {words.Translate("Customer's approval")}", 2.4),
                new($"10. {words.Translate("Certificate or record")}", 4),
            ],
            [.. subject.Wires.Select(LineOf), .. processes]
        );
        var noRoute = lot.Opening.Route is null
            ? words.Translate("The lot has no route, so its processes are not recorded.")
            : null;
        Fields(
            (11, words.Translate("Functional test procedure"), null),
            (12, words.Translate("Acceptance report"), null),
            (13, words.Translate("Comments"), noRoute)
        );
    }

    private Line LineOf(WireLot wire)
    {
        var certificate = wire.Certificate is { } known
            ? $"{words.Translate("Heat")} {known.Heat}"
            : words.Translate("no certificate is recorded");
        return new([
            words.Translate("Material"),
            subject.Drawing.Material?.Designation ?? "",
            "",
            wire.Supplier ?? "",
            "",
            $"{words.Translate("Wire lot")} {wire.Number}; {certificate}",
        ]);
    }

    private Line LineOf(OperationEvidence process)
    {
        var records = subject.RecordsOf(process);
        var subcontractors = records.Where(one => one.DispatchVersion is not null).Select(one => one.Equipment);
        var charges =
            from record in records
            where record.Charge is not null
            select $"{Terms.Say("charge")[words.Language]} {record.Charge}";
        var certificates =
            from record in records
            where record.Certificate is not null
            select words.Translate($"subcontractor's certificate {record.Certificate}");
        return new([
            process.Operation.Name[words.Language],
            process.Operation.Kind == OperationKind.Coating ? subject.Drawing.Coating ?? "" : "",
            "",
            string.Join("; ", subcontractors.Distinct()),
            "",
            string.Join("; ", charges.Union(certificates).Append(words.StateOf(process))),
        ]);
    }

    private void FormThree()
    {
        paper.Part(words.Translate("Form 3. Characteristics, numbered as on the drawing"));
        Fields(Heading);
        paper.Table(
            [
                new($"5. {words.Translate("No.")}", 1, IsNumber: true),
                new($"6. {words.Translate("Place on the drawing")}", 2.4),
                new($"7. {Terms.Say("class")[words.Language]}", 2.4),
                new($"8. {words.Translate("Requirement")}", 4.6),
                new($"9. {words.Translate("Results")}", 4.8),
                new($"10. {Terms.Say("gauge")[words.Language]}", 2),
                new($"11. {words.Translate("Report")}", 1.8),
                new($"12. {words.Translate("Comments")}", 2.6),
            ],
            results.Select(LineOf)
        );
    }

    private Line LineOf(DemandResult one)
    {
        var demand = one.Demand;
        var name = demand.Place is DrawingPlace.Requirements or DrawingPlace.ControlPlan
            ? ""
            : $"{words.CheckOf(demand.Key!, subject.Verification)}\n";
        var outcome = one switch
        {
            { Result: null } => words.Translate("no result"),
            { IsMet: true } => words.Translate("met"),
            _ => words.Translate("conformity not shown"),
        };
        return new(
            [
                $"{demand.Number}",
                Terms.Of(demand.Place)[words.Language],
                one.Designator,
                name + demand.Text,
                one.Result ?? "",
                string.Join(", ", one.Gauges),
                string.Join(", ", one.Reports),
                outcome,
            ],
            IsStressed: !one.IsMet
        );
    }
}
