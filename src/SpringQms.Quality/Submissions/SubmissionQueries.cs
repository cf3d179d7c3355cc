using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Submissions;

/// <summary>Which submissions to list. All given conditions must hold.</summary>
/// <param name="Customer">The customer, under any of its spellings.</param>
/// <param name="PartNumber">The part.</param>
/// <param name="Lot">The lot.</param>
public sealed record SubmissionFilter(string? Customer = null, string? PartNumber = null, string? Lot = null);

public static class SubmissionQueries
{
    /// <summary>Newest first, the withdrawn too; a slice's key is the submission's number.</summary>
    public static async Task<Page<Submission>> SubmissionsAsync(
        this IQuerySession session,
        SubmissionFilter filter,
        Slice slice,
        CancellationToken cancellation
    )
    {
        IQueryable<Submission> submissions = session.Query<Submission>();
        if (filter.Customer is { } typed)
        {
            var keys = (await session.CustomersAsync(cancellation)).AllKeysOf(typed);
            submissions = submissions.Where(one => one.MatchesSql("d.partner_key = any(?::varchar[])", keys));
        }

        if (filter.PartNumber is { } part)
        {
            var partId = Part.IdOf(part);
            submissions = submissions.Where(one => one.PartId == partId);
        }

        if (filter.Lot is { } lot)
        {
            var lotId = Lot.IdOf(lot);
            submissions = submissions.Where(one => one.LotId == lotId);
        }

        var before = slice.After is null ? long.MaxValue : YearlyNumbers.OrdinalOf(slice.After) ?? 0;
        return await submissions.ToPageAsync(
            all => all.Where(one => one.Ordinal < before).OrderByDescending(one => one.Ordinal),
            slice,
            cancellation
        );
    }

    /// <summary>Those of a part or of a lot, oldest first.</summary>
    /// <param name="id">The key of its stream.</param>
    public static Task<IReadOnlyList<Submission>> SubmissionsOfAsync(
        this IQuerySession session,
        string id,
        CancellationToken cancellation
    ) =>
        session
            .Query<Submission>()
            .Where(one => one.PartId == id || one.LotId == id)
            .OrderBy(one => one.Ordinal)
            .ToListAsync(cancellation);
}
