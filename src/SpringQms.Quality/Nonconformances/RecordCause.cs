using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Records a report's cause, in place of any recorded before.</summary>
/// <param name="Category">Where it came from.</param>
/// <param name="Description">What happened.</param>
public sealed record RecordCause(string Number, CauseCategory Category, string Description) : ReportCommand(Number)
{
    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request)
    {
        request.Faults.Reason(Description, "description");
        return Task.FromResult<ReportEntry>(new CauseFound(Category, Description));
    }
}
