using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Charges;

/// <summary>A command on all the lots of a furnace charge. It is stored for all of them or for none.</summary>
/// <param name="Number">The charge's number. It is never used again, in any furnace or year.</param>
public abstract record ChargeCommand(string Number) : Command<FurnaceCharge>
{
    internal override Task<FurnaceCharge?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => session.ChargeByKeyAsync(id, cancellation);

    /// <summary>
    /// Reviews the lots once all have their events, so that none is held by another's earlier record.
    /// </summary>
    /// <param name="others">The lots of the charge that the command has not written to.</param>
    private protected async Task<Result<FurnaceCharge>> ReviewAsync(List<LotWriter> written, IEnumerable<Lot> others)
    {
        foreach (var writer in written)
        {
            var entry = writer.Entries.Last(one => one is OperationRecorded or OperationCorrected);
            await writer.ReviewAsync(entry.Stamp, LotReviewRule.IsOfPast(entry));
        }

        var lots = written.Select(writer => writer.Lot).Concat(others).DistinctBy(lot => lot.Id);
        return FurnaceCharge.Among(lots, Touch.KeyOfCharge(Number))!;
    }
}
