using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>Those of the records named in a complaint that exist.</summary>
/// <param name="PartNumber">The named part's number as it is registered; null if there is no such part.</param>
/// <param name="Partners">The plant's customers or, for a claim, its suppliers.</param>
internal sealed record ComplaintSubjects(
    IReadOnlyList<Lot> Lots,
    IReadOnlyList<WireLot> Wires,
    string? PartNumber,
    PartnerDirectory Partners
);

/// <summary>
/// A customer complains of one part that they received. A supplier is claimed on for its own wire or its own work.
/// Nobody complains of more than was delivered.
/// </summary>
internal sealed class ComplaintDetailsRule(ComplaintDetails stated, ComplaintSubjects subjects, PlantCalendar calendar)
{
    private readonly FaultList faults = [];

    private bool IsOfCustomer => subjects.Partners.Kind == PartnerKind.Customer;

    /// <summary>The details with every number as it is registered, and with the shipments that are meant.</summary>
    public Result<ComplaintDetails> Check()
    {
        faults.Name(
            IsOfCustomer ? "customer" : "supplier",
            stated.Partner.Any(char.IsLetterOrDigit) ? stated.Partner : ""
        );
        faults.Reason(stated.Description, "description");
        faults.Name("reference", stated.Reference);
        faults.Name("contact", stated.Contact);
        faults.AddRange(NamedRecords.UnknownLots(stated.Lots, subjects.Lots));
        faults.AddRange(NamedRecords.UnknownWires(stated.WireLots, subjects.Wires));
        CheckDays();
        if (faults.Count > 0)
        {
            return faults;
        }

        var details = (IsOfCustomer ? OfCustomer() : OfSupplier()) with
        {
            Lots = [.. subjects.Lots.Select(lot => lot.Number)],
            WireLots = [.. subjects.Wires.Select(wire => wire.Number)],
        };
        var counted =
            faults.Count > 0 ? details
            : details.WireLots is [] ? InSprings(details)
            : ByWeight(details);
        return faults.Count > 0 ? faults : counted;
    }

    private bool IsPartner(string name) => subjects.Partners.AreOne(name, stated.Partner);

    private void CheckDays()
    {
        if (calendar.IsInFuture(stated.ReceivedOn))
        {
            faults.Add(InputCodes.OutOfRange, "receivedOn", Translate("must not lie in the future"));
            return;
        }

        (string Field, DateOnly Day)[] deadlines =
        [
            ("containBy", stated.ContainBy),
            ("explainBy", stated.ExplainBy),
            ("closeBy", stated.CloseBy),
        ];
        foreach (var (field, _) in deadlines.Where(deadline => deadline.Day < stated.ReceivedOn))
        {
            faults.Add(InputCodes.OutOfRange, field, Translate("must not lie before the date of the complaint"));
        }
    }

    private ComplaintDetails OfCustomer()
    {
        var partNumber = subjects.Lots is [var first, ..] ? first.Opening.PartNumber : subjects.PartNumber;
        if (subjects.Wires is not [])
        {
            faults.Add(InputCodes.OutOfRange, "wireLots", Translate("only a claim on a supplier is about wire lots"));
        }
        else if (partNumber is null)
        {
            var unnamed = Translate("name the lot or, if the customer cannot tell the lot, the part");
            faults.Add(
                stated.PartNumber is { } typed
                    ? PartRefusals.NotFound(typed)
                    : new(InputCodes.Required, "lots", unnamed)
            );
        }
        else if (subjects.Lots.DistinctBy(lot => lot.PartId).Count() > 1)
        {
            var cause = Translate("these lots are of different parts. Open one complaint for each part");
            faults.Add(InputCodes.Contradiction, "lots", cause);
        }
        else if (stated.PartNumber is { } other && Part.IdOf(other) != Part.IdOf(partNumber))
        {
            faults.Add(
                InputCodes.Contradiction,
                "partNumber",
                Translate($"the lots are of part {partNumber}; name that part, or other lots")
            );
        }

        foreach (var named in stated.Shipments.Where(one => FindLot(one)?.ShipmentAt(one.ShipmentVersion) is null))
        {
            var lot = FaultList.Quote(named.Lot);
            var cause = Translate(
                $"entry {named.ShipmentVersion} of lot {lot} is not a shipment of the lots in this complaint"
            );
            faults.Add(RuleCodes.NotFound, "shipments", cause);
        }

        return stated with
        {
            PartNumber = partNumber,
            Shipments = [.. subjects.Lots.SelectMany(ShipmentsOf)],
        };
    }

    private Lot? FindLot(ShipmentOfLot named) => subjects.Lots.FirstOrDefault(lot => lot.Id == Lot.IdOf(named.Lot));

    // A named shipment may be one to another firm, since springs also reach a customer through a dealer.
    private IEnumerable<ShipmentOfLot> ShipmentsOf(Lot lot)
    {
        var all = lot.Shipments ?? [];
        var named = stated.Shipments.Where(one => FindLot(one) == lot).Select(one => one.ShipmentVersion).ToList();
        var meant = all.Where(one => named is [] ? IsPartner(one.Customer) : named.Contains(one.Stamp.Version))
            .ToList();
        if (meant is [] && named is [] && stated.Delivered is null)
        {
            var recipients = string.Join("; ", all.Select(one => one.Customer).Distinct());
            var cause = all is []
                ? Translate(
                    $"lot {lot.Number} has no shipment. Record the shipment, or state how many springs were "
                        + $"delivered"
                )
                : Translate(
                    $"lot {lot.Number} was shipped only to {recipients}. If that is the same firm, join the "
                        + $"spellings on the customer's page. Otherwise state how many springs were delivered"
                );
            faults.Add(RuleCodes.NotFound, "lots", cause);
        }

        return meant.Select(one => new ShipmentOfLot(lot.Number, one.Stamp.Version));
    }

    private ComplaintDetails OfSupplier()
    {
        if (subjects.Lots is [] == subjects.Wires is [] || stated.PartNumber is not null || stated.Shipments is not [])
        {
            var cause = Translate("a claim on a supplier names either wire lots, or lots that the supplier worked on");
            faults.Add(InputCodes.Required, "wireLots", cause);
        }

        foreach (var wire in subjects.Wires.Where(wire => wire.Supplier is { } name && !IsPartner(name)))
        {
            var cause = Translate(
                $"wire lot {wire.Number} came from {wire.Supplier}. If that is the same firm, join the spellings on "
                    + $"the supplier's page"
            );
            faults.Add(InputCodes.Contradiction, "wireLots", cause);
        }

        foreach (var lot in subjects.Lots.Where(lot => !WorkersOn(lot).Any(IsPartner)))
        {
            var cause = Translate($"lot {lot.Number} has no record of work by {stated.Partner}");
            faults.Add(InputCodes.Contradiction, "lots", cause);
        }

        return stated;

        static IEnumerable<string> WorkersOn(Lot lot) =>
            (lot.Dispatches ?? [])
                .Select(sent => sent.Subcontractor)
                .Concat((lot.Operations ?? []).Select(record => record.Equipment));
    }

    private ComplaintDetails InSprings(ComplaintDetails details)
    {
        var delivered = DeliveredRule.Springs(details, subjects.Lots, subjects.Partners);
        if (details.Weight is not null || details.ReturnedWeight is not null)
        {
            faults.Add(InputCodes.OutOfRange, "weight", Translate("give a weight only in a claim about wire"));
        }
        else if (details.Quantity is not { } springs)
        {
            faults.Missing("quantity");
        }
        else if (springs < 1 || details.Delivered < 1)
        {
            faults.Add(InputCodes.OutOfRange, springs < 1 ? "quantity" : "delivered", Translate("must be at least 1"));
        }
        else if (springs > delivered)
        {
            var cause = Translate($"must be at most the {(long)delivered.Value} springs that were delivered");
            faults.Add(InputCodes.OutOfRange, "quantity", cause);
        }

        return details;
    }

    private ComplaintDetails ByWeight(ComplaintDetails details)
    {
        var received = DeliveredRule.WeightOf(subjects.Wires);
        var weight = details.Weight ?? received;
        if (details.Quantity is not null || details.Delivered is not null)
        {
            faults.Add(
                InputCodes.OutOfRange,
                "quantity",
                Translate("in a claim about wire, give the weight instead of a number of springs")
            );
        }

        faults.AddRange(weight is null ? [Fault.Missing("weight")] : []);
        CheckWeight("weight", weight, zeroAllowed: false);
        CheckWeight("returnedWeight", details.ReturnedWeight, zeroAllowed: true);
        return details with { Weight = weight };

        void CheckWeight(string field, double? kilograms, bool zeroAllowed)
        {
            if (kilograms is { } known && faults.Number(field, known, zeroAllowed) && known > received)
            {
                var most = Calculations.Notation.Figures.Exact(received.Value);
                faults.Add(
                    InputCodes.OutOfRange,
                    field,
                    Translate($"must be at most the {most} kg that were received")
                );
            }
        }
    }
}
