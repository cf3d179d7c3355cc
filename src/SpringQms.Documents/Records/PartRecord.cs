using SpringQms.Documents.Cards;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Trials;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class PartRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Part.IdOf(""),
            Name = Translate("Part"),
            Page = "/part?number=",
            NumberIn = first => (first as DrawingSubmitted)?.Drawing.PartNumber,
            Events =
            [
                Event<DrawingSubmitted>(Translate("Drawing submitted")),
                Event<DrawingRevised>(Translate("Drawing revised"), (revised, words) =>
                    [words.Numbered(revised.Revision), revised.Reason]
                ),
                Event<VerificationRun>(Translate("Verification run"), (run, words) =>
                    [
                        run.Verification.Proof is null
                            ? words.OfChecks(run.Verification.Verdict)
                            : words.Of(run.Verification.Conclusion),
                    ]
                ),
                Event<ToleranceChecked>(Translate("Tolerances checked"), (check, words) =>
                    [
                        check.ToleranceCheck.Holding is { } holding
                            ? words.Term(holding.Way)
                            : words.Of(check.ToleranceCheck.Outcome),
                    ]
                ),
                Event<CoilingPlanned>(Translate("Settings calculated")),
                Event<PartMadeObsolete>(Translate("Part made obsolete"), (obsolete, _) => [obsolete.Reason]),
                Event<TrialCoiled>(Translate("Trial coiled"), (coiled, words) =>
                    [words.Numbered(coiled.Trial), coiled.WireLot, coiled.Machine, DoneOn(coiled.DoneAt, words)]
                ),
                Event<TrialAmended>(Translate("Trial corrected"), (amended, words) =>
                    [words.Numbered(amended.Trial), amended.WireLot, amended.Machine, amended.Reason]
                ),
                Event<TrialVoided>(
                    Translate("Validity of trials changed after a check of a gauge or machine"),
                    (note, words) => [VoidWords.Of(note.Voided, words)]
                ),
                Event<HeatTreated>(Translate("Heat-treated"), (treated, words) =>
                    [
                        $"{words.Of(treated.Celsius)} °C",
                        $"{words.Of(treated.Minutes)} {words.Translate("min")}",
                        DoneOn(treated.DoneAt, words),
                    ]
                ),
                Event<HeatTreatCorrected>(Translate("Correction calculated"), (corrected, words) =>
                    [words.Of(corrected.Correction.Verdict)]
                ),
                Event<LoadTested>(Translate("Load-tested"), (tested, words) => [DoneOn(tested.DoneAt, words)]),
                Event<LoadResultEvaluated>(Translate("Load test evaluated"), (evaluated, words) =>
                    [words.Of(evaluated.Result.Verdict)]
                ),
                Event<EntryWithdrawn>(Translate("Entry withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<CardApproved>(Translate("Card approved"), (approved, words) =>
                    [
                        approved.ApproverName,
                        words.Of(approved.Content.Assessment.Conclusion),
                        GroundsOf(approved.Content, words),
                        approved.Reason,
                    ]
                ),
                Event<KnownSettingsRecorded>(Translate("Known settings recorded"), (known, words) =>
                    [words.Of(known.Settings)]
                ),
                Event<AdoptionCorrected>(Translate("Adoption corrected"), (corrected, _) =>
                    [$"{corrected.WrongApproval} → {corrected.Approval}", corrected.Reason]
                ),
                Event<AdoptionWithdrawn>(Translate("Adoption withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.Revision), withdrawn.Reason]
                ),
                Event<CalculationContested>(Translate("Calculation contested"), (objection, _) => [objection.Reason]),
                Event<TrialWaived>(Translate("No new trial needed"), (waived, words) =>
                    [words.ChangesOf(waived.Waiver)]
                ),
                Event<TrialDemanded>(Translate("Trial required"), (demand, _) => [demand.Reason]),
                Event<CardReturned>(Translate("Card returned"), (returned, _) => [returned.Reason]),
                Event<NonconformanceRaised>(Translate("Report raised"), (raised, words) =>
                    [raised.Number, words.Term(raised.Origin), raised.Lot]
                ),
                Event<NonconformanceClosed>(Translate("Report closed"), (closed, words) =>
                    [closed.Number, words.Term(closed.Decision), closed.Reason]
                ),
                Event<LotNoted>(Translate("Lot"), (noted, words) => [noted.Lot, words.Term(noted.Status)]),
                Event<ControlPlanNoted>(Translate("Control plan in force"), (noted, words) =>
                    [words.Numbered(noted.PlanRevision)]
                ),
                Event<RouteNoted>(Translate("Route came into force"), (noted, words) =>
                    [words.Numbered(noted.RouteRevision)]
                ),
            ],
        };

    private static string? DoneOn(DateTimeOffset? doneAt, CardWords words) =>
        doneAt is { } moment ? words.Translate($"done on {words.DayOf(moment)}") : null;

    private static string? GroundsOf(CardContent card, CardWords words) =>
        card switch
        {
            { Waiver: not null } => words.Translate("without a new trial"),
            { Adoption: { } adoption } => words.Translate($"adopted on the approval \"{adoption.Approval}\""),
            { Overruling: not null } => words.Translate("calculation overruled"),
            _ => null,
        };
}
