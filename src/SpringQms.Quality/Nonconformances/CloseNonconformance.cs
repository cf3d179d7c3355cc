using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Closes a report.</summary>
/// <param name="Number">The report's number.</param>
/// <param name="Decision">What is done about it.</param>
/// <param name="Reason">Why.</param>
public sealed record CloseNonconformance(string Number, Decision Decision, string Reason) : Command<Nonconformance>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override string IdOf(Nonconformance result) => result.Id;

    internal override async Task<Result<Nonconformance>> RunAsync(Request request)
    {
        var (work, _, author, faults) = request;
        faults.Reason(Reason);
        if (await work.Session.LoadAsync<Nonconformance>(Nonconformance.IdOf(Number), work.Cancellation) is not { } known)
        {
            return Refusals.NotFound("number", "report", "акта", Number);
        }

        var part = await PartWriter.OpenAsync(work, known.PartId);
        var report = await work.OpenAsync(known.Id);
        if (report.Entries.Fold<Nonconformance>() is { Status: NonconformanceStatus.Closed })
        {
            faults.Refuse(RuleCodes.OutOfOrder, $"Report {known.Number} is already closed.", $"Акт {known.Number} уже закрыт.");
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        report.Append(new ReportClosed(Decision, Reason), author);
        part.Append(new NonconformanceClosed(known.Number, Decision, Reason), author);
        return report.Entries.Fold<Nonconformance>()!;
    }
}
