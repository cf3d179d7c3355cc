using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Submissions;

/// <summary>Records what the customer answered. A later answer takes its place.</summary>
/// <param name="Number">The submission's number.</param>
/// <param name="Verdict">What they decided.</param>
/// <param name="On">When.</param>
public sealed record AnswerSubmission(string Number, CustomerVerdict Verdict, DateOnly On) : SubmissionCommand(Number)
{
    /// <summary>Who signed for the customer.</summary>
    public string? Signer { get; init; }

    /// <summary>The customer's tracking number.</summary>
    public string? Reference { get; init; }

    /// <summary>The last day of an interim approval, which needs one.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>Their conditions or reasons.</summary>
    public string? Note { get; init; }

    internal override EventsOrFaults Decide(Submission submission, PlantCalendar calendar, Actor actor)
    {
        var faults = new FaultList();
        faults.Name("signer", Signer);
        faults.Name("reference", Reference);
        faults.Reason(Note, "note", required: false);
        if (calendar.IsInFuture(On) || On < submission.Details.On)
        {
            faults.Add(
                InputCodes.OutOfRange,
                "on",
                Translate("must be neither in the future nor before the submission")
            );
        }

        if (Verdict == CustomerVerdict.InterimApproval ? !(Until >= On) : Until is not null)
        {
            var cause = Translate(
                "give a last day for an interim approval, and for no other answer; it must not be before "
                    + "the date of the answer"
            );
            faults.Add(InputCodes.OutOfRange, "until", cause);
        }

        return faults.OrElse(new SubmissionAnswered(Verdict, On, Signer?.Trim(), Reference?.Trim(), Until, Note));
    }
}
