using System.Runtime.CompilerServices;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Lots;

/// <summary>Keeps a lot's trace keys, by which a recall finds it. The first key is always that of its wire.</summary>
internal static class LotTraceFold
{
    // Each operation's event goes through the keys of all the earlier ones, and folding a name is slow.
    private static readonly ConditionalWeakTable<OperationRecorded, string[]> KeysOfRecords = [];

    public static Lot WithKeys(Lot lot, Lot before, Entry entry)
    {
        var keys = entry switch
        {
            LotInspected inspected => lot.Touched.Union(inspected.TraceKeys).Union(inspected.PermitKeys),
            InspectionCorrected corrected => lot.Touched.Union(corrected.Inspection.PermitKeys),
            PermitApplied applied => lot.Touched.Union([Touch.KeyOfPermit(applied.Use.Permit)]),
            LotAmended => OwnKeys(lot).Union(lot.Touched.Except(OwnKeys(before))).Union(OperationKeys(lot)),
            OperationRecorded or OperationWithdrawn or OperationCorrected => lot
                .Touched.Except(OperationKeys(before).Except(OwnKeys(lot)))
                .Union(OperationKeys(lot)),
            IShipmentEntry or ShipmentCorrected => WithShipmentKeys(lot),
            _ => lot.Touched,
        };
        var hasSeveralSources = lot.Transfers is not null || lot.MoreWireLots is not null;
        return lot with { Touched = [.. hasSeveralSources ? Retraced(lot, keys) : keys] };
    }

    private static string[] OwnKeys(Lot lot) => Touch.Keys(lot.WireLot, lot.Machine, []);

    private static IEnumerable<string> OperationKeys(Lot lot) =>
        (lot.Operations ?? []).SelectMany(record => KeysOfRecords.GetValue(record, one => one.TraceKeys));

    private static IEnumerable<string> WithShipmentKeys(Lot lot)
    {
        string[] ofShipped = [Touch.Shipped, Card.IdOf(lot.PartId, lot.Revision)];
        return
        [
            .. lot.Touched.Except([.. ofShipped, Touch.Doubted]),
            .. lot.Shipments is [_, ..] ? ofShipped : [],
            .. lot.IsInDoubt ? [Touch.Doubted] : Array.Empty<string>(),
        ];
    }

    private static IEnumerable<string> Retraced(Lot lot, IEnumerable<string> keys) =>
        lot
            .WireLots.Select(Touch.KeyOfWireLot)
            .Union(OwnKeys(lot))
            .Union(OperationKeys(lot))
            .Union(lot.Inherited?.TraceKeys ?? [])
            .Union(keys.Where(key => !Touch.IsOfMaking(key)));
}
