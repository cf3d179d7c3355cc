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

/// <summary>Whether anything has been found against a shipment, and what was decided. The gravest is last.</summary>
public enum ShipmentStanding
{
    /// <summary>Nothing has been found against it.</summary>
    Clear,

    /// <summary>It was in doubt, and an approver found it fit.</summary>
    Accepted,

    /// <summary>The customer was told of a failure.</summary>
    CustomerNotified,

    /// <summary>It awaits a decision.</summary>
    InDoubt,

    /// <summary>It has been called back.</summary>
    Recalled,
}

/// <summary>An event about the springs that have left the plant.</summary>
internal interface IShipmentEntry;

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
) : LotEntry, IShipmentEntry;

/// <summary>A wrongly entered shipment no longer counts. Both stay in the history.</summary>
/// <param name="EntryVersion">The shipment's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("ShipmentWithdrawn")]
public sealed record ShipmentWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal, IShipmentEntry;

/// <summary>Shipped springs came back.</summary>
/// <param name="ShipmentVersion">Their shipment's version.</param>
/// <param name="Quantity">How many.</param>
/// <param name="Reason">Why.</param>
/// <param name="Document">The number of the customer's note.</param>
[StoredAs("SpringsReturned")]
public sealed record SpringsReturned(int ShipmentVersion, int Quantity, string Reason, string? Document)
    : LotEntry,
        IShipmentEntry
{
    /// <summary>For recalled springs that a report scraps, that report. Any other return raises a report.</summary>
    public string? Report { get; init; }

    /// <summary>The number of the complaint under which they were taken back.</summary>
    public string? Complaint { get; init; }
}

/// <summary>A wrongly entered return no longer counts. The report that it raised stays open.</summary>
/// <param name="EntryVersion">The return's version.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("ReturnWithdrawn")]
public sealed record ReturnWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal, IShipmentEntry
{
    /// <summary>The springs of the return that its report had scrapped; null if there are none.</summary>
    public UnscrappedSprings? Unscrapped { get; init; }
}

/// <summary>Springs that no longer count as scrapped, because they never came back from the customer.</summary>
/// <param name="Report">The number of the report that had scrapped them.</param>
/// <param name="Springs">How many.</param>
public sealed record UnscrappedSprings(string Report, int Springs);

/// <summary>Something was found against a lot after springs of it had been shipped.</summary>
/// <param name="Quantity">The springs shipped by then.</param>
/// <param name="Origin">What found it.</param>
/// <param name="Report">The report that holds the rest of the lot, if one was raised.</param>
/// <param name="Gauge">The gauge that failed its calibration, if that was it.</param>
[StoredAs("ShipmentsDoubted")]
public sealed record ShipmentsDoubted(int Quantity, ReportOrigin Origin, string? Report, string? Gauge)
    : LotEntry,
        IShipmentEntry
{
    /// <summary>The versions of the shipments that it concerns; null for all that had been made.</summary>
    public IReadOnlyList<int>? ShipmentVersions { get; init; }

    /// <summary>The event that found the failure, as stream@version.</summary>
    public string? Source { get; init; }
}

/// <summary>The failure that put shipped springs in doubt has been taken back, and the doubt with it.</summary>
/// <param name="EntryVersion">The doubt's version.</param>
[StoredAs("DoubtWithdrawn")]
public sealed record DoubtWithdrawn(int EntryVersion) : LotEntry, IWithdrawal, IShipmentEntry;

/// <summary>A decision was made on the shipped springs. It answers all the doubts that were open.</summary>
/// <param name="Judgement">What is done.</param>
/// <param name="Reason">Why.</param>
[StoredAs("ShipmentsJudged")]
public sealed record ShipmentsJudged(ShipmentJudgement Judgement, string Reason) : LotEntry, IShipmentEntry
{
    /// <summary>The version of a wrong decision that this one replaces.</summary>
    public int? ReplacesVersion { get; init; }
}

/// <summary>A doubt about shipped springs.</summary>
/// <param name="Raised">What was found.</param>
/// <param name="Judged">What an approver decided; null until then.</param>
public sealed record Doubt(ShipmentsDoubted Raised, ShipmentsJudged? Judged = null)
{
    /// <summary>Before release 0.3.0 only the stamp named the failure.</summary>
    internal string Source => Raised.Source ?? Raised.Stamp.Cause;

    internal ShipmentStanding Standing =>
        Judged?.Judgement switch
        {
            null => ShipmentStanding.InDoubt,
            ShipmentJudgement.Accept => ShipmentStanding.Accepted,
            ShipmentJudgement.NotifyCustomer => ShipmentStanding.CustomerNotified,
            _ => ShipmentStanding.Recalled,
        };

    internal bool Covers(SpringsShipped shipment) =>
        Raised.ShipmentVersions?.Contains(shipment.Stamp.Version) ?? shipment.Stamp.Version < Raised.Stamp.Version;
}
