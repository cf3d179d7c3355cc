namespace SpringQms.Quality.Nonconformances;

/// <summary>Records a report's cause, in place of any recorded before.</summary>
/// <param name="Category">Where it came from.</param>
/// <param name="Description">What happened.</param>
public sealed record RecordCause(string Number, CauseCategory Category, string Description) : ReportCommand(Number)
{
    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (_, _) => Decide());

    internal EventsOrFaults Decide()
    {
        var faults = new FaultList();
        faults.Reason(Description, "description");
        return faults.OrElse(new CauseFound(Category, Description));
    }
}
