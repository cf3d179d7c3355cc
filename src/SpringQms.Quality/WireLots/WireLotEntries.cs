using SpringQms.Calculations.Process;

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
public sealed record CertificateRecorded(Certificate Certificate, string? Reason) : WireLotEntry;

/// <summary>A wire lot's supplier was named, or corrected.</summary>
/// <param name="Supplier">Who supplied it.</param>
/// <param name="Reason">Why an earlier name was replaced.</param>
[StoredAs("SupplierNamed")]
public sealed record SupplierNamed(string Supplier, string? Reason) : WireLotEntry;
