using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Assigns a corrective action. The report cannot close until it is completed.</summary>
/// <param name="Description">What is to be done.</param>
/// <param name="Owner">The name of a technologist, inspector, approver or quality manager.</param>
/// <param name="DueOn">By when.</param>
public sealed record AssignAction(string Number, string Description, string Owner, DateOnly DueOn)
    : ReportCommand(Number)
{
    public static bool CanOwn(User user) => user.IsEnabled && user.Roles.Any(Roles.Operating.Contains);

    internal override async Task<Result<Nonconformance>> HandleAsync(CommandContext context)
    {
        var work = context.Work;
        var owner = await work.Session.LoadAsync<User>(User.IdOf(Owner), work.Cancellation);
        var calendar = await work.LoadCalendarAsync();
        return await context.WriteToReportAsync(this, (report, _) => Decide(report, owner, calendar));
    }

    internal EventsOrFaults Decide(Nonconformance report, User? owner, PlantCalendar calendar) =>
        ActionRule.Assign(report.Actions, new(Action: 0, Description, Owner, DueOn), owner, calendar);
}
