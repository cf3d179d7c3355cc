using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>What may be stated of a complaint when it is opened, and when it is corrected.</summary>
public abstract record ComplaintStatement : StreamCommand<Complaint>
{
    /// <summary>The customer who complains. Any spelling will do, registered or not.</summary>
    public string? Customer { get; init; }

    /// <summary>For a claim on a supplier, that supplier, in place of a customer.</summary>
    public string? Supplier { get; init; }

    /// <summary>The customer's or the supplier's own number for it.</summary>
    public string? Reference { get; init; }

    /// <summary>Who deals with it there.</summary>
    public string? Contact { get; init; }

    /// <summary>The lots complained of or, in a claim on a subcontractor, those that it worked on.</summary>
    public IReadOnlyList<string>? Lots { get; init; }

    /// <summary>The shipments complained of. If a lot has none here, all those to the customer count.</summary>
    public IReadOnlyList<ShipmentOfLot>? Shipments { get; init; }

    /// <summary>The part, if the customer cannot tell the lot.</summary>
    public string? PartNumber { get; init; }

    /// <summary>The wire lots that a claim on a supplier is about.</summary>
    public IReadOnlyList<string>? WireLots { get; init; }

    /// <summary>The springs complained of.</summary>
    public int? Quantity { get; init; }

    /// <summary>The springs delivered, where no recorded shipment tells. With 0 they are counted again.</summary>
    public int? Delivered { get; init; }

    /// <summary>In a claim about wire, the weight complained of, kg; at first, all that was received.</summary>
    public double? Weight { get; init; }

    /// <summary>In a claim about wire, the weight that has been sent back, kg.</summary>
    public double? ReturnedWeight { get; init; }

    /// <summary>The day on which the complaint came in, or the claim went out; at first, today.</summary>
    public DateOnly? ReceivedOn { get; init; }

    /// <summary>The last day for containment; at first, as agreed with the firm, or else the next day.</summary>
    public DateOnly? ContainBy { get; init; }

    /// <summary>The last day for the causes; at first, as agreed with the firm, or else after 14 days.</summary>
    public DateOnly? ExplainBy { get; init; }

    /// <summary>The last day for closure; at first, as agreed with the firm, or else after 60 days.</summary>
    public DateOnly? CloseBy { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    /// <summary>The earlier details with what is stated now. Nothing has been checked or looked up yet.</summary>
    private protected ComplaintDetails Over(ComplaintDetails before) =>
        before with
        {
            Partner = (Customer ?? Supplier ?? before.Partner).Trim(),
            Reference = Reference.InPlaceOf(before.Reference),
            Contact = Contact.InPlaceOf(before.Contact),
            Lots = Lots ?? before.Lots,
            Shipments = Shipments ?? before.Shipments,
            NamedShipments = Shipments is [] ? null : Shipments ?? before.NamedShipments,
            PartNumber = PartNumber.InPlaceOf(before.PartNumber),
            WireLots = WireLots ?? before.WireLots,
            Quantity = Quantity ?? before.Quantity,
            Delivered = Delivered == 0 ? null : Delivered ?? before.Delivered,
            Weight = Weight ?? before.Weight,
            ReturnedWeight = ReturnedWeight ?? before.ReturnedWeight,
            ReceivedOn = ReceivedOn ?? before.ReceivedOn,
            ContainBy = ContainBy ?? before.ContainBy,
            ExplainBy = ExplainBy ?? before.ExplainBy,
            CloseBy = CloseBy ?? before.CloseBy,
        };

    /// <summary>Locks and loads what the details name, and checks them against it.</summary>
    /// <param name="existing">The complaint that is corrected, whose present lots are locked too.</param>
    private protected static async Task<Result<ComplaintDetails>> CheckAsync(
        UnitOfWork work,
        ComplaintDetails stated,
        PartnerDirectory partners,
        Complaint? existing
    )
    {
        FaultList tooMany =
        [
            .. NamedRecords.TooMany("lots", stated.Lots),
            .. NamedRecords.TooMany("wireLots", stated.WireLots),
        ];
        if (tooMany.Count > 0)
        {
            return tooMany;
        }

        await work.LockSubjectsAsync(
            stated.WireLots.Concat(existing?.WireNumbers ?? []),
            stated.Lots.Concat(existing?.LotNumbers ?? [])
        );
        var part = await work.Session.LoadAsync<Part>(Part.IdOf(stated.PartNumber ?? ""), work.Cancellation);
        var subjects = new ComplaintSubjects(
            await work.Reader().LoadAsync<Lot>(stated.Lots.Select(Lot.IdOf)),
            await work.Reader().LoadAsync<WireLot>(stated.WireLots.Select(WireLot.IdOf)),
            part?.Number,
            partners
        );
        return new ComplaintDetailsRule(stated, subjects, await work.LoadCalendarAsync()).Check();
    }
}
