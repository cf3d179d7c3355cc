using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Partners;

/// <summary>An event of the stream of a customer or a supplier.</summary>
public abstract record PartnerEntry : Entry, IReachesLots
{
    // A permit holds for all the names of its customer, so a change of those names changes what it allows.
    string? IReachesLots.TraceKey =>
        this is SpellingJoined or SpellingUnjoined or PartnerAmended or PartnerWithdrawn
        && Stamp.Stream.StartsWith(Partner.IdOf(PartnerKind.Customer, ""), StringComparison.Ordinal)
            ? Touch.CustomersPermits
            : null;
}

/// <summary>A customer or a supplier was registered.</summary>
/// <param name="Kind">Which of the two.</param>
/// <param name="Name">Its name.</param>
/// <param name="Details">What the plant says of it.</param>
[StoredAs("PartnerRegistered")]
public sealed record PartnerRegistered(PartnerKind Kind, string Name, PartnerDetails Details) : PartnerEntry;

/// <summary>The name or the details of a customer or a supplier were changed.</summary>
/// <param name="Name">Its name from then on. An earlier name stays among its spellings.</param>
/// <param name="Details">All of them from then on.</param>
/// <param name="Reason">Why.</param>
[StoredAs("PartnerAmended")]
public sealed record PartnerAmended(string Name, PartnerDetails Details, string Reason) : PartnerEntry;

/// <summary>Another spelling was found to mean this firm. No event that holds the spelling is changed.</summary>
/// <param name="Spelling">The spelling.</param>
[StoredAs("SpellingJoined")]
public sealed record SpellingJoined(string Spelling) : PartnerEntry;

/// <summary>A spelling no longer means this firm.</summary>
/// <param name="Spelling">The spelling.</param>
/// <param name="Reason">Why.</param>
[StoredAs("SpellingUnjoined")]
public sealed record SpellingUnjoined(string Spelling, string Reason) : PartnerEntry;

/// <summary>A customer's own number for a part was given, changed or taken away.</summary>
/// <param name="PartNumber">The plant's number of the part.</param>
/// <param name="CustomerPartNumber">The customer's number from then on; null for none.</param>
[StoredAs("CustomerPartNumbered")]
public sealed record CustomerPartNumbered(string PartNumber, string? CustomerPartNumber) : PartnerEntry;

/// <summary>The record was registered by mistake, or twice. Its name and its spellings are free text again.</summary>
/// <param name="Reason">What was wrong.</param>
[StoredAs("PartnerWithdrawn")]
public sealed record PartnerWithdrawn(string Reason) : PartnerEntry;
