using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Submissions;

namespace SpringQms.Documents.Papers;

/// <summary>
/// The fields of a part submission warrant. What the plant declares and what the customer answered come from the
/// submission; without one they are left to be filled in by hand, as the signatures always are.
/// </summary>
internal sealed class WarrantPaper(PrintedLot subject, Submission? submission, Paper paper, CardWords words)
{
    private const string Blank = " ";

    private readonly SubmissionDetails? declared = submission?.Details;

    public static byte[] Print(PrintedLot subject, Submission? submission, Letterhead letterhead)
    {
        var words = letterhead.Words;
        var mark = submission?.Withdrawal is null ? subject.Mark(words) : words.Translate("WITHDRAWN");
        return subject.Print(words.Translate("Part submission warrant, lot"), mark, letterhead, paper =>
            new WarrantPaper(subject, submission, paper, words).Write()
        );
    }

    private string? Customer => submission is null ? subject.Customer : subject.Customers.NameOf(submission.Customer);

    private static string Box(bool isTicked, string choice) => $"{(isTicked ? '☒' : '☐')} {choice}";

    private void Write()
    {
        PartAndParties();
        Section(
            words.Translate("Materials"),
            (
                words.Translate("Substances of concern reported"),
                YesOrNo(declared?.SubstancesReport is null ? null : true)
            ),
            (words.Translate("IMDS or other format"), declared?.SubstancesReport),
            (words.Translate("Polymer parts marked"), words.Translate("n/a"))
        );
        Choices(words.Translate("Reason for submission"), Boxes(declared?.Reasons));
        Choices(
            words.Translate("Level of submission"),
            Levels().Select((level, index) => Box(declared?.Level == index + 1, level))
        );
        Results();
        Section(
            words.Translate("Declaration"),
            (Term("productionRate"), declared?.ProductionRate),
            (Term("areToolsTagged"), YesOrNo(declared?.AreToolsTagged)),
            (Term("comments"), declared?.Comments),
            (words.Translate("Name and title"), submission is null ? null : words.Signer(submission.Recorded.Stamp)),
            (words.Translate("Phone, fax and e-mail"), null),
            (words.Translate("Signature and date"), declared is null ? null : words.Of(declared.On))
        );
        Answer(submission?.Answer);
    }

    private void PartAndParties()
    {
        var drawing = subject.Drawing;
        var customer = subject.Customers.Find(Customer);
        var gauges = subject
            .Records.Inspections.SelectMany(one => one.Readings)
            .Select(reading => reading.Gauge)
            .OfType<string>()
            .Distinct();
        Section(
            words.Translate("Part"),
            (words.Translate("Part name"), drawing.Name),
            (Term("customerPartNumber"), customer?.NumberOf(subject.Card.Content.PartNumber)),
            (words.Translate("Drawing number"), drawing.CustomerDrawing ?? subject.Card.Content.PartNumber),
            (words.Translate("Part number"), subject.Card.Content.PartNumber),
            (
                words.Translate("Change level, dated"),
                drawing.CustomerDrawing is null
                    ? $"{subject.Lot.Revision}, {words.DayOf(subject.Card.ApprovedAt)}"
                    : drawing.CustomerRevision
            ),
            (words.Translate("Additional changes"), null),
            (Term("isRegulated"), YesOrNo(declared?.IsRegulated)),
            (words.Translate("Purchase order"), Customer == subject.Customer ? subject.Order : null),
            (words.Translate("Calculated mass, kg"), words.Of(subject.Verification.Quantities.ValueOf("mass"), 3)),
            (words.Translate("Checking aids, and their change level"), string.Join(", ", gauges))
        );
        Section(
            words.Translate("Supplier and customer"),
            (words.Translate("Organisation"), words.Plant.Name),
            (words.Translate("Supplier code"), customer?.Details.SupplierCode),
            (Term("address"), words.Plant.Address),
            (Term("customer"), Customer),
            (Term("buyer"), declared?.Buyer),
            (Term("application"), declared?.Application)
        );
    }

    private void Results()
    {
        var isAllMet =
            subject is { IsCertified: true, Evidence: { Concessions: [], Permits: [] } }
            && FirstArticlePaper.ResultsOf(subject, words).All(one => one.IsMet);
        var met = isAllMet ? Term("yes") : words.Translate("not shown; see the pack's contents");
        Choices(words.Translate("Results submitted"), Boxes(declared?.Results));
        paper.Facts(
            (words.Translate("All of the drawing's requirements met"), met),
            (words.Translate("Tool or process"), subject.Lot.Machine ?? Blank)
        );
    }

    private void Answer(SubmissionAnswered? answer)
    {
        var until = answer?.Until is { } last ? words.Translate($"valid until {words.Of(last)}") : null;
        string?[] decision = [words.Term(answer?.Verdict), until, answer?.Note];
        Section(
            words.Translate("For the customer"),
            (words.Translate("Decision"), string.Join("; ", decision.OfType<string>())),
            (words.Translate("Tracking number"), answer?.Reference),
            (words.Translate("Name and title"), answer?.Signer),
            (words.Translate("Signature and date"), answer is null ? null : words.Of(answer.On))
        );
    }

    private string[] Levels() =>
        [
            words.Translate("1: the warrant alone"),
            words.Translate("2: with samples and some data"),
            words.Translate("3: with samples and all data"),
            words.Translate("4: as the customer defines"),
            words.Translate("5: as level 3, reviewed at the plant"),
        ];

    private string Term(string key) => Terms.Say(key)[words.Language];

    private string YesOrNo(bool? answer) => $"{Box(answer == true, Term("yes"))}  {Box(answer == false, Term("no"))}";

    private IEnumerable<string> Boxes<TChoice>(IReadOnlyList<TChoice>? ticked)
        where TChoice : struct, Enum =>
        Enum.GetValues<TChoice>().Select(choice => Box(ticked?.Contains(choice) == true, words.Term(choice)!));

    private void Section(string title, params (string Name, string? Value)[] fields)
    {
        paper.Title(title);
        paper.Facts([.. fields.Select(field => (field.Name, field.Value is null or "" ? Blank : field.Value))]);
    }

    private void Choices(string title, IEnumerable<string> boxes)
    {
        paper.Title(title);
        paper.Table([new("", 1), new("", 1)], boxes.Chunk(2).Select(pair => new Line(pair)));
    }
}
