using SpringQms.Calculations.Process;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.WireLots;

/// <summary>An event of a wire lot's stream.</summary>
public abstract record WireLotEntry : Entry;

/// <summary>A wire lot was named for the first time.</summary>
/// <param name="Number">Its number.</param>
[StoredAs("WireLotRegistered")]
public sealed record WireLotRegistered(string Number) : WireLotEntry;

/// <summary>A wire lot's certificate was recorded, or corrected.</summary>
/// <param name="Certificate">What it says.</param>
/// <param name="Reason">Why an earlier one was replaced.</param>
[StoredAs("CertificateRecorded")]
public sealed record CertificateRecorded(Certificate Certificate, string? Reason) : WireLotEntry, IReachesLots
{
    /// <summary>The certificate that it corrects.</summary>
    public Certificate? Replaced { get; init; }

    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>A wire lot's supplier was named, or corrected.</summary>
/// <param name="Supplier">Who supplied it.</param>
/// <param name="Reason">Why an earlier name was replaced.</param>
[StoredAs("SupplierNamed")]
public sealed record SupplierNamed(string Supplier, string? Reason) : WireLotEntry
{
    /// <summary>The name that it corrects.</summary>
    public string? Replaced { get; init; }
}

/// <summary>A delivery of wire was received.</summary>
/// <param name="Receipt">What was ordered and what came.</param>
/// <param name="Limits">What the order and the material library then held it to.</param>
[StoredAs("WireReceived")]
public sealed record WireReceived(WireReceipt Receipt, WireLimits Limits) : WireLotEntry, IReachesLots
{
    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>A slip in a wire lot's receipt was corrected.</summary>
/// <param name="Receipt">The right receipt.</param>
/// <param name="Limits">What the wire is held to from then on.</param>
/// <param name="Replaced">The wrong receipt.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("WireReceiptCorrected")]
public sealed record WireReceiptCorrected(WireReceipt Receipt, WireLimits Limits, WireReceipt Replaced, string Reason)
    : WireLotEntry,
        IReachesLots
{
    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>The plant measured a wire lot.</summary>
/// <param name="Measurement">What it found.</param>
[StoredAs("WireMeasured")]
public sealed record WireMeasured(WireMeasurement Measurement) : WireLotEntry;

/// <summary>A slip in a measurement of wire was corrected.</summary>
/// <param name="EntryVersion">The measurement's version in the wire lot's history.</param>
/// <param name="Measurement">The right values.</param>
/// <param name="Replaced">The wrong values.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("WireMeasurementCorrected")]
public sealed record WireMeasurementCorrected(
    int EntryVersion,
    WireMeasurement Measurement,
    WireMeasurement Replaced,
    string Reason
) : WireLotEntry;

/// <summary>A gauge's calibration failed or was withdrawn, which changed the measurements that count.</summary>
/// <param name="Voided">That gauge's measurements of this wire that are invalid from then on.</param>
[StoredAs("WireMeasurementsVoided")]
public sealed record WireMeasurementsVoided(VoidEntries Voided) : WireLotEntry;

/// <summary>A certificate that did not belong to this wire lot was withdrawn. The wire lot then has none.</summary>
/// <param name="EntryVersion">Its version in the wire lot's history.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("CertificateWithdrawn")]
public sealed record CertificateWithdrawn(int EntryVersion, string Reason) : WireLotEntry, IWithdrawal, IReachesLots
{
    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>A receipt or a measurement that did not belong to this wire lot was withdrawn.</summary>
/// <param name="EntryVersion">Its version in the wire lot's history.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("WireEntryWithdrawn")]
public sealed record WireEntryWithdrawn(int EntryVersion, string Reason) : WireLotEntry, IWithdrawal, IReachesLots
{
    string IReachesLots.TraceKey => Stamp.Stream;
}
