using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Families;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Mail;

/// <summary>What waits for an approver; null where nothing does. A draft that is saved again is told of once.</summary>
internal static class SignatureNotices
{
    public static Notice? Of(Part part) =>
        part.NextStep == NextStep.Approval
            ? ToSign(
                $"{part.Id}/{part.Revision}/{part.Trials.Count}",
                Translate($"The card of part {part.Number}, revision {part.Revision}, waits for your signature"),
                Notice.PageOf("/part/approval", part.Number),
                [part.Submitted.By]
            )
            : null;

    public static Notice? Of(ProcessRoute route) =>
        route.Pending is { Draft: var draft } pending
            ? ToSign(
                $"{route.Id}/{draft.Revision}",
                Translate($"The route of part {draft.PartNumber} waits for your signature"),
                Notice.PageOf("/route", draft.PartNumber),
                pending.Authors
            )
            : null;

    public static Notice? Of(ControlPlan plan) =>
        plan.Pending is { Draft: var draft } pending
            ? ToSign(
                $"{plan.Id}/{draft.Revision}",
                Translate($"The control plan of part {draft.PartNumber} waits for your signature"),
                Notice.PageOf("/plan", draft.PartNumber),
                pending.Authors
            )
            : null;

    public static Notice? Of(Family family) =>
        family is { AwaitsApproval: true, Latest: { } template }
            ? ToSign(
                $"{family.Id}/{template.Draft.Revision}/{family.InForce?.Approval?.Stamp.Version}",
                Translate($"Family {family.Name} waits for your signature"),
                Notice.PageOf("/family", family.Name),
                [.. template.Authors, .. family.Enrollers]
            )
            : null;

    public static Notice Returned(Part part, Entry returning, string reason) =>
        new(
            returning.Stamp.Address,
            MailTopic.Signatures,
            Translate($"The card of part {part.Number} is returned to you unsigned"),
            Notice.PageOf("/part", part.Number)
        )
        {
            Detail = Text.Untranslated(reason),
            People = [part.Submitted.By],
        };

    private static Notice ToSign(string key, Text headline, string page, IReadOnlyList<string> authors) =>
        new($"sign/{key}", MailTopic.Signatures, headline, page) { Roles = [Role.Approver], Authors = authors };
}
