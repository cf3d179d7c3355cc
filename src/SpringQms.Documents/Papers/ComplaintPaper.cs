using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Documents.Papers;

/// <summary>The 8D report of a complaint or a claim, as far as it has come. It names no other customer.</summary>
internal sealed class ComplaintPaper(PrintedComplaint subject, Paper paper, CardWords words)
{
    private readonly Complaint complaint = subject.Complaint;
    private readonly ComplaintTables tables = new(subject, paper, words);

    public static byte[] Print(PrintedComplaint subject, Letterhead letterhead)
    {
        var (complaint, words) = (subject.Complaint, letterhead.Words);
        var mark = complaint switch
        {
            { Status: ComplaintStatus.Open } => words.Translate("INTERIM"),
            { Status: ComplaintStatus.EnteredByMistake } => words.Translate("WITHDRAWN"),
            { Opened.IsDemo: true } => words.DemoMark(),
            _ => null,
        };
        var title = subject.IsOfCustomer
            ? words.Translate($"8D report on complaint {complaint.Number}")
            : words.Translate($"Claim {complaint.Number} on a supplier, with its 8D report");
        var footer = $"{words.Translate("Last entry")}: SHA-256 {complaint.Updated.Hash}";
        return Paper.Print(title, footer, mark, letterhead, paper => new ComplaintPaper(subject, paper, words).Write());
    }

    private void Write()
    {
        tables.Particulars();
        Team();
        Problem();
        Containment();
        Causes();
        ChosenActions();
        ProvenActions();
        Prevention();
        Closure();
    }

    private void Team()
    {
        var team = complaint.Team;
        Begin(words.Translate("D1. Team"), isEmpty: team is null);
        paper.Facts(
            (Terms.Say("leader")[words.Language], team is null ? null : words.Person(team.Leader)),
            (words.Translate("Members"), string.Join('\n', (team?.Members ?? []).Select(words.Person))),
            (words.Translate("Also taking part"), Outward(team?.Guests))
        );
    }

    private void Problem()
    {
        paper.Title(words.Translate("D2. The problem"));
        Tell(complaint.Details.Description);
        tables.Deliveries();
        paper.Photographs(subject.Photographs);
        if (subject.Unprinted is not [])
        {
            paper.Say(words.Translate($"Further files on record: {string.Join("; ", subject.Unprinted)}."));
        }
    }

    private void Containment()
    {
        Begin(words.Translate("D3. Containment"), isEmpty: complaint is { Containments: [], Holds: [] });
        paper.Table(
            [
                new(Terms.Say("on")[words.Language], 1.7),
                new(words.Translate("Measure taken"), 10),
                new(words.Translate("Who"), 3),
            ],
            complaint.Containments.Select(one => new Line([
                words.DayOf(one.Stamp.At),
                Outward(one.Description),
                words.Person(one.Stamp.By),
            ]))
        );
        tables.Holds();
    }

    private void Causes()
    {
        paper.Title(words.Translate("D4. Root causes"));
        paper.Table(
            [new("", 3), new("", 11)],
            from kind in Enum.GetValues<CauseKind>()
            from cause in complaint.Causes.Where(one => one.Kind == kind).DefaultIfEmpty()
            select new Line([
                words.Term(kind)!,
                cause is null ? Nothing : $"{words.Term(cause.Category)}. {Outward(cause.Description)}",
            ])
        );
    }

    private void ChosenActions()
    {
        Begin(words.Translate("D5. Corrective actions chosen"), isEmpty: Corrective is []);
        Assignments(Corrective);
    }

    private void ProvenActions()
    {
        var title = words.Translate("D6. Actions carried out, and proof that they work");
        Begin(title, isEmpty: Corrective.All(action => action.Completion is null));
        Proofs(Corrective);
    }

    private void Prevention()
    {
        var preventive = complaint.Actions.Except(Corrective).ToList();
        Begin(
            words.Translate("D7. Prevention on similar parts"),
            isEmpty: complaint.LikeParts is null && preventive is []
        );
        if (complaint.LikeParts is { } review)
        {
            Tell(review.Conclusion);
            paper.Facts(
                (words.Translate("Parts that the causes can affect"), Parts(review.Affected)),
                (words.Translate("Parts that the causes cannot affect"), Parts(review.Unaffected))
            );
        }

        Assignments(preventive);
        Proofs(preventive);
    }

    private void Closure()
    {
        paper.Title(words.Translate("D8. Closure"));
        if (complaint.Closure is { } closed)
        {
            paper.Say($"{words.Term(closed.Outcome)}.", isStressed: true);
            Tell(closed.Reason);
        }
        else
        {
            paper.Say(
                words.Translate($"Work is in progress. Closure is due by {words.Of(complaint.Details.CloseBy)}.")
            );
        }

        new PaperTables(paper, words).Signatures([
            .. words.Signed(words.Translate("Opened the complaint"), complaint.Opened),
            .. words.Signed(words.Translate("Closed the complaint"), complaint.Closure?.Stamp),
        ]);
    }

    private List<CorrectiveAction> Corrective =>
        [.. complaint.Actions.Where(action => action.Assignment.Aim != ActionAim.Prevention)];

    private string Nothing =>
        complaint.Status == ComplaintStatus.Unjustified
            ? words.Translate("Not needed, since the complaint is unjustified.")
            : words.Translate("Not recorded.");

    private void Assignments(List<CorrectiveAction> actions) =>
        paper.Table(
            [
                new(words.Translate("No."), 0.7, IsNumber: true),
                new(Terms.Say("aim")[words.Language], 3),
                new(words.Translate("Action"), 7),
                new(words.Translate("Owner"), 2.8),
                new(words.Translate("Due"), 1.7),
            ],
            from action in actions.Select(one => one.Assignment)
            select new Line([
                $"{action.Action}",
                words.Term(action.Aim) ?? "",
                Outward(action.Description),
                words.Person(action.Owner),
                words.Of(action.DueOn),
            ])
        );

    private void Proofs(List<CorrectiveAction> actions) =>
        paper.Table(
            [
                new(words.Translate("No."), 0.7, IsNumber: true),
                new(words.Translate("What was done"), 5.5),
                new(Terms.Say("on")[words.Language], 1.7),
                new(words.Translate("Effectiveness"), 5.5),
                new(words.Translate("Checked by"), 2.8),
            ],
            from action in actions
            where action.Completion is not null
            let check = action.Verification
            select new Line([
                $"{action.Assignment.Action}",
                Outward(action.Completion!.Result),
                words.DayOf(action.Completion.Stamp.At),
                check is null
                    ? words.Translate("Not checked yet.")
                    : $"{words.YesOrNo(check.IsEffective)}. {Outward(check.Result)}",
                check is null ? "" : $"{words.Person(check.Stamp.By)}\n{words.DayOf(check.Stamp.At)}",
            ])
        );

    // A part's number is often that of its customer's drawing, so the others' parts are only counted.
    private string Parts(IReadOnlyList<string> numbers)
    {
        var own = numbers.Where(number => subject.IsReadersPart(number)).ToList();
        var others = numbers.Count - own.Count;
        return string.Join("; ", others == 0 ? own : [.. own, words.Translate($"other parts: {others}")]);
    }

    private void Begin(string title, bool isEmpty)
    {
        paper.Title(title);
        if (isEmpty)
        {
            paper.Say(Nothing);
        }
    }

    private void Tell(string text)
    {
        foreach (var paragraph in Outward(text).Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            paper.Say(paragraph);
        }
    }

    private string Outward(string? text) => subject.Others.HiddenIn(text ?? "");
}
