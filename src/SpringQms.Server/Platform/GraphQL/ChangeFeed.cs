using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Marten;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Identity;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>
/// Feeds the subscriptions from the store itself, with one query a round for all of them. Unlike a notification, a
/// change cannot be missed: not when the node that made it dies, nor while the database is away.
/// </summary>
internal sealed class ChangeFeed(IDocumentStore store, IHostApplicationLifetime lifetime, ILogger<ChangeFeed> logger)
    : PollingService(TimeSpan.FromMilliseconds(200), logger)
{
    private const string Marks = """
        select row(id), row(version) from mt_streams where id = any(?)
        union all select row(id), row((data ->> 'beat')::bigint) from mt_doc_import where id = any(?)
        """;

    private readonly ConcurrentDictionary<Watcher, bool> watchers = [];

    /// <summary>
    /// Gives the key of a stream or an import again after each change from now on, for as long as the request's token
    /// works.
    /// </summary>
    public async ValueTask<IAsyncEnumerable<string>> FollowAsync(
        string key,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var user = http.Actor().Name;
        if (watchers.Count(watcher => watcher.Key.User == user) < RequestLimits.AtOnce)
        {
            var marks = await MarksAsync([key], cancellation);
            return ChangesAsync(new(key, user) { Seen = marks.GetValueOrDefault(key) }, http, cancellation);
        }

        throw Errors.Raise(RequestLimits.Wait(Translate($"{RequestLimits.AtOnce} subscriptions at once")).Fault);
    }

    protected override Task PollAsync(CancellationToken cancellation) =>
        watchers.IsEmpty ? Task.CompletedTask : LookAsync([.. watchers.Keys], cancellation);

    private async IAsyncEnumerable<string> ChangesAsync(
        Watcher watcher,
        HttpContext http,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        // An open subscription would hold up the server's stop.
        using var closing = lifetime.ApplicationStopping.Register(() => watcher.Changes.Writer.TryComplete());
        watchers[watcher] = true;
        try
        {
            await foreach (var key in watcher.Changes.Reader.ReadAllAsync(cancellation))
            {
                if (await http.AuthenticateAsync(cancellation) is null)
                {
                    yield break;
                }

                yield return key;
            }
        }
        finally
        {
            watchers.TryRemove(watcher, out _);
        }
    }

    private async Task LookAsync(Watcher[] all, CancellationToken cancellation)
    {
        var marks = await MarksAsync([.. all.Select(watcher => watcher.Key).Distinct()], cancellation);
        foreach (var watcher in all.Where(watcher => marks.GetValueOrDefault(watcher.Key) != watcher.Seen))
        {
            watcher.Seen = marks.GetValueOrDefault(watcher.Key);
            watcher.Changes.Writer.TryWrite(watcher.Key);
        }
    }

    private async Task<Dictionary<string, long>> MarksAsync(string[] keys, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        return (await session.AdvancedSql.QueryAsync<string, long>(Marks, cancellation, keys, keys)).ToDictionary();
    }

    private sealed class Watcher(string key, string user)
    {
        public string Key => key;

        public string User => user;

        public long Seen { get; set; }

        /// <summary>A slow reader is told once of all that happened meanwhile.</summary>
        public Channel<string> Changes { get; } = Channel.CreateBounded<string>(1);
    }
}
