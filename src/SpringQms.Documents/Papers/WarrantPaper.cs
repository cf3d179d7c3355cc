using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Papers;

/// <summary>The fields of a part submission warrant. What only a person can declare is left to be filled in.</summary>
internal sealed class WarrantPaper(PrintedLot subject, bool isAllMet, Paper paper, CardWords words)
{
    private const string Blank = " ";

    private string YesOrNo => $"☐ {Terms.Say("yes")[words.Language]}  ☐ {Terms.Say("no")[words.Language]}";

    public void Write()
    {
        var drawing = subject.Drawing;
        var gauges = subject
            .Records.Inspections.SelectMany(one => one.Readings)
            .Select(reading => reading.Gauge)
            .OfType<string>()
            .Distinct();
        Section(
            words.Translate("Part"),
            (words.Translate("Part name"), drawing.Name),
            (words.Translate("Customer's part number"), null),
            (words.Translate("Drawing number"), drawing.CustomerDrawing ?? subject.Card.Content.PartNumber),
            (words.Translate("Part number"), subject.Card.Content.PartNumber),
            (
                words.Translate("Change level, dated"),
                drawing.CustomerDrawing is null
                    ? $"{subject.Lot.Revision}, {words.DayOf(subject.Card.ApprovedAt)}"
                    : drawing.CustomerRevision
            ),
            (words.Translate("Additional changes"), null),
            (words.Translate("Safety or legal regulation"), YesOrNo),
            (words.Translate("Purchase order"), subject.Order),
            (words.Translate("Calculated mass, kg"), words.Of(subject.Verification.Quantities.ValueOf("mass"), 3)),
            (words.Translate("Checking aids, and their change level"), string.Join(", ", gauges))
        );
        Section(
            words.Translate("Supplier and customer"),
            (words.Translate("Organisation"), words.Plant.Name),
            (words.Translate("Supplier code"), null),
            (Terms.Say("address")[words.Language], words.Plant.Address),
            (Terms.Say("customer")[words.Language], subject.Customer),
            (words.Translate("Buyer"), null),
            (words.Translate("Application"), null)
        );
        Section(
            words.Translate("Materials"),
            (words.Translate("Substances of concern reported"), YesOrNo),
            (words.Translate("IMDS or other format"), null),
            (words.Translate("Polymer parts marked"), words.Translate("n/a"))
        );
        Choices(words.Translate("Reason for submission"), Reasons());
        Choices(words.Translate("Level of submission"), Levels());
        Results();
        Section(
            words.Translate("Declaration"),
            (words.Translate("Production rate, pieces in hours"), null),
            (words.Translate("Customer's tools tagged"), YesOrNo),
            (words.Translate("Comments"), null),
            (words.Translate("Name and title"), null),
            (words.Translate("Phone, fax and e-mail"), null),
            (words.Translate("Signature and date"), null)
        );
        Section(
            words.Translate("For the customer"),
            (words.Translate("Decision"), null),
            (words.Translate("Tracking number"), null),
            (words.Translate("Name and title"), null),
            (words.Translate("Signature and date"), null)
        );
    }

    private void Results()
    {
        var met = isAllMet ? Terms.Say("yes")[words.Language] : words.Translate("not shown; see the contents");
        Choices(
            words.Translate("Results submitted"),
            [
                words.Translate("dimensional"),
                words.Translate("material and functional"),
                words.Translate("appearance"),
                words.Translate("statistical"),
            ]
        );
        paper.Facts(
            (words.Translate("All of the drawing's requirements met"), met),
            (words.Translate("Tool or process"), subject.Lot.Machine ?? Blank)
        );
    }

    private string[] Reasons() =>
        [
            words.Translate("first submission"),
            words.Translate("engineering change"),
            words.Translate("tooling moved, replaced, repaired or added"),
            words.Translate("a discrepancy corrected"),
            words.Translate("tooling idle for over a year"),
            words.Translate("optional design or material"),
            words.Translate("another supplier or source of material"),
            words.Translate("process changed"),
            words.Translate("another place of manufacture"),
            words.Translate("other", context: "reason for submission"),
        ];

    private string[] Levels() =>
        [
            words.Translate("1: the warrant alone"),
            words.Translate("2: with samples and some data"),
            words.Translate("3: with samples and all data"),
            words.Translate("4: as the customer defines"),
            words.Translate("5: as 3, reviewed at the plant"),
        ];

    private void Section(string title, params (string Name, string? Value)[] fields)
    {
        paper.Title(title);
        paper.Facts([.. fields.Select(field => (field.Name, field.Value is null or "" ? Blank : field.Value))]);
    }

    private void Choices(string title, string[] choices)
    {
        paper.Title(title);
        paper.Table(
            [new("", 1), new("", 1)],
            choices.Select(choice => $"☐ {choice}").Chunk(2).Select(pair => new Line(pair))
        );
    }
}
