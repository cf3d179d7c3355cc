using SpringQms.Quality.Cards;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Parts;

/// <summary>What the commands on lots need of a part, without reading the notes of all its other lots.</summary>
internal static class PartEnd
{
    /// <summary>The locked stream, for a note to be appended. A calculation that is due comes first.</summary>
    public static async Task<OpenStream> OpenAsync(UnitOfWork work, string id)
    {
        var stream = await work.OpenEndAsync(id);
        if (stream.Entries is [.., IAwaitsCalculation])
        {
            await PartWriter.OpenAsync(work, id);
        }

        return stream;
    }

    /// <summary>Locks the part. Null, with the reason among the faults, if it has no card or is obsolete.</summary>
    public static async Task<CardApproved?> CardInForceAsync(CommandContext request, string partNumber)
    {
        var (work, id) = (request.Work, Part.IdOf(partNumber));
        await OpenAsync(work, id);
        if (await work.Session.ReadLastAsync(id, EventTable.DecidesCard, work.Cancellation) is CardApproved approval)
        {
            return approval;
        }

        var part = await PartWriter.OpenAsync(work, id);
        request.Faults.AddRange(CardInForceRule.Obstacles(part.Part, partNumber));
        return null;
    }
}
