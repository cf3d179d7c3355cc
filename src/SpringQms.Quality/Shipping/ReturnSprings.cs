using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Shipping;

/// <summary>
/// Takes shipped springs back. They arrive under a report that holds the lot, and need a new final sample and a new
/// release before they are shipped again.
/// </summary>
/// <param name="Quantity">How many.</param>
/// <param name="Reason">Why they have come back.</param>
public sealed record ReturnSprings(int Quantity, string Reason) : LotCommand
{
    /// <summary>Their shipment's version in the lot's history. It is needed only if the lot has several.</summary>
    public int? ShipmentVersion { get; init; }

    /// <summary>The number of the customer's note.</summary>
    public string? Document { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) => context.WriteToLotAsync(this, Decide);

    internal EventsOrFaults Decide(LotHistory history)
    {
        var lot = history.Lot;
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.Name("document", Document);
        var shipments = (lot.Shipments ?? [])
            .Where(one =>
                ShipmentVersion is null ? lot.ReturnedOf(one) < one.Quantity : one.Stamp.Version == ShipmentVersion
            )
            .ToList();
        if (shipments is not [var shipment])
        {
            faults.Add(NoSingleShipment(shipments, history));
            return faults;
        }

        faults.AddRange(LedgerRule.Beyond(shipment.Quantity - lot.ReturnedOf(shipment), Quantity, history));
        return faults.OrElse(new SpringsReturned(shipment.Stamp.Version, Quantity, Reason, Document?.Trim()));
    }

    private Fault NoSingleShipment(List<SpringsShipped> shipments, LotHistory history)
    {
        if (ShipmentVersion is { } version)
        {
            return ShippingRule.NotFound(version) with { Field = "shipmentVersion" };
        }

        if (shipments is [])
        {
            return LedgerRule.Refusal("quantity", Translate("no springs of this lot are with a customer"), history);
        }

        var choices = shipments.Select(one => Translate($"{one.Stamp.Version} ({one.Quantity} to {one.Customer})"));
        var cause = Translate($"the lot has several shipments; name one of {Text.Join(", ", choices)}");
        return new(InputCodes.Required, "shipmentVersion", cause);
    }
}
