using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Submissions;

/// <summary>Withdraws a wrongly entered answer, or the submission itself.</summary>
/// <param name="Number">The submission's number.</param>
/// <param name="EntryVersion">The answer's version in the submission's history; 1 for the submission itself.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawSubmissionEntry(string Number, int EntryVersion, string Reason) : SubmissionCommand(Number)
{
    public static IReadOnlyList<Entry> Withdrawable(Submission submission) =>
        [.. submission.Answers, submission.Recorded];

    internal override EventsOrFaults Decide(Submission submission, PlantCalendar calendar, Actor actor)
    {
        var wrong = Withdrawable(submission).FirstOrDefault(entry => entry.Stamp.Version == EntryVersion);
        var notFound = Refusals.NoSuchEntry(
            Translate($"entry {EntryVersion} is neither this submission nor an answer to it")
        );
        var withdrawal = new SubmissionEntryWithdrawn(EntryVersion, Reason);
        return WithdrawalRule.Decide(withdrawal, Reason, wrong?.Stamp, notFound, actor);
    }
}
