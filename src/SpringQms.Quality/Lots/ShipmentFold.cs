namespace SpringQms.Quality.Lots;

/// <summary>How events make a lot's shipments, its returns and the doubts about what has been shipped.</summary>
internal static class ShipmentFold
{
    public static Lot Apply(Lot lot, Entry entry) =>
        entry switch
        {
            SpringsShipped shipped => lot with { Shipments = [.. lot.Shipments ?? [], shipped] },
            ShipmentCorrected corrected => Replace(lot, corrected.Shipment.Stamp.Version, corrected.Shipment),
            ShipmentWithdrawn withdrawn => Replace(lot, withdrawn.EntryVersion, right: null),
            SpringsReturned returned => LotFold.Unreleased(lot with { Returns = [.. lot.Returns ?? [], returned] }),
            ReturnWithdrawn withdrawn => lot with
            {
                Returns = [.. lot.Returns!.Where(returned => returned.Stamp.Version != withdrawn.EntryVersion)],
                Quantity = lot.Quantity + (withdrawn.Unscrapped?.Springs ?? 0),
            },
            ShipmentsDoubted doubted => lot with { Doubts = [.. lot.Doubts ?? [], new(doubted)] },
            DoubtWithdrawn withdrawn => lot with
            {
                Doubts = [.. lot.Doubts!.Where(doubt => doubt.Raised.Stamp.Version != withdrawn.EntryVersion)],
            },
            ShipmentsJudged judged => lot with { Doubts = [.. lot.Doubts!.Select(doubt => Judge(doubt, judged))] },
            _ => lot,
        };

    private static Doubt Judge(Doubt doubt, ShipmentsJudged judged) =>
        doubt.Judged?.Stamp.Version == judged.ReplacesVersion ? doubt with { Judged = judged } : doubt;

    private static Lot Replace(Lot lot, int version, SpringsShipped? right)
    {
        var replaced = lot.Shipments!.Select(shipment => shipment.Stamp.Version == version ? right : shipment);
        List<SpringsShipped> shipments = [.. replaced.OfType<SpringsShipped>()];

        // A shipment that never took place needs no decision.
        var doubts = lot.Doubts?.Where(doubt => doubt.Judged is not null || shipments.Exists(doubt.Covers));
        return lot with { Shipments = shipments, Doubts = doubts?.ToList() };
    }
}
