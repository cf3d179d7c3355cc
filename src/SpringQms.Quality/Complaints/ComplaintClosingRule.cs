using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>A complaint is resolved only when every step of the 8D has its evidence.</summary>
public static class ComplaintClosingRule
{
    public static IReadOnlyList<Fault> Obstacles(ComplaintFile file) =>
        [
            .. Missing(file.Complaint.Team is null, Translate("No team has been named.")),
            .. Missing(file.Complaint.Containments is [], Translate("No containment has been recorded.")),
            .. UndecidedSprings(file),
            .. UnjudgedShipments(file),
            .. UndecidedWire(file),
            .. MissingCauses(file.Complaint),
            .. UnfinishedActions(file.Complaint),
            .. UnprovenAims(file.Complaint),
            .. Missing(file.Complaint.LikeParts is null, Translate("Similar parts have not been reviewed.")),
        ];

    private static IEnumerable<Fault> Missing(bool isMissing, Text what) =>
        isMissing ? [new(RuleCodes.StepMissing, null, what)] : [];

    private static IEnumerable<Fault> UndecidedSprings(ComplaintFile file)
    {
        var returnedTo = file.Shipments.Where(one => one.Returns is not []).Select(one => one.Lot.Number).ToList();
        var ofReturns = file.Reports.Where(report =>
            report.Origin == ReportOrigin.Return && returnedTo.Contains(report.Lot!)
        );
        return from report in file.OwnReports.Concat(ofReturns)
            where !report.IsSettled
            let cause = Translate($"Report {report.Number} on lot {report.Lot} awaits a decision on its springs.")
            select new Fault(RuleCodes.OpenNonconformance, null, cause);
    }

    private static IEnumerable<Fault> UnjudgedShipments(ComplaintFile file) =>
        from lot in file.Lots
        where
            (lot.Doubts ?? []).Any(doubt =>
                doubt.Judged is null && file.OwnReports.Any(report => report.Number == doubt.Raised.Report)
            )
        let cause = Translate($"The shipped springs of lot {lot.Number} await a decision.")
        select new Fault(RuleCodes.OpenNonconformance, null, cause);

    private static IEnumerable<Fault> UndecidedWire(ComplaintFile file) =>
        from wire in file.Wires
        where wire is { Status: WireStatus.Quarantined, Reports: not null }
        let cause = Translate($"Wire lot {wire.Number} has been neither accepted nor rejected since its report.")
        select new Fault(RuleCodes.OpenNonconformance, null, cause);

    private static IEnumerable<Fault> MissingCauses(Complaint complaint) =>
        [
            .. Missing(
                Lacks(complaint, CauseKind.Occurrence),
                Translate("The cause of the defect has not been found.")
            ),
            .. Missing(
                Lacks(complaint, CauseKind.Escape),
                Translate("The reason why the defect escaped inspection has not been found.")
            ),
        ];

    private static bool Lacks(Complaint complaint, CauseKind kind) => complaint.Causes.All(cause => cause.Kind != kind);

    private static IEnumerable<Fault> UnfinishedActions(Complaint complaint) =>
        from action in complaint.Actions
        where action.Verification is null
        let number = action.Assignment.Action
        let cause = action.Completion is null
            ? Translate($"Action {number} has not been completed.")
            : Translate($"Nobody has checked whether action {number} worked.")
        select new Fault(RuleCodes.OpenAction, null, cause);

    private static IEnumerable<Fault> UnprovenAims(Complaint complaint)
    {
        var needsPrevention =
            complaint.LikeParts?.Affected is [_, ..]
            || complaint.Actions.Any(action => action.Assignment.Aim == ActionAim.Prevention);
        return
        [
            .. Missing(
                !IsProven(complaint, ActionAim.Occurrence),
                Translate("No action against the cause of the defect has been shown to work.")
            ),
            .. Missing(
                !IsProven(complaint, ActionAim.Escape),
                Translate("No action against the defect's escape from inspection has been shown to work.")
            ),
            .. Missing(
                needsPrevention && !IsProven(complaint, ActionAim.Prevention),
                Translate("No action to prevent the defect on similar parts has been shown to work.")
            ),
        ];
    }

    // The latest check counts: a failure puts in doubt what an earlier action with the same aim seemed to have shown.
    private static bool IsProven(Complaint complaint, ActionAim aim) =>
        complaint
            .Actions.Where(action => action.Assignment.Aim == aim)
            .Select(action => action.Verification)
            .MaxBy(check => check?.Stamp.Version)
            is { IsEffective: true };
}
