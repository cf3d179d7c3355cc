using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Feed;

/// <summary>
/// The changes that one event makes, found by comparing the lot before and after it. So whichever event moves springs,
/// the feed says so, and always agrees with the lot.
/// </summary>
/// <param name="before">Null for the lot's first event.</param>
internal sealed class LotDifference(Lot? before, Lot after)
{
    private const int DigitsInId = 32;

    /// <summary>The changes that a lot's events after a version have made, without their places in the feed.</summary>
    public static IEnumerable<LotChange> In(IEnumerable<Entry> stream, int afterVersion)
    {
        Lot? lot = null;
        foreach (var entry in stream)
        {
            var before = lot;
            lot = Lot.Fold(lot, entry)!;
            var changes = entry.Stamp.Version > afterVersion ? new LotDifference(before, lot).All() : [];
            foreach (var (index, change) in changes.Index())
            {
                yield return change with
                {
                    Id = CanonicalJson.Sha256($"{entry.Stamp.Hash} {index}")[..DigitsInId],
                };
            }
        }
    }

    /// <summary>What adds to the stock comes before the scrap that may take it away again.</summary>
    private IEnumerable<LotChange> All() =>
        [
            .. Particulars(),
            .. Transfers(),
            .. Shipments(),
            .. Scrap(),
            .. Returns(),
            .. Holds(),
            .. Release(),
            .. Recalls(),
        ];

    private IEnumerable<LotChange> Particulars()
    {
        if (before is null)
        {
            // A lot that was split off begins empty, and gets its springs by the split.
            yield return Change(ChangeTypes.Opened, after.BegunWith, after.BegunWith);
            yield break;
        }

        if (after.BegunWith != before.BegunWith)
        {
            yield return Change(ChangeTypes.Recounted, after.BegunWith, after.BegunWith - before.BegunWith);
        }

        if (after.Customer != before.Customer || after.Order != before.Order)
        {
            yield return Change(ChangeTypes.Reassigned, after.InStock);
        }
    }

    private IEnumerable<LotChange> Transfers() =>
        from transfer in after.Transfers ?? []
        let was = before?.Transfers?.FirstOrDefault(one => one.Stamp.Version == transfer.Stamp.Version)
        where was?.Quantity != transfer.Quantity
        let moved = transfer.Quantity - (was?.Quantity ?? 0)
        let type = TypeOf(transfer, isCorrected: was is not null)
        select Change(type, transfer.Quantity, transfer.IsInward ? moved : -moved) with
        {
            OtherLot = transfer.Lot,
        };

    private static string TypeOf(Transfer transfer, bool isCorrected) =>
        transfer.Kind switch
        {
            _ when isCorrected => transfer.IsMerge ? ChangeTypes.MergeCorrected : ChangeTypes.SplitCorrected,
            TransferKind.SplitOff => ChangeTypes.SplitOff,
            TransferKind.SplitFrom => ChangeTypes.SplitFrom,
            TransferKind.MergedInto => ChangeTypes.MergedInto,
            _ => ChangeTypes.MergedFrom,
        };

    private IEnumerable<LotChange> Shipments()
    {
        var withdrawn =
            from was in before?.Shipments ?? []
            where after.ShipmentAt(was.Stamp.Version) is null
            select About(was, ChangeTypes.ShipmentWithdrawn, was.Quantity, was.Quantity);
        var entered =
            from shipment in after.Shipments ?? []
            let was = before?.ShipmentAt(shipment.Stamp.Version)
            where was != shipment
            let type = was is null ? ChangeTypes.Shipped : ChangeTypes.ShipmentCorrected
            select About(shipment, type, shipment.Quantity, (was?.Quantity ?? 0) - shipment.Quantity);
        return withdrawn.Concat(entered);
    }

    private IEnumerable<LotChange> Scrap()
    {
        var more = after.Scrapped - (before?.Scrapped ?? 0);
        var type = more > 0 ? ChangeTypes.Scrapped : ChangeTypes.ScrapWithdrawn;
        return more == 0 ? [] : [Change(type, Math.Abs(more), -more) with { Report = LiftedHolds().FirstOrDefault() }];
    }

    private IEnumerable<LotChange> Returns()
    {
        var (were, are) = (before?.Returns ?? [], after.Returns ?? []);
        return
        [
            .. are.Except(were).Select(one => Of(one, ChangeTypes.Returned, one.Quantity)),
            .. were.Except(are).Select(one => Of(one, ChangeTypes.ReturnWithdrawn, -one.Quantity)),
        ];

        LotChange Of(SpringsReturned returned, string type, int stockChange) =>
            About(before!.ShipmentAt(returned.ShipmentVersion)!, type, returned.Quantity, stockChange) with
            {
                Document = returned.Document,
            };
    }

    private IEnumerable<LotChange> Holds()
    {
        var raised = after.OpenReports.Except(before?.OpenReports ?? []);
        return
        [
            .. raised.Select(report => Change(ChangeTypes.Held, after.InStock) with { Report = report }),
            .. LiftedHolds().Select(report => Change(ChangeTypes.HoldLifted, after.InStock) with { Report = report }),
        ];
    }

    private IEnumerable<string> LiftedHolds() => (before?.OpenReports ?? []).Except(after.OpenReports);

    private IEnumerable<LotChange> Release()
    {
        if (after.Release is { } release && release.Stamp.Version == after.Updated.Version)
        {
            yield return Change(ChangeTypes.Released, release.Quantity);
        }
        else if (before?.Status == LotStatus.Released && after.Status is LotStatus.Open or LotStatus.Held)
        {
            yield return Change(ChangeTypes.ReleaseLapsed, before.InStock);
        }
    }

    private IEnumerable<LotChange> Recalls() =>
        from shipment in after.Shipments ?? []
        let isRecalled = IsRecalled(after, shipment)
        where isRecalled != IsRecalled(before!, shipment)
        let type = isRecalled ? ChangeTypes.Recalled : ChangeTypes.RecallWithdrawn
        select About(shipment, type, WithCustomer(shipment));

    private static bool IsRecalled(Lot lot, SpringsShipped shipment) =>
        lot.StandingOf(shipment) == ShipmentStanding.Recalled;

    private int WithCustomer(SpringsShipped shipment) => shipment.Quantity - after.ReturnedOf(shipment);

    private LotChange About(SpringsShipped shipment, string type, int quantity, int stockChange = 0) =>
        Change(type, quantity, stockChange) with
        {
            Customer = shipment.Customer,
            Order = shipment.Order,
            Shipment = shipment.Stamp.Version,
            ShippedOn = shipment.On,
            Document = shipment.Document,
        };

    private LotChange Change(string type, int quantity, int stockChange = 0) =>
        new()
        {
            Type = type,
            At = after.Updated.At,
            Number = after.Number,
            Version = after.Updated.Version,
            PartNumber = after.Opening.PartNumber,
            Revision = after.Revision,
            Quantity = quantity,
            StockChange = stockChange,
            InStock = after.InStock,
            Released = after.Status == LotStatus.Released ? after.InStock : 0,
            Held = after.Status == LotStatus.Held ? after.InStock : 0,
            Shipped = after.Shipped,
            Recalled = after.Shipments?.Where(shipment => IsRecalled(after, shipment)).Sum(WithCustomer) ?? 0,
            Scrapped = after.Scrapped,
            Customer = after.Customer,
            Order = after.Order,
        };
}
