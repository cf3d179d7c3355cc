using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Submissions;

/// <summary>A first article or a PPAP pack that was submitted to a customer, with the customer's answers.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Recorded">The event that recorded it, which names its lot, part and revision.</param>
/// <param name="Customer">The customer, as corrected.</param>
/// <param name="Details">What the plant declares, as corrected.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record Submission(
    string Id,
    SubmissionRecorded Recorded,
    string Customer,
    SubmissionDetails Details,
    Stamp Updated
) : IFolded<Submission>, IRecord
{
    /// <summary>The customer's answers in the order of their days, without the withdrawn.</summary>
    public IReadOnlyList<SubmissionAnswered> Answers { get; init; } = [];

    /// <summary>Why it no longer counts; null while it stands.</summary>
    public SubmissionEntryWithdrawn? Withdrawal { get; init; }

    /// <summary>Its number, such as SUB-2027-0001.</summary>
    public string Number => Recorded.Number;

    /// <summary>The customer's latest answer; null until there is one.</summary>
    public SubmissionAnswered? Answer => Answers is [.., var latest] ? latest : null;

    /// <summary>Its number as one that sorts.</summary>
    public long Ordinal => YearlyNumbers.OrdinalOf(Number) ?? 0;

    /// <summary>The key of the part's stream.</summary>
    public string PartId => Part.IdOf(Recorded.PartNumber);

    /// <summary>The key of the lot's stream.</summary>
    public string LotId => Lots.Lot.IdOf(Recorded.Lot);

    /// <summary>The form of the customer's name by which its record finds it.</summary>
    public string PartnerKey => Partner.KeyOf(Customer);

    public static string IdOf(string number) => $"submission/{Identifier.Fold(number)}";

    public static Submission? Fold(Submission? state, Entry entry) =>
        entry switch
        {
            SubmissionRecorded first => new(entry.Stamp.Stream, first, first.Customer, first.Details, entry.Stamp),
            _ => state is null ? null : state.Evolve(entry) with { Updated = entry.Stamp },
        };

    private Submission Evolve(Entry entry) =>
        entry switch
        {
            SubmissionCorrected corrected => this with { Customer = corrected.Customer, Details = corrected.Details },
            SubmissionAnswered answer => this with { Answers = [.. Answers.Append(answer).OrderBy(one => one.On)] },
            SubmissionEntryWithdrawn { EntryVersion: 1 } withdrawn => this with { Withdrawal = withdrawn },
            SubmissionEntryWithdrawn withdrawn => this with
            {
                Answers = [.. Answers.Where(one => one.Stamp.Version != withdrawn.EntryVersion)],
            },
            _ => this,
        };
}
