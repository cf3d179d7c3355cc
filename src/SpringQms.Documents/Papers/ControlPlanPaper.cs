using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Papers;

/// <summary>
/// One revision of a part's control plan: the process with its settings, and what is inspected within which limits.
/// </summary>
/// <param name="route">The latest route that was approved for the card; null if there is none.</param>
internal sealed class ControlPlanPaper(
    Part part,
    ControlPlan plan,
    PlanRevision revision,
    Card card,
    RouteRevision? route
)
{
    private ControlPlanDrafted Draft => revision.Draft;

    /// <summary>Null if the part has no such revision of a plan.</summary>
    /// <param name="number">The plan's revision; null for the one in force, or else the draft.</param>
    public static async Task<ControlPlanPaper?> LoadAsync(
        IQuerySession session,
        Part part,
        int? number,
        CancellationToken cancellation
    )
    {
        var plan = await session.LoadAsync<ControlPlan>(ControlPlan.IdOf(part.Number), cancellation);
        var revision = number is null
            ? plan?.InForce ?? plan?.Pending
            : plan?.Revisions.FirstOrDefault(one => one.Draft.Revision == number);
        if (plan is null || revision is null)
        {
            return null;
        }

        var cardRevision = plan.CardRevisionOf(revision, part);
        var card = await session.LoadAsync<Card>(Card.IdOf(part.Id, cardRevision), cancellation);
        var routes = await session.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(part.Number), cancellation);
        var route = routes
            ?.Superseded.Append(routes.InForce)
            .LastOrDefault(one => one?.Draft.CardRevision == cardRevision);
        return new(part, plan, revision, card!, route);
    }

    public byte[] Print(Letterhead letterhead)
    {
        var words = letterhead.Words;
        var footer = revision.Approval is { } approval
            ? $"{words.Translate("Approved the control plan")}: SHA-256 {approval.Stamp.Hash}"
            : words.Translate("A draft: not signed, not for production.");
        var title = $"{words.Translate("Control plan of part")} {part.Number}";
        return Paper.Print(title, footer, Mark(words), letterhead, paper => Write(paper, words));
    }

    private string? Mark(CardWords words) =>
        revision.Approval switch
        {
            null => words.Translate("NOT APPROVED", context: "of a plan"),
            _ when !ReferenceEquals(revision, plan.InForce) => words.Translate("SUPERSEDED", context: "of a plan"),
            _ when part.IsObsolete => words.Translate("OBSOLETE"),
            { Stamp.IsDemo: true } => words.DemoMark(),
            _ => null,
        };

    private void Write(Paper paper, CardWords words)
    {
        var drawing = card.Content.Drawing;
        paper.Facts(
            (words.Translate("Name"), drawing.Name),
            (words.Translate("Material"), drawing.Material?.Designation),
            (words.Translate("Revision of the part"), $"{card.Revision}"),
            (Terms.Say("customerDrawing")[words.Language], drawing.CustomerDrawing),
            (Terms.Say("controlPlan")[words.Language], words.Numbered(Draft.Revision)),
            (
                Terms.Say("route")[words.Language],
                route is null ? words.Translate("none is approved") : words.Numbered(route.Draft.Revision)
            ),
            (words.Translate("Reason"), Draft.Reason)
        );
        if (card.Revision != Draft.CardRevision)
        {
            var first = Draft.CardRevision;
            paper.Say(
                words.Translate($"The plan was made for revision {first}. The limits are those of the card in force."),
                isStressed: true
            );
        }

        foreach (var outdated in DrawnLimitsRule.Outdated(drawing, Draft))
        {
            paper.Say(outdated.Cause[words.Language], isStressed: true);
        }

        WriteProcess(paper, words);
        WriteInspection(paper, words);
        new PaperTables(paper, words).Signatures([
            .. words.Signed(words.Translate("Drafted the control plan"), Draft.Stamp),
            .. words.Signed(
                words.Translate("Approved the control plan"),
                revision.Approval?.Stamp,
                revision.Approval?.ApproverName
            ),
            .. words.Signed(
                words.Translate("Approved the route"),
                route?.Approval?.Stamp,
                route?.Approval?.ApproverName
            ),
        ]);
    }

    private void WriteProcess(Paper paper, CardWords words)
    {
        paper.Title(words.Translate("Operations and process settings"));
        if (route is null)
        {
            paper.Say(words.Translate("No route is approved for this revision of the part."), isStressed: true);
            return;
        }

        var tables = new RouteTables(paper, words);
        tables.Operations(route.Draft.Operations);
        tables.Notes(route.Draft.Operations);
    }

    private void WriteInspection(Paper paper, CardWords words)
    {
        var drawn = card.Content.Verification;
        var lines = Draft.Lines.ThatApplyTo(drawn).OrderBy(line => line.Stage).ToList();
        var tables = new PlanTables(paper, words);
        paper.Title(words.Translate("What is inspected"));
        tables.Lines(lines.Select(line => (line, words.Of(line.Sample))), drawn.With(lines), card.Content.CoilingPlan);
        var unplanned = Inspection.Toleranced(drawn).Except(lines.Select(line => line.Characteristic));
        foreach (var key in unplanned)
        {
            var demand = $"{words.CheckOf(key, drawn)}: {words.LimitsOf(key, drawn)}";
            paper.Say(
                words.Translate(
                    $"{demand}. The plan has no line for this requirement, so each lot needs one reading at "
                        + $"final inspection."
                )
            );
        }

        tables.Reaction();
        tables.DrawingRequirements(DrawingRequirements.Of(card.Content.Drawing, Draft));
    }
}
