namespace SpringQms.Quality.Feed;

/// <summary>The types of the feed's changes. Programs rely on them.</summary>
public static class ChangeTypes
{
    internal const string Opened = "lot.opened";
    internal const string Recounted = "lot.recounted";
    internal const string Reassigned = "lot.reassigned";
    internal const string SplitOff = "lot.split_off";
    internal const string SplitFrom = "lot.split_from";
    internal const string SplitCorrected = "lot.split_corrected";
    internal const string MergedInto = "lot.merged_into";
    internal const string MergedFrom = "lot.merged_from";
    internal const string MergeCorrected = "lot.merge_corrected";
    internal const string Released = "lot.released";
    internal const string ReleaseLapsed = "lot.release_lapsed";
    internal const string Held = "lot.held";
    internal const string HoldLifted = "lot.hold_lifted";
    internal const string Scrapped = "lot.scrapped";
    internal const string ScrapWithdrawn = "lot.scrap_withdrawn";
    internal const string Shipped = "lot.shipped";
    internal const string ShipmentCorrected = "lot.shipment_corrected";
    internal const string ShipmentWithdrawn = "lot.shipment_withdrawn";
    internal const string Returned = "lot.returned";
    internal const string ReturnWithdrawn = "lot.return_withdrawn";
    internal const string Recalled = "lot.recalled";
    internal const string RecallWithdrawn = "lot.recall_withdrawn";

    public static IReadOnlyList<string> All { get; } =
    [
        Opened,
        Recounted,
        Reassigned,
        SplitOff,
        SplitFrom,
        SplitCorrected,
        MergedInto,
        MergedFrom,
        MergeCorrected,
        Released,
        ReleaseLapsed,
        Held,
        HoldLifted,
        Scrapped,
        ScrapWithdrawn,
        Shipped,
        ShipmentCorrected,
        ShipmentWithdrawn,
        Returned,
        ReturnWithdrawn,
        Recalled,
        RecallWithdrawn,
    ];
}
