using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Operators record what they do and see at their machines, and correct their own slips. They decide nothing.
/// </summary>
internal static class OperatorRule
{
    private static readonly InspectionStage[] AtMachine = [InspectionStage.FirstOff, InspectionStage.InProcess];

    private static Fault FinalInspection =>
        Forbidden(
            Translate("An operator records first-off and in-process checks. Ask an inspector for the final inspection.")
        );

    public static IReadOnlyList<InspectionStage> StagesOf(Actor actor) =>
        actor.HasAny(LotCommand.Inspecting) ? Enum.GetValues<InspectionStage>() : AtMachine;

    public static IEnumerable<Fault> OfInspection(InspectionStage? stage, SourceFile? file, Actor actor)
    {
        if (!StagesOf(actor).Contains(stage ?? InspectionStage.Final))
        {
            yield return FinalInspection;
        }

        if (file?.Answer is not null && !actor.HasAny(LotCommand.Inspecting))
        {
            yield return Forbidden(
                Translate("This file differs from the lot. Ask an inspector to decide whether its readings count.")
            );
        }
    }

    /// <param name="stage">The stage that the inspection is corrected to, if that changes.</param>
    public static IEnumerable<Fault> OfCorrection(Lot lot, int entryVersion, InspectionStage? stage, Actor actor)
    {
        var wrong = lot.StandingInspections.FirstOrDefault(one => one.Stamp.Version == entryVersion);
        if (wrong is null || actor.HasAny(Roles.QualityControl))
        {
            return [];
        }

        // Correcting the time of readings from a file answers for the date in that file.
        if (wrong.Stamp.File is not null)
        {
            return [Forbidden(Translate("These readings came from a file. Ask an inspector to correct them."))];
        }

        var isAtMachine = AtMachine.Contains(wrong.Stage ?? InspectionStage.Final) && stage != InspectionStage.Final;
        return isAtMachine ? CorrectionRule.AnothersEntry(wrong.Stamp, actor) : [FinalInspection];
    }

    public static IEnumerable<Fault> OfAmendment(Lot lot, Actor actor)
    {
        var isUntouched = lot is { Operations: null or [], Reports: [], Release: null, Transfers: null };
        if (!actor.HasAny(Roles.QualityControl) && !(isUntouched && lot.Opening.Stamp.By == actor.Name))
        {
            yield return Forbidden(
                Translate(
                    "An operator corrects only a lot that they opened, and only before its first operation or report. "
                        + "Ask an inspector to correct this lot."
                )
            );
        }
    }

    /// <summary>To name fewer springs than there are is to decide that the others are good.</summary>
    public static IEnumerable<Fault> OfReport(bool isOnLot, int? quantity, Actor actor)
    {
        if (!actor.HasAny(Roles.QualityControl) && (!isOnLot || quantity is not null))
        {
            yield return Forbidden(
                Translate(
                    "An operator reports a defect on a lot, and gives no quantity: quality control decides how many "
                        + "springs are affected. Write in the description how many you found."
                )
            );
        }
    }

    /// <summary>
    /// An operator counts the springs that an operation spoilt. That count must not do the work of a decision: scrap
    /// released springs, dispose of held ones, or put an end to the lot.
    /// </summary>
    /// <param name="decided">The record of an operation, or its correction.</param>
    public static EventsOrFaults OfScrap(EventsOrFaults decided, Lot lot, Actor actor)
    {
        var isDecision = decided.Events switch
        {
            [OperationRecorded record] => ScrapsByDecision(record, before: null, lot),
            [OperationCorrected { Record: var right }] => ScrapsByDecision(right, Standing(right), lot),
            _ => false,
        };
        if (!isDecision || actor.HasAny(Roles.Operating))
        {
            return decided;
        }

        return Forbidden(
            Translate(
                "An operator does not scrap a whole lot, or springs that are released or held. Report the defect, and "
                    + "quality control will decide on them."
            )
        );

        OperationRecorded? Standing(OperationRecorded right) =>
            lot.Operations?.FirstOrDefault(one => one.Stamp.Version == right.Stamp.Version);
    }

    private static bool ScrapsByDecision(OperationRecorded record, OperationRecorded? before, Lot lot)
    {
        var added = (record.Scrapped ?? 0) - (before?.Scrapped ?? 0);
        var stock = lot.InStock + (record.Extra ?? 0) - (before?.Extra ?? 0);
        var disposesOfHeld = lot.Status == LotStatus.Held && record.Quantity == 0;
        return added > 0 && (added >= stock || lot.Status == LotStatus.Released || disposesOfHeld);
    }

    private static Fault Forbidden(Text cause) => new(RuleCodes.Forbidden, null, cause);
}
