using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Adopting;

/// <summary>
/// A part is adopted if it has no card in force and nothing but its calculation speaks against it, by an approver who
/// did not submit it. If the calculation failed, the part needs a reason of its own.
/// </summary>
public static class AdoptionRule
{
    /// <summary>Whether nothing in the part's own progress stands in the way.</summary>
    public static bool Allows(Part part) => !part.IsObsolete && !WrongStage(part).Any();

    /// <param name="otherReports">The part's open reports, without those on its calculations.</param>
    internal static IReadOnlyList<Fault> Obstacles(
        Part part,
        IReadOnlyList<string> otherReports,
        string? ownReason,
        Actor signer
    ) =>
        WrongStage(part).ToList() is [_, ..] wrongStage
            ? wrongStage
            :
            [
                .. MissingOwnReason(part, ownReason),
                .. CardSigningRule.OwnRevision(part, signer),
                .. OpenReports.Among(otherReports),
            ];

    internal static Fault NotAdopted(Part part) =>
        Refusals.OutOfOrder(
            Translate($"Part {part.Number} is not adopted, so there is no adoption to correct or withdraw.")
        );

    internal static IEnumerable<Fault> CardInForce(Part part)
    {
        if (part.Adoption is { } adoption)
        {
            var cause = Translate($"The part is already adopted, by the approval \"{adoption.Approval}\".");
            yield return new(RuleCodes.AlreadyExists, null, cause);
        }
        else if (part.ApprovedRevision is not null)
        {
            yield return new(RuleCodes.AlreadyExists, null, Translate("The part already has an approved card."));
        }
    }

    private static IEnumerable<Fault> WrongStage(Part part) =>
        part switch
        {
            { ApprovedRevision: not null } => CardInForce(part),
            { CoilingPlan: null } or { LatestTrial: { HasFailed: true } or { Returned: not null } } =>
            [
                Progress.OutOfOrder(part),
            ],
            _ => part.WithdrawnRevision == part.Revision ? [Progress.OutOfOrder(part)] : [],
        };

    private static IEnumerable<Fault> MissingOwnReason(Part part, string? ownReason)
    {
        if (part.HasFailedCalculation && ownReason is null)
        {
            var cause = Translate(
                "the calculation concludes that this part is unfit; give it a reason of its own, or leave it out"
            );
            yield return new(InputCodes.Required, "ownReasons", cause);
        }
    }
}
