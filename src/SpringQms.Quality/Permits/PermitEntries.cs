using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Permits;

/// <summary>An event of a deviation permit's stream.</summary>
public abstract record PermitEntry : Entry;

/// <summary>A customer's deviation permit was recorded, for the first time or again after its withdrawal.</summary>
/// <param name="Number">The permit's number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Terms">What it allows.</param>
[StoredAs("PermitRecorded")]
public sealed record PermitRecorded(string Number, string PartNumber, PermitTerms Terms) : PermitEntry, IReachesLots
{
    string? IReachesLots.TraceKey => Stamp.Version > 1 ? Stamp.Stream : null;
}

/// <summary>A permit was corrected, extended or cut short.</summary>
/// <param name="Terms">What it allows from then on.</param>
/// <param name="Replaced">What it allowed before.</param>
/// <param name="Reason">Why.</param>
[StoredAs("PermitCorrected")]
public sealed record PermitCorrected(PermitTerms Terms, PermitTerms Replaced, string Reason)
    : PermitEntry,
        ICorrection,
        IReachesLots
{
    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>A permit was a wrong entry, and allows nothing.</summary>
/// <param name="EntryVersion">The version of the event that recorded it.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("PermitWithdrawn")]
public sealed record PermitWithdrawn(int EntryVersion, string Reason) : PermitEntry, IWithdrawal, IReachesLots
{
    string IReachesLots.TraceKey => Stamp.Stream;
}
