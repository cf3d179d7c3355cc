using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Lots;

/// <summary>A kind of thing that is to be done to a lot.</summary>
public enum LotStepKind
{
    /// <summary>A report holds the lot, and needs a decision.</summary>
    DecideReport,

    /// <summary>Shipped springs are in doubt, and need a decision.</summary>
    JudgeShipments,

    /// <summary>Springs are to be inspected.</summary>
    Inspect,

    /// <summary>Springs are to have an operation.</summary>
    Operate,

    /// <summary>Springs are to come back from a subcontractor.</summary>
    TakeBack,

    /// <summary>An inspection needs its test report.</summary>
    AttachTestReport,

    /// <summary>Something else stands in the way of a release; the evidence says what.</summary>
    RemoveObstacle,

    /// <summary>The lot can be released.</summary>
    Release,

    /// <summary>Released springs are in stock.</summary>
    Ship,
}

/// <summary>The one thing that is to be done to a lot next.</summary>
/// <param name="Kind">What it is.</param>
public sealed record LotStep(LotStepKind Kind)
{
    /// <summary>For INSPECT, the stage.</summary>
    public InspectionStage? Stage { get; init; }

    /// <summary>For OPERATE and TAKE_BACK, the operation.</summary>
    public RouteOperation? Operation { get; init; }

    /// <summary>For DECIDE_REPORT, the number of the oldest report that holds the lot.</summary>
    public string? Report { get; init; }

    /// <summary>Null if nothing is left to do.</summary>
    internal static LotStep? Of(LotEvidence evidence) =>
        evidence.Lot switch
        {
            { OpenReports: [var oldest, ..] } => new(LotStepKind.DecideReport) { Report = oldest },
            { IsInDoubt: true } => new(LotStepKind.JudgeShipments),
            { InStock: 0 } => null,
            _ => Work(evidence) ?? AfterWork(evidence),
        };

    private static LotStep? Work(LotEvidence evidence)
    {
        var ahead = evidence.Operations.Where(one => one.Remaining > 0).Select(one => one.Operation).ToList();
        if (evidence.Requirements.FirstOrDefault(one => IsDue(one, ahead, evidence)) is { } due)
        {
            return new(LotStepKind.Inspect) { Stage = due.Stage };
        }

        if (ahead is not [var next, ..])
        {
            return null;
        }

        var areWaiting = evidence.Ledger.Any(row => row.Operation == next.Number && row.Place == LotPlace.Waiting);
        var areAway = evidence.Away.Any(consignment => consignment.Sent.Operation == next.Number);
        return new(areAway && !areWaiting ? LotStepKind.TakeBack : LotStepKind.Operate) { Operation = next };
    }

    /// <summary>
    /// First-off springs come before the lot is made (OST 4.15), and those in process once some have been made. A final
    /// sample waits for its place in the route, and for every operation that would make it lapse.
    /// </summary>
    private static bool IsDue(RequirementEvidence requirement, List<RouteOperation> ahead, LotEvidence evidence)
    {
        var lot = evidence.Lot;
        var inspection = lot.Opening.Route?.Operations.LastOrDefault(one => one.Kind == OperationKind.Inspection);
        var ofStage = new Requirement(requirement.Characteristic, requirement.Stage);
        return requirement.Remaining > 0
            && requirement.Stage switch
            {
                InspectionStage.FirstOff => true,
                InspectionStage.InProcess => evidence.Operations is [] or [{ Done: > 0 }, ..],
                _ => ahead.TrueForAll(one => one.Number > inspection?.Number && !StageRule.Changes(lot, one, ofStage)),
            };
    }

    private static LotStep AfterWork(LotEvidence evidence)
    {
        if (evidence.Requirements.Any(one => one.LacksReport == true))
        {
            return new(LotStepKind.AttachTestReport);
        }

        if (LotReleaseRule.Lacks(evidence) is not [])
        {
            return new(LotStepKind.RemoveObstacle);
        }

        return new(evidence.Lot.Status == LotStatus.Released ? LotStepKind.Ship : LotStepKind.Release);
    }
}
