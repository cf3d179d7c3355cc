using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Operations;

/// <summary>
/// Says that springs go without an operation. It raises a report, on which an approver may grant a concession.
/// </summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Reason">Why.</param>
public sealed record SkipOperation(int Operation, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Making;

    internal static async Task ReportAsync(
        LotWriter writer,
        IReadOnlyList<RouteOperation> operations,
        string? reason,
        int springs,
        CommandContext request
    )
    {
        var skipped = await writer.AppendAsync(
            new OperationsSkipped([.. operations.Select(one => one.Number)], reason),
            request.Author
        );
        var draft = new ReportDraft(ReportOrigin.Operation, request.Actor.Name)
        {
            Findings = [.. operations.Select(OperationRule.Omission)],
            Description = reason,
            Quantity = springs,
        };
        await writer.QuestionAsync(draft, skipped.Stamp);
    }

    internal override async Task ApplyAsync(LotWriter writer, CommandContext request)
    {
        request.Faults.Reason(Reason);
        if (OperationRule.Find(writer.Lot, Operation, request.Faults) is not { } operation || request.Faults.Count > 0)
        {
            return;
        }

        var remaining = (await writer.EvidenceAsync())
            .Operations.First(one => one.Operation.Number == Operation)
            .Remaining;
        if (remaining == 0)
        {
            request.Faults.Refuse(RuleCodes.OutOfOrder, Translate($"All the springs have had {operation.Name}."));
            return;
        }

        await ReportAsync(writer, [operation], Reason, Math.Min(remaining, writer.Lot.InStock), request);
    }
}
