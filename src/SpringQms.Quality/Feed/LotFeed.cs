using System.Globalization;
using Marten;

namespace SpringQms.Quality.Feed;

/// <summary>A page of the feed.</summary>
/// <param name="Changes">Its changes, in their order.</param>
/// <param name="Cursor">Where to go on from, even if the page is empty.</param>
/// <param name="HasMore">Whether to ask again at once.</param>
/// <param name="Total">The number of changes in the whole feed.</param>
public sealed record FeedPage(IReadOnlyList<LotChange> Changes, string Cursor, bool HasMore, long Total);

/// <summary>The feed that an ERP polls.</summary>
public sealed class LotFeed(IDocumentStore store)
{
    private const string Start = "0";
    private const string Latest = "latest";

    private readonly FeedPublisher publisher = new(store);

    /// <summary>
    /// A cursor holds the change's id beside its place. A store that was restored from an earlier backup gives the
    /// same places to other changes, and must not answer as if nothing had happened.
    /// </summary>
    public static string CursorOf(LotChange change) =>
        string.Create(CultureInfo.InvariantCulture, $"{change.Sequence}-{change.Id}");

    /// <summary>Publishes every change that has been committed.</summary>
    public async Task PublishAsync(CancellationToken cancellation)
    {
        while (await publisher.PublishSomeAsync(cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <param name="after">A cursor; null or empty for the start; "latest" to pass over all that has happened.</param>
    public async Task<Result<FeedPage>> ReadAsync(string? after, int size, CancellationToken cancellation)
    {
        if (after == Latest)
        {
            await PublishAsync(cancellation);
            return await ReadEndAsync(cancellation);
        }

        var cursor = string.IsNullOrEmpty(after) ? Start : after;
        if (SequenceIn(cursor) is not { } seen)
        {
            return new Fault(InputCodes.Unreadable, "after", Translate("this is not a cursor of the feed of changes"));
        }

        // A client that has just sent a command finds its changes here.
        var isMoreUnpublished = await publisher.PublishSomeAsync(cancellation);
        await using var session = store.QuerySession();
        var last = await session.LastSequenceAsync(cancellation);
        var end = seen + Math.Min(size, last - seen);
        var changes = await session.ChangesAtAsync(FeedReading.Places(seen, end), cancellation);
        if (cursor != Start && (changes is [] || CursorOf(changes[0]) != cursor))
        {
            return UnknownCursor();
        }

        changes.RemoveAll(change => change.Sequence == seen);
        var next = changes is [.., var newest] ? CursorOf(newest) : cursor;
        return new FeedPage(changes, next, isMoreUnpublished || end < last, last);
    }

    private static long? SequenceIn(string cursor)
    {
        var isShaped = cursor == Start || cursor.Split('-') is [_, { Length: > 0 }];
        var digits = cursor.Split('-')[0];
        return isShaped && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var sequence)
            ? sequence
            : null;
    }

    private static Fault UnknownCursor() =>
        new(
            RuleCodes.UnknownCursor,
            "after",
            Translate(
                "the database has no such change. It may have been restored from an earlier backup. Read "
                    + "the feed from its start, and skip the ids that you know"
            )
        );

    private async Task<FeedPage> ReadEndAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var last = await session.LastSequenceAsync(cancellation);
        var cursor = await session.ChangesAtAsync([last], cancellation) is [var newest] ? CursorOf(newest) : Start;
        return new([], cursor, HasMore: false, last);
    }
}
