using Marten;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Lots;

/// <summary>Which lots to list. All given conditions must hold.</summary>
/// <param name="Status">Any of these.</param>
/// <param name="PartNumber">The part that they are of.</param>
public sealed record LotFilter(IReadOnlyList<LotStatus>? Status = null, string? PartNumber = null);

public static class LotQueries
{
    /// <summary>The lots whose shipped springs await an approver's judgement, in the order of their numbers.</summary>
    public static Task<Page<Lot>> LotsInDoubtAsync(
        this IQuerySession session,
        Slice slice,
        CancellationToken cancellation
    ) => session.Query<Lot>().TouchedBy(Touch.Doubted).ByIdAsync(slice, cancellation);

    /// <summary>In the order of their numbers; a slice's key is the lot's id.</summary>
    public static Task<Page<Lot>> LotsAsync(
        this IQuerySession session,
        LotFilter filter,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var lots = session.Query<Lot>().WithStatus(filter.Status);
        var partId = Part.IdOf(filter.PartNumber ?? "");
        return (filter.PartNumber is null ? lots : lots.Where(lot => lot.PartId == partId)).ByIdAsync(
            slice,
            cancellation
        );
    }
}
