using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Permits;

/// <summary>A customer's permit to deliver springs of one part that are outside named limits of its drawing.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Number">Its number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Terms">What it allows, as corrected.</param>
/// <param name="Recorded">Who recorded it, and when.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record Permit(
    string Id,
    string Number,
    string PartNumber,
    PermitTerms Terms,
    Stamp Recorded,
    Stamp Updated
) : IFolded<Permit>, IRecord
{
    /// <summary>Why it allows nothing; null while it stands.</summary>
    public PermitWithdrawn? Withdrawal { get; init; }

    /// <summary>The part's number in the form in which numbers are compared.</summary>
    public string PartKey => Identifier.Fold(PartNumber);

    public static string IdOf(string number) => Touch.KeyOfPermit(number);

    public static Permit? Fold(Permit? state, Entry entry) =>
        (state, entry) switch
        {
            (_, PermitRecorded first) => new(
                entry.Stamp.Stream,
                first.Number,
                first.PartNumber,
                first.Terms,
                entry.Stamp,
                entry.Stamp
            ),
            ({ } permit, PermitCorrected corrected) => permit with { Terms = corrected.Terms, Updated = entry.Stamp },
            ({ } permit, PermitWithdrawn withdrawn) => permit with { Withdrawal = withdrawn, Updated = entry.Stamp },
            _ => state,
        };

    internal static Fault NotFound(string field, string number) =>
        Refusals.NotFound(field, Translate("deviation permit", context: "what was not found"), number);

    internal bool IsFor(string partNumber, int revision) =>
        Withdrawal is null && PartKey == Identifier.Fold(partNumber) && Terms.Revision == revision;

    /// <summary>Whether a value that is outside the drawing's limits is within the permit's.</summary>
    internal bool Allows(Check finding) => Terms.Limits.Any(limits => limits.Contain(finding));
}
