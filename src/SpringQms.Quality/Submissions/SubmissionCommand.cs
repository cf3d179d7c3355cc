using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Submissions;

/// <summary>A command on a submission that exists and has not been withdrawn.</summary>
/// <param name="Number">The submission's number.</param>
public abstract record SubmissionCommand(string Number) : StreamCommand<Submission>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal sealed override async Task<Result<Submission>> HandleAsync(CommandContext context)
    {
        var calendar = await context.Work.LoadCalendarAsync();
        return await context.WriteToAsync<Submission>(Submission.IdOf(Number), Version, submission => submission switch
            {
                null => Refusals.NotFound("number", Translate("submission", context: "what was not found"), Number),
                { Withdrawal: not null } => Refusals.OutOfOrder(
                    Translate($"Submission {submission.Number} has been withdrawn.")
                ),
                _ => Decide(submission, calendar, context.Actor),
            });
    }

    internal abstract EventsOrFaults Decide(Submission submission, PlantCalendar calendar, Actor actor);
}
