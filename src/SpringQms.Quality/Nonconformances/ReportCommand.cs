using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>A command that appends one event to an open report.</summary>
/// <param name="Number">The report's number.</param>
public abstract record ReportCommand(string Number) : Command<Nonconformance>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    /// <summary>The lot is the one that the report holds, if any. Nothing counts if a fault has been added.</summary>
    internal abstract Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, Request request);

    /// <summary>What follows in other streams.</summary>
    internal virtual Task FollowAsync(Nonconformance report, LotWriter? lot, Request request) => Task.CompletedTask;

    internal sealed override string IdOf(Nonconformance result) => result.Id;

    internal sealed override async Task<Result<Nonconformance>> RunAsync(Request request)
    {
        var (work, _, author, faults) = request;
        if (
            await work.Session.ReadEntryAsync<ReportOpened>(Nonconformance.IdOf(Number), 1, work.Cancellation)
            is not { } opened
        )
        {
            return Refusals.NotFound("number", Translate("report", context: "what was not found"), Number);
        }

        await work.LockAsync(Part.IdOf(opened.PartNumber));
        var lot = opened.Lot is null ? null : await LotWriter.OpenAsync(work, opened.Lot);
        var stream = await work.OpenAsync(opened.Stamp.Stream);
        var report = stream.Entries.Fold<Nonconformance>()!;
        if (report.Status == NonconformanceStatus.Closed)
        {
            return new Fault(RuleCodes.OutOfOrder, null, Translate($"Report {report.Number} is already closed."));
        }

        var entry = await DecideAsync(report, lot, request);
        if (faults.Count > 0)
        {
            return faults;
        }

        report = Nonconformance.Fold(report, stream.Append(entry, author))!;
        await FollowAsync(report, lot, request);
        return report;
    }

    /// <summary>Letting springs through although a requirement is not met takes a second person with authority.</summary>
    private protected static void DemandConcession(
        IEnumerable<Decision?> decisions,
        Nonconformance report,
        Request request
    )
    {
        if (
            !decisions.Any(decision =>
                decision is Decision.UseAsIs or Decision.RecordingError or Decision.ChangeDrawing
            )
        )
        {
            return;
        }

        if (request.Actor.Lacks([Role.Approver]) is { } forbidden)
        {
            request.Faults.Add(forbidden);
        }
        else if (
            report.RaisedBy == request.Actor.Name
            && (report.Lot is not null || decisions.Contains(Decision.UseAsIs))
        )
        {
            request.Faults.Refuse(
                RuleCodes.OwnWork,
                Translate("This decision takes an APPROVER other than whoever raised the report.")
            );
        }
    }
}
