using System.Globalization;
using GreenDonut;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>An event in a history.</summary>
/// <param name="Event">Its typed content and its whole stamp.</param>
/// <param name="IsWithdrawn">Whether it is a wrong entry that has since been withdrawn.</param>
internal sealed record HistoryEntry(Entry Event, bool IsWithdrawn)
{
    /// <summary>Its place in its stream, from 1.</summary>
    public int Version => Event.Stamp.Version;

    /// <summary>Its stored name, such as DrawingSubmitted.</summary>
    public string Type => Event.StoredName();

    /// <summary>When it was recorded.</summary>
    public DateTimeOffset At => Event.Stamp.At;

    /// <summary>The user's name, or "system" for a calculation.</summary>
    public string By => Event.Stamp.By;

    /// <summary>Its link in the hash chain.</summary>
    public string Hash => Event.Stamp.Hash;
}

internal static class History
{
    /// <summary>Gives a type the history of its stream, up to the last event that it has folded.</summary>
    public static IRequestExecutorBuilder AddHistory<T>(
        this IRequestExecutorBuilder schema,
        Func<T, Stamp> last,
        Func<T, Entry, bool>? isWithdrawn = null
    ) =>
        schema.AddTypeExtension(
            new ObjectTypeExtension<T>(type =>
                type.BindFieldsExplicitly()
                    .ExtendsType<T>()
                    .Field("history")
                    .Description("Every event of its stream, oldest first.")
                    .UsePaging<NonNullType<ObjectType<HistoryEntry>>>()
                    .Resolve(async context =>
                        await PageAsync(context, last(context.Parent<T>()), entry =>
                            isWithdrawn?.Invoke(context.Parent<T>(), entry) ?? false
                        )
                    )
            )
        );

    private static async Task<Connection<HistoryEntry>> PageAsync(
        IResolverContext context,
        Stamp last,
        Func<Entry, bool> isWithdrawn
    )
    {
        var slice = context.Slice();
        var range = new VersionRange(last.Stream, slice.AfterNumber(), slice.AfterNumber() + slice.Size);
        var page = (await context.DataLoader<EntriesLoader>().LoadRequiredAsync(range, context.RequestAborted))
            .Where(entry => entry.Stamp.Version <= last.Version)
            .Select(entry => new HistoryEntry(entry, isWithdrawn(entry)));
        return new Page<HistoryEntry>([.. page], range.UpTo < last.Version, last.Version).ToConnection(slice, entry =>
            entry.Version.ToString(CultureInfo.InvariantCulture)
        );
    }
}

internal readonly record struct VersionRange(string Stream, int After, int UpTo);

internal sealed class EntriesLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<VersionRange, Entry[]>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<VersionRange, Entry[]>> LoadBatchAsync(
        IReadOnlyList<VersionRange> keys,
        CancellationToken cancellationToken
    )
    {
        await using var session = store.QuerySession();
        var loaded = new Dictionary<VersionRange, Entry[]>();
        foreach (var alike in keys.GroupBy(range => (range.After, range.UpTo)))
        {
            string[] streams = [.. alike.Select(range => range.Stream)];
            var entries = await session.EntriesAsync(streams, alike.Key.After, alike.Key.UpTo, cancellationToken);
            foreach (var range in alike)
            {
                loaded[range] = [.. entries[range.Stream]];
            }
        }

        return loaded;
    }
}
