using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Lots;

/// <summary>A command on a lot that exists and has not been scrapped.</summary>
public abstract record LotCommand : Command<Lot>
{
    /// <summary>The lot's number.</summary>
    public required string Lot { get; init; }

    public static IReadOnlyList<Role> Inspecting { get; } = [Role.Inspector];

    internal override IReadOnlyList<Role> AllowedRoles => Inspecting;

    /// <summary>Nothing that it appends is stored if it adds a fault.</summary>
    internal abstract Task ApplyAsync(LotWriter writer, Request request);

    internal sealed override string IdOf(Lot result) => result.Id;

    internal sealed override async Task<Result<Lot>> RunAsync(Request request)
    {
        if (await OpenAsync(request, Lot) is { } writer)
        {
            await ApplyAsync(writer, request);
            return request.Faults.Count > 0 ? request.Faults : writer.Lot;
        }

        return request.Faults;
    }

    /// <summary>Null, with the fault added, for an unknown or a scrapped lot.</summary>
    internal static async Task<LotWriter?> OpenAsync(Request request, string number)
    {
        var writer = await LotWriter.OpenAsync(request.Work, number);
        if (writer is null)
        {
            request.Faults.Add(Refusals.NotFound("lot", Translate("lot", context: "what was not found"), number));
        }
        else if (writer.Lot.Status == LotStatus.Scrapped)
        {
            request.Faults.Refuse(RuleCodes.OutOfOrder, Translate($"Lot {writer.Lot.Number} has been scrapped."));
            return null;
        }

        return writer;
    }
}

/// <summary>Records one subgroup. A reading out of tolerance raises a report and holds the lot.</summary>
/// <param name="Readings">Any of the part's characteristics.</param>
public sealed record RecordInspection(IReadOnlyList<Reading> Readings) : LotCommand
{
    internal override async Task ApplyAsync(LotWriter writer, Request request)
    {
        var card = await writer.CardAsync();
        var samples = Samples.Read("readings", Readings, card.Verification, request.Faults);
        await Gauge.DemandFitAsync(request, "readings", Readings);
        if (request.Faults.Count == 0)
        {
            var inspected = await writer.AppendAsync(
                new LotInspected(writer.Lot.Number, card.PartNumber, card.Revision, Readings, Inspection.Of(samples)),
                request.Author
            );
            await writer.HoldIfFailedAsync(
                ReportOrigin.Inspection,
                inspected.Inspection.Checks,
                inspected.Stamp,
                request.Actor.Name
            );
        }
    }
}

/// <summary>Withdraws a wrong inspection of a lot that is not released.</summary>
/// <param name="EntryVersion">The inspection's version in the lot's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawInspection(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override Task ApplyAsync(LotWriter writer, Request request)
    {
        var (_, actor, author, faults) = request;
        faults.Reason(Reason);
        if (
            writer.Lot.Sittings.FirstOrDefault(sitting => sitting.Stamp.Version == EntryVersion && !sitting.IsWithdrawn)
            is not { } wrong
        )
        {
            faults.Add(
                RuleCodes.NotFound,
                "entryVersion",
                Translate($"{EntryVersion} is not a standing inspection of this lot")
            );
        }
        else if (writer.Lot.Status == LotStatus.Released)
        {
            faults.Refuse(
                RuleCodes.OutOfOrder,
                Translate("The release rests on this inspection; raise a report to hold the lot first.")
            );
        }
        else
        {
            faults.DemandAuthorOrApprover(wrong.Stamp, actor);
        }

        return faults.Count > 0
            ? Task.CompletedTask
            : writer.AppendAsync(new InspectionWithdrawn(EntryVersion, Reason), author);
    }
}

/// <summary>Releases a lot that has a reading of every toleranced characteristic and no open report.</summary>
public sealed record ReleaseLot : LotCommand
{
    internal override Task ApplyAsync(LotWriter writer, Request request)
    {
        var (lot, faults) = (writer.Lot, request.Faults);
        faults.DemandNoOpenReports(lot.OpenReports);
        if (lot.Unmeasured is [_, ..] unmeasured)
        {
            var keys = string.Join(", ", unmeasured);
            faults.Refuse(
                RuleCodes.NotInspected,
                Translate($"These still need a reading, or a passed one after rework: {keys}.")
            );
        }

        if (lot.Status == LotStatus.Released)
        {
            faults.Refuse(RuleCodes.OutOfOrder, Translate($"Lot {lot.Number} is already released."));
        }

        return faults.Count > 0
            ? Task.CompletedTask
            : writer.AppendAsync(new LotReleased(lot.Quantity, request.Actor.FullName), request.Author);
    }
}

/// <summary>Scraps a whole lot for good. Its open reports still have to be closed.</summary>
/// <param name="Reason">Why.</param>
public sealed record ScrapLot(string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    internal override Task ApplyAsync(LotWriter writer, Request request)
    {
        request.Faults.Reason(Reason);
        return request.Faults.Count > 0
            ? Task.CompletedTask
            : writer.AppendAsync(new LotScrapped(Reason), request.Author);
    }
}
