using SpringQms.Quality.Partners;
using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Lots;

/// <summary>Whether springs may still be shipped under a permit.</summary>
public enum PermitStatus
{
    /// <summary>They may.</summary>
    InForce,

    /// <summary>Its whole quantity has been shipped.</summary>
    UsedUp,

    /// <summary>Its last day has passed.</summary>
    Expired,

    /// <summary>It was a wrong entry.</summary>
    Withdrawn,
}

/// <summary>A shipment that counts against a permit.</summary>
/// <param name="Lot">The number of its lot.</param>
/// <param name="Shipment">The shipment, as corrected.</param>
/// <param name="Quantity">The springs of it that have not come back.</param>
public sealed record PermitShipment(string Lot, SpringsShipped Shipment, int Quantity);

/// <summary>A permit, and how much of it has been used.</summary>
/// <param name="Permit">The permit.</param>
/// <param name="Shipments">The shipments of all lots that count against it, in the order of their entry.</param>
public sealed record PermitStanding(Permit Permit, IReadOnlyList<PermitShipment> Shipments)
{
    /// <summary>The springs that have been shipped under it, and have not come back.</summary>
    public int Used => Shipments.Sum(one => one.Quantity);

    /// <summary>The springs that may still be shipped; null if it sets no quantity.</summary>
    public int? Left => Permit.Terms.Quantity is { } most ? Math.Max(0, most - Used) : null;

    /// <summary>The keys of all the names of its customer; null if it holds for any customer.</summary>
    private IReadOnlyList<string>? CustomerKeys { get; init; }

    public PermitStatus StatusOn(DateOnly day) =>
        this switch
        {
            { Permit.Withdrawal: not null } => PermitStatus.Withdrawn,
            _ when day > Permit.Terms.Until => PermitStatus.Expired,
            { Left: 0 } => PermitStatus.UsedUp,
            _ => PermitStatus.InForce,
        };

    /// <param name="lots">All the lots that rest on the permit. Any others among them do no harm.</param>
    /// <param name="customers">Null will do for a permit that names no customer.</param>
    internal static PermitStanding Of(Permit permit, IEnumerable<Lot> lots, PartnerDirectory? customers)
    {
        var shipments =
            from lot in lots
            from draw in lot.PermitDraws ?? []
            where Permit.IdOf(draw.Permit) == permit.Id
            let shipment = lot.ShipmentAt(draw.ShipmentVersion)
            where shipment is not null
            orderby shipment.Stamp.At, lot.Id, draw.ShipmentVersion
            select new PermitShipment(lot.Number, shipment, draw.Quantity);
        return new(permit, [.. shipments])
        {
            CustomerKeys = permit.Terms.Customer is { } customer ? customers!.AllKeysOf(customer) : null,
        };
    }

    internal bool HoldsFor(string? customer) =>
        customer is null || CustomerKeys?.Contains(Partner.KeyOf(customer)) != false;

    /// <summary>What stands against a shipment, which takes the place of its own earlier count if it has one.</summary>
    internal IEnumerable<Fault> ObstaclesTo(SpringsShipped shipment, int springs) =>
        Obstacles(shipment, springs, Shipments.Where(one => one.Shipment.Stamp != shipment.Stamp));

    /// <summary>What stood against a shipment when its turn came, by what is known today.</summary>
    internal IEnumerable<Fault> ObstaclesInTurn(PermitShipment made) =>
        Obstacles(made.Shipment, made.Quantity, Shipments.TakeWhile(one => one != made));

    private IEnumerable<Fault> Obstacles(SpringsShipped shipment, int springs, IEnumerable<PermitShipment> others)
    {
        var (number, terms) = (Permit.Number, Permit.Terms);
        if (terms.Quantity - others.Sum(one => one.Quantity) is { } left && springs > left)
        {
            var cause = Translate(
                $"these springs need permit {number}, which has only {Math.Max(0, left)} of its "
                    + $"{terms.Quantity} springs left, and this shipment needs {springs}"
            );
            yield return new(RuleCodes.BeyondPermit, "quantity", cause);
        }

        if (terms.Until is { } last && shipment.On > last)
        {
            var cause = Translate($"these springs need permit {number}, whose last day is {last:O}");
            yield return new(RuleCodes.BeyondPermit, "on", cause);
        }

        if (!HoldsFor(shipment.Customer))
        {
            var cause = Translate($"these springs need permit {number}, which holds only for {terms.Customer!}");
            yield return new(RuleCodes.BeyondPermit, "customer", cause);
        }
    }
}
