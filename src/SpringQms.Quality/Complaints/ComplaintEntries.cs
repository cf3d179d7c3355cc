using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Complaints;

/// <summary>How a complaint ends.</summary>
public enum ComplaintOutcome
{
    /// <summary>It was justified, and every step of the 8D has its evidence.</summary>
    Resolved,

    /// <summary>The springs, or the supplier's goods, were not at fault.</summary>
    Unjustified,

    /// <summary>There was no such complaint: it was entered by mistake, or twice.</summary>
    EnteredByMistake,
}

/// <summary>Which question a cause answers.</summary>
public enum CauseKind
{
    /// <summary>Why the fault arose.</summary>
    Occurrence,

    /// <summary>Why it was not found before delivery.</summary>
    Escape,
}

/// <summary>An event of a complaint's stream. That stream also holds the events of its corrective actions.</summary>
public abstract record ComplaintEntry : Entry, IInvestigationEntry;

/// <summary>A customer's complaint, or a claim on a supplier, was opened.</summary>
/// <param name="Number">Its number.</param>
/// <param name="Kind">Whether it comes from a customer or goes to a supplier.</param>
/// <param name="Details">What it is about.</param>
[StoredAs("ComplaintOpened")]
public sealed record ComplaintOpened(string Number, PartnerKind Kind, ComplaintDetails Details) : ComplaintEntry;

/// <summary>A complaint's details were corrected or completed.</summary>
/// <param name="Details">All of them from then on.</param>
/// <param name="Changes">What was changed.</param>
/// <param name="Reason">Why.</param>
[StoredAs("ComplaintCorrected")]
public sealed record ComplaintCorrected(ComplaintDetails Details, IReadOnlyList<CorrectedValue> Changes, string Reason)
    : ComplaintEntry,
        ICorrection;

/// <summary>A complaint's team was named, in place of any earlier one.</summary>
/// <param name="Leader">The user who leads it.</param>
/// <param name="Members">The other users in it.</param>
/// <param name="Guests">Those in it who are not users, such as the supplier's people.</param>
[StoredAs("TeamNamed")]
public sealed record TeamNamed(string Leader, IReadOnlyList<string> Members, string? Guests) : ComplaintEntry;

/// <summary>A measure was taken so that no more faulty springs reach a customer.</summary>
/// <param name="Description">What was done.</param>
/// <param name="Lots">The lots that it holds.</param>
/// <param name="WireLots">The wire lots that it quarantines.</param>
[StoredAs("ContainmentRecorded")]
public sealed record ContainmentRecorded(string Description, IReadOnlyList<string> Lots, IReadOnlyList<string> WireLots)
    : ComplaintEntry;

/// <summary>A complaint raised a report that holds a lot's stock, and put that lot's shipments in doubt.</summary>
/// <param name="Lot">The lot's number.</param>
/// <param name="Report">The report's number.</param>
/// <param name="InStock">The springs that the lot had in stock.</param>
[StoredAs("HeldForComplaint")]
public sealed record HeldForComplaint(string Lot, string Report, int InStock) : ComplaintEntry;

/// <summary>One of a complaint's root causes was found.</summary>
/// <param name="Kind">Whether it is why the fault arose, or why it was not found.</param>
/// <param name="Category">Where it came from.</param>
/// <param name="Description">What happened, and what shows it.</param>
[StoredAs("RootCauseFound")]
public sealed record RootCauseFound(CauseKind Kind, CauseCategory Category, string Description) : ComplaintEntry;

/// <summary>Like parts were looked at for the same causes. This takes the place of any earlier review.</summary>
/// <param name="Unaffected">The parts in which the causes cannot arise.</param>
/// <param name="Affected">The parts in which they can.</param>
/// <param name="Conclusion">What was found.</param>
[StoredAs("LikePartsReviewed")]
public sealed record LikePartsReviewed(
    IReadOnlyList<string> Unaffected,
    IReadOnlyList<string> Affected,
    string Conclusion
) : ComplaintEntry;

/// <summary>A containment, a hold, a cause or a review of like parts no longer counts.</summary>
/// <param name="EntryVersion">Its version in the complaint's history.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("ComplaintEntryWithdrawn")]
public sealed record ComplaintEntryWithdrawn(int EntryVersion, string Reason) : ComplaintEntry, IWithdrawal;

/// <summary>A complaint was closed.</summary>
/// <param name="Outcome">How it ends.</param>
/// <param name="Reason">Why. It is printed in the 8D report.</param>
[StoredAs("ComplaintClosed")]
public sealed record ComplaintClosed(ComplaintOutcome Outcome, string Reason) : ComplaintEntry;

/// <summary>A closed complaint was opened again.</summary>
/// <param name="Reason">Why.</param>
[StoredAs("ComplaintReopened")]
public sealed record ComplaintReopened(string Reason) : ComplaintEntry, ICorrection;
