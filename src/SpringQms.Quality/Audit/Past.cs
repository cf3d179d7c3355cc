using Marten;

namespace SpringQms.Quality.Audit;

/// <summary>A point in a record's history: a moment or a version, and not both.</summary>
/// <param name="Moment">As it stood then.</param>
/// <param name="Version">As it stood after this event of its stream.</param>
public sealed record PastPoint(DateTimeOffset? Moment = null, int? Version = null);

/// <summary>
/// A record at a point of its history, with that point's time. The state is null if the record did not exist then.
/// </summary>
public sealed record Past<T>(T? State, DateTimeOffset Moment)
    where T : class;

public static class PastQueries
{
    public static async Task<Result<Past<T>>> PastAsync<T>(
        this IQuerySession session,
        string key,
        PastPoint point,
        CancellationToken cancellation
    )
        where T : class, IFolded<T>
    {
        if (point is { Moment: { } moment, Version: null })
        {
            return new Past<T>(await session.AsOfAsync<T>(key, moment, cancellation), moment);
        }

        if (point is not { Moment: null, Version: { } version })
        {
            return new Fault(InputCodes.Required, "at", Translate("give either a time or a version, but not both"));
        }

        var entries = await session.ReadStreamAsync(key, cancellation);
        if (entries is [])
        {
            return new Past<T>(null, default);
        }

        return version >= 1 && version <= entries.Count
            ? new Past<T>(entries.Take(version).Fold<T>(), entries[version - 1].Stamp.At)
            : new Fault(InputCodes.OutOfRange, "at.version", Translate($"must be a version from 1 to {entries.Count}"));
    }
}
