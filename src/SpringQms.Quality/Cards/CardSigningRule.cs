using SpringQms.Calculations.Results;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Cards;

/// <summary>
/// A card is signed by someone other than its submitter, with no report open, once the revision's calculations and its
/// latest trial have passed, and unless that trial is void or has an impossible setting. The plant may also demand a
/// reason for an unproven one. A failed calculation is overruled with a reason, by someone other than the
/// person who contested it.
/// </summary>
public static class CardSigningRule
{
    public static Fault ReasonRequired =>
        new(
            InputCodes.Required,
            "reason",
            Translate("the calculation leaves something unproven; say why the card is signed all the same")
        );

    public static IReadOnlyList<Fault> Obstacles(Part part, Actor signer, PlantRules rules, string? reason) =>
        [
            .. OwnRevision(part, signer),
            .. OpenReports.Among(part.OpenReports),
            .. UnfinishedTrial(part),
            .. TrialSenseRule.OfStoredTrial(part),
            .. MissingReason(part, rules, reason),
            .. UngroundedOverruling(part, reason),
            .. OwnObjection(part, signer),
        ];

    /// <param name="gauges">Those that the latest trial's readings name.</param>
    /// <param name="machine">The equipment that it was coiled on, if that is registered.</param>
    public static IEnumerable<Fault> VoidTrial(Part part, IReadOnlyList<Gauge> gauges, EquipmentItem? machine) =>
        part is { ProvingTrial: { } trial, NextStep: not NextStep.None }
            ? VoidTrialRule.Obstacles(trial, gauges).Concat(VoidTrialRule.OfMachine(trial, machine))
            : [];

    /// <summary>Whether nothing in the part itself stands in the way.</summary>
    public static bool IsDue(Part part) => !NotDue(part).Any();

    /// <summary>What in the part itself stands in the way.</summary>
    public static IEnumerable<Fault> NotDue(Part part) =>
        [.. OpenReports.Among(part.OpenReports), .. UnfinishedTrial(part)];

    /// <summary>Whether there is something for a reason to explain.</summary>
    public static bool AsksForReason(Part part) => part.Conclusion == Conclusion.Unproven;

    /// <summary>Whether signing the card overrules its failed calculation.</summary>
    public static bool Overrules(Part part) => part is { Objection: not null, TrialWaiver: null };

    /// <summary>Why this person may not sign, whatever else is in order.</summary>
    public static IEnumerable<Fault> OwnWork(Part part, Actor signer) =>
        [.. OwnRevision(part, signer), .. OwnObjection(part, signer)];

    internal static bool HasFinishedTrial(Part part) => part.NextStep is NextStep.Approval or NextStep.CloseReports;

    internal static IEnumerable<Fault> OwnRevision(Part part, Actor signer)
    {
        if (part.Submitted.By == signer.Name)
        {
            yield return new(
                RuleCodes.OwnWork,
                null,
                Translate("You submitted this revision, so another approver must sign it.")
            );
        }
    }

    private static IEnumerable<Fault> UnfinishedTrial(Part part)
    {
        if (!HasFinishedTrial(part))
        {
            yield return Progress.OutOfOrder(part);
        }
    }

    private static IEnumerable<Fault> UngroundedOverruling(Part part, string? reason)
    {
        if (Overrules(part) && HasFinishedTrial(part) && string.IsNullOrWhiteSpace(reason))
        {
            var cause = Translate("the calculation failed; say why the trial overrules it");
            yield return new(InputCodes.Required, "reason", cause);
        }
    }

    private static IEnumerable<Fault> OwnObjection(Part part, Actor signer)
    {
        if (Overrules(part) && HasFinishedTrial(part) && part.Objection!.Stamp.By == signer.Name)
        {
            var cause = Translate(
                "You contested this calculation, so you cannot overrule it yourself. Ask another approver " + "to sign."
            );
            yield return new(RuleCodes.OwnWork, null, cause);
        }
    }

    private static IEnumerable<Fault> MissingReason(Part part, PlantRules rules, string? reason)
    {
        var isDemanded = rules.ReasonForUnproven && HasFinishedTrial(part) && AsksForReason(part);
        if (isDemanded && string.IsNullOrWhiteSpace(reason))
        {
            yield return ReasonRequired;
        }
    }
}
