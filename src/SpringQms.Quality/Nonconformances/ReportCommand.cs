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

    internal virtual bool IsAllowedAfterClosing => false;

    /// <summary>The lot is the one that the report holds, if any. Nothing counts if a fault has been added.</summary>
    internal abstract Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, CommandContext request);

    /// <summary>What follows in other streams.</summary>
    internal virtual Task FollowAsync(Nonconformance report, LotWriter? lot, CommandContext request) =>
        Task.CompletedTask;

    internal sealed override string IdOf(Nonconformance result) => result.Id;

    internal sealed override async Task<Result<Nonconformance>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        var opened = await work.Session.ReadEntryAsync<ReportOpened>(Nonconformance.IdOf(Number), 1, work.Cancellation);
        if (opened is null)
        {
            return Refusals.NotFound("number", Translate("report", context: "what was not found"), Number);
        }

        await work.LockAsync(Part.IdOf(opened.PartNumber));
        var lot = opened.Lot is null ? null : await LotWriter.OpenAsync(work, opened.Lot);
        var stream = await work.OpenAsync(opened.Stamp.Stream);
        var report = stream.Entries.Fold<Nonconformance>()!;
        if (!IsAllowedAfterClosing && ReportChangeRule.Obstacles(report).FirstOrDefault() is { } closed)
        {
            return closed;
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
}
