using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Pictures;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Papers;

/// <summary>One sheet for the machine: one set of settings, and the checks of the first springs.</summary>
internal sealed class SetupPaper(PrintedRevision subject, RouteRevision? route, ControlPlanDrafted? plan, int? quantity)
{
    // A longer route needs the pictures' room to stay on one sheet.
    private const int MostRowsWithPictures = 28;

    private Verification Verification => field ??= subject.Basis.Assessment.Verification.With(plan?.Lines ?? []);

    public static async Task<SetupPaper> LoadAsync(
        IQuerySession session,
        PrintedRevision subject,
        int? quantity,
        CancellationToken cancellation
    )
    {
        var route = (
            await session.LoadAsync<ProcessRoute>(ProcessRoute.IdOf(subject.PartNumber), cancellation)
        )?.InForce;
        var plan = (await session.LoadAsync<ControlPlan>(ControlPlan.IdOf(subject.PartNumber), cancellation))?.InForce;
        var holds =
            subject.Card is { } card
            && route?.Draft.CardRevision <= card.Revision
            && (await session.KeptForAsync(route.Draft, card.Content, cancellation)).IsValid;
        if (subject.Card is not null && !holds)
        {
            subject = subject with { Basis = await session.AdvisedAsync(subject.Basis, cancellation) };
        }

        return new(subject, holds ? route : null, plan?.Draft, quantity);
    }

    public byte[] Print(Letterhead letterhead)
    {
        var words = letterhead.Words;
        return Paper.Print(
            $"{words.Translate("Set-up sheet of part")} {subject.PartNumber}",
            subject.Footer(words),
            subject.Mark(words),
            letterhead,
            paper => Write(paper, words)
        );
    }

    private void Write(Paper paper, CardWords words)
    {
        var drawing = subject.Basis.Drawing;
        var operations = route?.Draft.Operations ?? RouteProposal.For(subject.Basis);
        var tables = new RouteTables(paper, words);
        paper.Facts(
            (words.Translate("Name"), drawing.Name),
            (words.Translate("Material"), drawing.Material?.Designation),
            (words.Translate("Revision"), $"{subject.Revision}"),
            (
                Terms.Say("route")[words.Language],
                route is null ? words.Translate("none is approved") : $"{words.Translate("No.")} {route.Draft.Revision}"
            )
        );
        if (subject.Basis.AwaitsTrial)
        {
            paper.Say(
                words.Translate("No trial has passed. These settings are for a trial, not for production."),
                isStressed: true
            );
        }

        if (subject.Basis.Adoption is not null && route is null)
        {
            paper.Say(
                words.Translate(
                    "The part is adopted and has no approved route. Check the calculated settings on the first springs."
                ),
                isStressed: true
            );
        }

        if (
            Spring.IsCalculated(drawing)
            && operations.Sum(one => 1 + one.Settings.Count + one.Notes.Count)
                + Inspection.Toleranced(Verification).Count()
                <= MostRowsWithPictures
        )
        {
            paper.Pictures(Sketch.Of(drawing, Verification, words), LoadChart.Of(Verification, words));
        }

        paper.Title(words.Translate("Settings"));
        tables.Operations(operations.Where(operation => operation.Kind != OperationKind.Inspection));
        tables.Notes(operations);
        FirstOff(paper, words);
        if (quantity is { } springs)
        {
            tables.Needs(ProductionNeeds.Of(subject.Basis, operations, springs), operations);
        }

        if (route?.Approval is { } approval)
        {
            paper.Say(
                $"{words.Translate("Approved the route")}: "
                    + $"{words.Signer(approval.Stamp, approval.ApproverName)}, {words.Of(approval.Stamp.At)}"
            );
        }
    }

    // Whatever the card holds to a tolerance is checked, unless the plan leaves it to a later stage.
    private void FirstOff(Paper paper, CardWords words)
    {
        var planned = plan?.Lines ?? [];
        var toleranced = Inspection.Toleranced(Verification).ToList();
        var first = planned.ThatApplyTo(Verification).Where(line => line.Stage == InspectionStage.FirstOff).ToList();
        var others = first is [] ? toleranced : toleranced.Except(planned.Select(line => line.Characteristic));
        paper.Title(words.Translate("First-off inspection, on finished springs (OST 4.15)"));
        paper.Table(
            [
                new(words.Translate("Characteristic"), 7),
                new(words.Translate("Accepted within"), 3, IsNumber: true),
                new(Terms.Say("gauge")[words.Language], 3),
                new(Terms.Say("sample")[words.Language], 1.8),
                new(words.Translate("Measured", context: "to be filled in"), 5),
            ],
            [.. first.Select(line => LineOf(line.Characteristic, line)), .. others.Select(key => LineOf(key, null))]
        );

        Line LineOf(string key, PlanLine? line) =>
            new([
                words.CheckOf(key, Verification, line?.Name),
                words.LimitsOf(key, Verification),
                line?.Gauge is { } gauge ? Terms.Of(gauge)[words.Language] : "",
                line is null ? "" : words.Of(line.Sample),
                "",
            ]);
    }
}
