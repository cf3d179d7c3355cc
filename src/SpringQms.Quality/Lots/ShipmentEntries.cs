using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Lots;

/// <summary>What an approver decides about shipped springs that have come into doubt.</summary>
public enum ShipmentJudgement
{
    /// <summary>They are fit, and stay where they are.</summary>
    Accept,

    /// <summary>The customer is told.</summary>
    NotifyCustomer,

    /// <summary>They are called back.</summary>
    Recall,
}

/// <summary>Released springs were shipped.</summary>
/// <param name="Quantity">How many.</param>
/// <param name="Customer">Who received them.</param>
/// <param name="On">When.</param>
/// <param name="Order">The order.</param>
/// <param name="Document">The number of the delivery note.</param>
/// <param name="ReleaseVersion">The release that they left under, as its version in the lot's history.</param>
[StoredAs("SpringsShipped")]
public sealed record SpringsShipped(
    int Quantity,
    string Customer,
    DateOnly On,
    string? Order,
    string? Document,
    int ReleaseVersion
) : LotEntry;

/// <summary>A wrongly entered shipment no longer counts. Both stay in the history.</summary>
/// <param name="EntryVersion">The shipment's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("ShipmentWithdrawn")]
public sealed record ShipmentWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal;

/// <summary>Something was found against a lot after springs of it had been shipped.</summary>
/// <param name="Quantity">The springs shipped by then.</param>
/// <param name="Origin">What found it.</param>
/// <param name="Report">The report that holds the rest of the lot, if one was raised.</param>
/// <param name="Gauge">The gauge that failed its calibration, if that was it.</param>
[StoredAs("ShipmentsDoubted")]
public sealed record ShipmentsDoubted(int Quantity, ReportOrigin Origin, string? Report, string? Gauge) : LotEntry;

/// <summary>An approver judged the shipped springs, on all the doubts that were open.</summary>
/// <param name="Judgement">What is done.</param>
/// <param name="Reason">Why.</param>
[StoredAs("ShipmentsJudged")]
public sealed record ShipmentsJudged(ShipmentJudgement Judgement, string Reason) : LotEntry;

/// <summary>A doubt about shipped springs.</summary>
/// <param name="Raised">What was found.</param>
/// <param name="Judged">What an approver decided; null until then.</param>
public sealed record Doubt(ShipmentsDoubted Raised, ShipmentsJudged? Judged = null);
