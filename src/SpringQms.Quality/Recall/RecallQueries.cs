using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Recall;

/// <summary>The records that carry the trace key of a wire lot, a gauge or a machine, in the order of ids.</summary>
public static class RecallQueries
{
    public static Task<Page<TrialRecord>> TrialsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => TracedRows.Trials(key).PageAsync<TrialRecord>(session, slice, cancellation);

    public static Task<Page<Lot>> LotsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => TracedRows.Lots(key).PageAsync<Lot>(session, slice, cancellation);

    public static Task<Page<Card>> CardsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => TracedRows.Cards(key).PageAsync<Card>(session, slice, cancellation);

    /// <summary>The lots of which springs have been shipped. The key may also be a card's id.</summary>
    public static Task<Page<Lot>> LotsShippedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => TracedRows.Lots(key, Touch.Shipped).PageAsync<Lot>(session, slice, cancellation);

    /// <summary>The parts with a trial or a lot that carries the trace key.</summary>
    public static Task<Page<Part>> PartsTouchedAsync(
        this IQuerySession session,
        string key,
        Slice slice,
        CancellationToken cancellation
    ) => TracedRows.Parts(key).PageAsync<Part>(session, slice, cancellation);
}
