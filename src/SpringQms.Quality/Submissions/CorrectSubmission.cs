using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Submissions;

/// <summary>Corrects a submission. One of the wrong lot is withdrawn, and recorded again.</summary>
/// <param name="Number">The submission's number.</param>
/// <param name="Details">All of them, in place of those stated before.</param>
/// <param name="Reason">What was wrong.</param>
/// <param name="Customer">To whom it went. If this is left out, it stays as it is.</param>
public sealed record CorrectSubmission(string Number, SubmissionDetails Details, string Reason, string? Customer = null)
    : SubmissionCommand(Number)
{
    internal override EventsOrFaults Decide(Submission submission, PlantCalendar calendar, Actor actor)
    {
        var faults = Details.Validate(calendar);
        faults.Name("customer", Customer);
        faults.Reason(Reason);
        if (submission.Answers is [var first, ..] && Details.On > first.On)
        {
            faults.Add(InputCodes.OutOfRange, "details.on", Translate("must not lie after the customer's answer"));
        }

        return faults.OrElse(new SubmissionCorrected(Customer?.Trim() ?? submission.Customer, Details, Reason));
    }
}
