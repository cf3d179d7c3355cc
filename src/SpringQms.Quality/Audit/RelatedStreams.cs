using Marten;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Submissions;

namespace SpringQms.Quality.Audit;

/// <summary>
/// The streams that name a part, a lot or its wire without being named by it: complaints, claims and submissions. Its
/// dossier and its trail include them too.
/// </summary>
internal static class RelatedStreams
{
    /// <param name="streams">The keys of all that the subject rests on.</param>
    public static async Task<List<string>> OfAsync(
        IQuerySession session,
        string subject,
        IEnumerable<string> streams,
        CancellationToken cancellation
    )
    {
        // A lot rests on its part, but the complaints about the part's other lots are not the lot's.
        var own = streams.Where(key => key == subject || !key.StartsWith(Part.IdOf(""), StringComparison.Ordinal));
        return
        [
            .. (await session.ComplaintsAboutAsync(own, cancellation)).Select(complaint => complaint.Id),
            .. (await session.SubmissionsOfAsync(subject, cancellation)).Select(submission => submission.Id),
        ];
    }
}
