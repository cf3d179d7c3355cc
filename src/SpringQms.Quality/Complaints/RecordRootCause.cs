using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Complaints;

/// <summary>Adds a root cause to a complaint. It closes only with one of occurrence and one of escape.</summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Kind">Whether it is why the fault arose, or why it was not found.</param>
/// <param name="Category">Where it came from.</param>
/// <param name="Description">What happened, and what shows it.</param>
public sealed record RecordRootCause(string Number, CauseKind Kind, CauseCategory Category, string Description)
    : ComplaintCommand(Number)
{
    internal override Task<Result<Complaint>> HandleAsync(CommandContext context) =>
        context.WriteToComplaintAsync(this, _ => Decide());

    internal EventsOrFaults Decide()
    {
        var faults = new FaultList();
        faults.Reason(Description, "description");
        return faults.OrElse(new RootCauseFound(Kind, Category, Description));
    }
}
