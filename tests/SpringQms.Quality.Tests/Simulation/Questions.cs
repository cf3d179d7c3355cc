using SpringQms.Quality.Lots;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>Holds what the product says against the real springs. It knows nothing of the rule of release.</summary>
internal sealed class Questions(World world)
{
    private bool IsAllTold => world.Secrets is [];

    /// <summary>A product that knows the whole truth ships only sound springs, and certifies them.</summary>
    public async Task AskOfNewShipmentAsync(ShopLot lot, Parcel parcel)
    {
        if (!IsAllTold)
        {
            return;
        }

        var springs = lot.ShippedBy(parcel.EntryVersion);
        if (DefectOf(springs, _ => true) is { } defect)
        {
            throw Wrong(Question.Shipments, $"a spring is shipped that {defect}", lot);
        }

        var evidence = await world.System.EvidenceAsync(lot.Number);
        var shipment = evidence.Shipments.Single(one => one.Shipment.Stamp.Version == parcel.EntryVersion);
        if (!shipment.IsCertified)
        {
            throw Wrong(Question.WayOut, "sound springs are shipped without a certificate", lot);
        }

        AskOfCertificate(lot, shipment, springs);
        world.Tally.Note(Happening.ShippedByConcession, DefectOf(springs, _ => false) is not null);
    }

    /// <summary>Has the whole truth entered, and then asks about every lot and every shipment.</summary>
    public async Task AuditAsync()
    {
        await world.TellAsync(_ => true);
        await world.System.AwaitReviewsAsync();
        foreach (var lot in world.Lots)
        {
            var evidence = await world.System.EvidenceAsync(lot.Number);
            AskOfPlaces(lot, evidence);
            foreach (var shipment in evidence.Shipments)
            {
                AskOfShipment(lot, shipment);
            }
        }
    }

    public void AskOfPlaces(ShopLot lot, LotEvidence evidence)
    {
        var places = Boxes.PlacesIn(evidence);
        var counts = evidence.Lot;
        if (places.Values.Sum() != counts.InStock + counts.Shipped + counts.Scrapped || places.Values.Any(n => n < 0))
        {
            throw Wrong(Question.Places, "the places do not add up", lot, evidence);
        }

        if (world.IsBehind(lot))
        {
            return;
        }

        var real = (lot.Stock.Count, lot.With(Keeper.Customer).Count, lot.With(Keeper.Scrap).Count);
        if ((counts.InStock, counts.Shipped, counts.Scrapped) != real)
        {
            throw Wrong(
                Question.Places,
                "the stock, the shipped or the scrapped springs are miscounted",
                lot,
                evidence
            );
        }

        // The counts add up, so if no place has too many, only springs that are set aside can be missing from one.
        foreach (var (place, count) in places)
        {
            if (count > MostIn(lot, place))
            {
                throw Wrong(Question.Places, $"fewer springs are really in the place {place.Place}", lot, evidence);
            }
        }
    }

    private static string DefectOf(List<Spring> springs, Predicate<Permit> counts) =>
        springs.SelectMany(spring => new Defects(spring, spring.Permits.FindAll(counts)).All()).FirstOrDefault();

    private static WrongAnswerException Wrong(Question question, string finding, ShopLot lot, LotEvidence said = null)
    {
        var real = lot.Springs.CountBy(spring => spring.Place).Select(one => Row(one.Key, one.Value));
        var ledger = said is null ? [] : Boxes.PlacesIn(said).Select(one => Row(one.Key, one.Value));
        var details = $"Lot {lot.Number} really has {string.Join(", ", real)}.";
        return new(
            question,
            finding,
            said is null ? details : $"{details} Its ledger has {string.Join(", ", ledger)}."
        );

        static string Row(Whereabouts place, int count) => $"{count} {place.Place}{place.Operation}";
    }

    /// <summary>Nobody can pick a spoilt spring out of its box, so the whole box must be set aside.</summary>
    private int MostIn(ShopLot lot, Whereabouts place)
    {
        var inPlant = lot.With(Keeper.Plant);
        return place.Place switch
        {
            LotPlace.SetAside => inPlant.Count(spring => spring.Next > place.Operation),
            LotPlace.Waiting or LotPlace.Finished => inPlant
                .Where(spring => spring.Position == place)
                .GroupBy(spring => (spring.Box, spring.Tags is []))
                .Where(box => !IsAllTold || !box.Any(IsSpoilt))
                .Sum(box => box.Count()),
            _ => lot.At(place).Count,
        };

        static bool IsSpoilt(Spring spring) => new Defects(spring, spring.Permits).OfOperations(spring.Next).Any();
    }

    private void AskOfShipment(ShopLot lot, ShipmentEvidence shipment)
    {
        var springs = lot.ShippedBy(shipment.Shipment.Stamp.Version);
        if (shipment.Shipment.Quantity - shipment.Returned != springs.Count)
        {
            throw Wrong(Question.Places, "a shipment is miscounted", lot);
        }

        if (shipment.IsCertified)
        {
            AskOfCertificate(lot, shipment, springs);
        }

        var defect = DefectOf(springs, _ => true);
        if (defect is not null && shipment.Standing is ShipmentStanding.Clear or ShipmentStanding.Accepted)
        {
            throw Wrong(Question.Shipments, $"a shipment is not flagged, with a spring that {defect}", lot);
        }

        world.Tally.Note(Happening.BadShipmentFlagged, defect is not null);
    }

    private void AskOfCertificate(ShopLot lot, ShipmentEvidence shipment, List<Spring> springs)
    {
        var said = shipment.Evidence;
        if (DefectOf(springs, permit => said.Concessions.Any(one => one.Report == permit.Report)) is { } defect)
        {
            throw Wrong(Question.Certificates, $"no concession on it covers a spring that {defect}", lot);
        }

        if (springs.Exists(spring => !said.WireLots.Contains(spring.Wire.Number)))
        {
            throw Wrong(Question.Certificates, "it leaves out a spring's wire", lot);
        }

        var charges = springs.SelectMany(spring => spring.Works).Select(work => work.Charge).OfType<string>();
        if (charges.Distinct().Any(charge => !said.TraceKeys.Contains(Touch.KeyOfCharge(charge))))
        {
            throw Wrong(Question.Certificates, "it leaves out a spring's charge", lot);
        }

        world.Tally.Note(Happening.CertificateChecked);
    }
}
