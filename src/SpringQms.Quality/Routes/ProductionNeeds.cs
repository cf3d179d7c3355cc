using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;

namespace SpringQms.Quality.Routes;

/// <summary>How long an operation takes, without setting up.</summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Minutes">Its time for the quantity.</param>
/// <param name="IsAtTopSpeed">
/// Whether it is the least possible, by the machine's top speed in RTM 10.6, and not by the plant's rate.
/// </param>
public sealed record OperationTime(int Operation, double Minutes, bool IsAtTopSpeed);

/// <summary>What a quantity of springs takes, with no allowance for setting up or scrap.</summary>
/// <param name="Quantity">The number of springs.</param>
/// <param name="Metres">The wire, cable or strip; null for a kind that is not cut from a length.</param>
/// <param name="Kilograms">The springs' mass; null without a density.</param>
/// <param name="IsBodyOnly">
/// Whether hooks, legs or end coils are left out, since the drawing does not give their length.
/// </param>
/// <param name="Times">The operations whose rate is known.</param>
public sealed record ProductionNeeds(
    int Quantity,
    double? Metres,
    double? Kilograms,
    bool IsBodyOnly,
    IReadOnlyList<OperationTime> Times
)
{
    public static ProductionNeeds Of(RouteBasis basis, IReadOnlyList<RouteOperation> operations, int quantity)
    {
        var figures = basis.Verification.Quantities;
        var length = figures.ValueOf("wireLength") ?? basis.Plan.Quantities.ValueOf("blankLength");
        var times =
            from operation in operations
            let rate = operation.PiecesPerHour ?? TopOutput(basis, operation)
            where rate is not null
            select new OperationTime(operation.Number, 60.0 * quantity / rate.Value, operation.PiecesPerHour is null);
        var kilograms = figures.ValueOf("mass") * quantity;
        return new(quantity, length * quantity / 1000, kilograms, LeavesEndsOut(basis.Drawing), [.. times]);
    }

    public static bool LeavesEndsOut(Drawing drawing) => Spring.EndsOf(drawing) is { LackLength: true };

    private static double? TopOutput(RouteBasis basis, RouteOperation operation) =>
        operation
            is { Kind: OperationKind.CoilingOnMandrel or OperationKind.CoilingWithoutMandrel, Equipment: { } machine }
            ? Regime.TopOutput(machine, basis.Drawing, basis.Verification)
            : null;
}
