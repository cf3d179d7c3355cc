using SpringQms.Quality.Equipment;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Stations;

/// <summary>Where a station stands. With neither equipment nor a kind of operation, it serves the whole shop.</summary>
/// <param name="Equipment">It does the operations whose route names this equipment.</param>
/// <param name="Kind">It does the operations of this kind.</param>
public sealed record Workplace(string? Equipment = null, OperationKind? Kind = null)
{
    public bool Does(RouteOperation operation) => !IsOffRoute(operation) && (Kind is null || operation.Kind == Kind);

    /// <summary>Whether it stands at equipment that the route does not name for the operation.</summary>
    public bool IsOffRoute(RouteOperation operation) => Equipment is not null && !operation.Allows(Equipment);

    /// <summary>
    /// What a scan of a lot opens: the operation asked for, or one of this workplace, or else the first.
    /// </summary>
    /// <param name="waiting">The lot's springs that wait, in the order of its route.</param>
    public QueuedLot? NextOf(IReadOnlyList<QueuedLot> waiting, int? asked) =>
        waiting.OrderBy(one => one.Operation.Number != asked).ThenBy(one => !Does(one.Operation)).FirstOrDefault();

    /// <summary>
    /// The equipment that a record of the operation starts with. An operator at one furnace records that furnace, also
    /// where the route names another. An operator at a grinder who records a tempering means the route's furnace.
    /// </summary>
    /// <param name="registered">The kind that the workplace's equipment is registered as, if it is.</param>
    public string? EquipmentFor(RouteOperation operation, EquipmentKind? registered) =>
        Equipment is not null && (operation.Allows(Equipment) || Suits(registered, operation.Kind))
            ? Equipment
            : operation.Equipment;

    private static bool Suits(EquipmentKind? equipment, OperationKind operation) =>
        equipment switch
        {
            EquipmentKind.Furnace => operation.IsInFurnace(),
            EquipmentKind.Coiler => operation.MakesSprings() && operation != OperationKind.Forming,
            EquipmentKind.Press => operation is OperationKind.Forming or OperationKind.Setting,
            EquipmentKind.Grinder => operation == OperationKind.Grinding,
            EquipmentKind.PeeningMachine => operation == OperationKind.Peening,
            EquipmentKind.CoatingLine => operation == OperationKind.Coating,
            _ => false,
        };
}
