using SpringQms.Quality.Cards;

namespace SpringQms.Quality.Lots;

internal static class LotWriting
{
    /// <summary>Loads a lot, decides and appends. A lot that is unknown or scrapped is refused.</summary>
    public static Task<Result<Lot>> WriteToLotAsync(
        this CommandContext context,
        LotCommand command,
        Func<Lot, EventsOrFaults> decide
    ) => context.WriteToLotAsync(command, lot => Task.FromResult(decide(lot)));

    /// <summary>
    /// The same for a command that loads more once the lot is locked, such as its card or its evidence.
    /// </summary>
    public static async Task<Result<Lot>> WriteToLotAsync(
        this CommandContext context,
        LotCommand command,
        Func<Lot, Task<EventsOrFaults>> loadAndDecide
    )
    {
        var opened = await context.Work.OpenLotAsync(command.Lot);
        if (opened.Value is not { } writer)
        {
            return new(opened.Faults);
        }

        var decided = await loadAndDecide(writer.Lot);
        return await writer.AppendAsync(decided.UnlessChanged(writer.Entries, command.Version), context.Author);
    }

    /// <summary>Locks a lot and folds its events. A lot that is unknown or scrapped is refused.</summary>
    public static async Task<Result<LotWriter>> OpenLotAsync(this UnitOfWork work, string number)
    {
        if (await LotWriter.OpenAsync(work, number) is not { } writer)
        {
            return Refusals.NotFound("lot", Translate("lot", context: "what was not found"), number);
        }

        FaultList faults = [.. LotChangeRule.Obstacles(writer.Lot)];
        return faults.Count > 0 ? faults : writer;
    }

    /// <summary>The card that a lot is bound to.</summary>
    public static async Task<CardContent> LoadCardAsync(this UnitOfWork work, Lot lot)
    {
        var version = lot.Opening.CardVersion;
        var approval = await work.Session.ReadEntryAsync<CardApproved>(lot.PartId, version, work.Cancellation);
        return approval!.Content;
    }

    /// <summary>The evidence of a lot as it is stored, so without what this transaction has appended.</summary>
    public static Task<LotEvidence> LoadEvidenceAsync(this UnitOfWork work, Lot lot) =>
        work.Session.EvidenceOfAsync(lot, work.Cancellation);

    /// <summary>The events of a lot that this transaction has locked.</summary>
    public static async Task<IReadOnlyList<Entry>> LoadHistoryAsync(this UnitOfWork work, Lot lot) =>
        (await work.OpenGuardedAsync(lot.Id)).Entries;
}
