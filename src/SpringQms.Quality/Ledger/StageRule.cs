using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Ledger;

/// <summary>
/// A final reading is of finished springs, so it lapses when they have another operation. Only a route that puts its
/// inspection before coating, baking or an operation of its own says that those leave sizes and loads as they were.
/// </summary>
internal static class StageRule
{
    private static readonly string[] ChangedByCoating = ["surface", "coating"];

    public static bool Changes(Lot lot, RouteOperation operation, Requirement requirement)
    {
        if (requirement.Stage != InspectionStage.Final)
        {
            return false;
        }

        var inspection = lot.Opening.Route!.Operations.LastOrDefault(step => step.Kind == OperationKind.Inspection);
        var isAfterInspection = operation.Number > inspection?.Number;
        return operation.Kind switch
        {
            OperationKind.Coating when isAfterInspection => ChangedByCoating.Contains(requirement.Key),
            OperationKind.Baking or OperationKind.Other => !isAfterInspection,
            _ => true,
        };
    }

    /// <summary>Whether no operation that is still ahead of the springs can change the characteristic.</summary>
    public static bool HasReached(Portion portion, LotStream lot, Requirement requirement) =>
        !lot.Operations.Any(operation =>
            operation.Number >= portion.Progress.Next && Changes(lot.Lot, operation, requirement)
        );
}
