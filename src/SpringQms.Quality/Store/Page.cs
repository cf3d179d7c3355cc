using Marten;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.Store;

/// <summary>A slice of a list. The total is counted only when someone asks for it.</summary>
public sealed record Page<T>(IReadOnlyList<T> Items, bool HasMore, int? Total);

/// <summary>Up to <paramref name="Size"/> items after the one whose key is <paramref name="After"/>.</summary>
public sealed record Slice(int Size, string? After = null, bool WithTotal = false)
{
    /// <summary>The total stops here, since counting takes as long as the list is.</summary>
    public int? MostCounted { get; init; }
}

public static class Paging
{
    /// <summary>In the order of their ids, which are a slice's keys.</summary>
    public static Task<Page<T>> ByIdAsync<T>(this IQueryable<T> all, Slice slice, CancellationToken cancellation)
        where T : notnull =>
        all.ToPageAsync(
            rest => rest.Where(item => item.MatchesSql("d.id > ?", slice.After ?? "")).OrderBySql("d.id"),
            slice,
            cancellation
        );

    /// <summary>A slice of a list that is in memory. A key that is not in the list leads to its start.</summary>
    public static Page<T> ToPage<T>(this IReadOnlyList<T> all, Slice slice, Func<T, string> key)
    {
        var passed = all.Select(key).ToList().IndexOf(slice.After ?? "") + 1;
        return new([.. all.Skip(passed).Take(slice.Size)], all.Count - passed > slice.Size, all.Count);
    }

    /// <param name="moment">SQL for the text of a moment in the document.</param>
    internal static IQueryable<T> Within<T>(
        this IQueryable<T> all,
        string moment,
        DateTimeOffset? from,
        DateTimeOffset? to
    )
        where T : notnull
    {
        var condition = $"{Around(moment, from, to)} and ({moment})::timestamptz between ? and ?";
        var first = (from ?? DateTimeOffset.MinValue).ToUniversalTime();
        var last = (to ?? DateTimeOffset.MaxValue).ToUniversalTime();
        return (from ?? to) is null ? all : all.Where(item => item.MatchesSql(condition, first, last));
    }

    /// <summary>No index may hold a cast to a time, so it holds the text, which sorts the same to the second.</summary>
    internal static string IndexOfMoment(string moment) => $"((({moment}) collate \"C\"))";

    /// <summary>
    /// A condition for that index, which holds for the period and for the rest of its first and last second.
    /// </summary>
    internal static string Around(string moment, DateTimeOffset? from, DateTimeOffset? to)
    {
        var first = (from ?? DateTimeOffset.MinValue).UtcDateTime;
        var last = (to ?? DateTimeOffset.MaxValue).UtcDateTime;
        return FormattableString.Invariant($"({moment}) collate \"C\" between '{first:s}' and '{last:s}~'");
    }

    // Marten's IsOneOf would spell the values as in JSON, while it fills a duplicated column with their C# names.
    internal static IQueryable<T> WithStatus<T, TStatus>(this IQueryable<T> all, IReadOnlyList<TStatus>? statuses)
        where T : notnull
        where TStatus : struct, Enum
    {
        // Written out, so that the planner sees how rare they are.
        var condition = $"d.status = any('{{{string.Join(',', (statuses ?? []).Distinct().Order())}}}')";
        return statuses is null ? all : all.Where(item => item.MatchesSql(condition));
    }

    /// <summary><paramref name="rest"/> orders the list and drops what lies before the slice.</summary>
    internal static async Task<Page<T>> ToPageAsync<T>(
        this IQueryable<T> all,
        Func<IQueryable<T>, IQueryable<T>> rest,
        Slice slice,
        CancellationToken cancellation
    )
        where T : notnull
    {
        var items = await rest(all).Take(slice.Size + 1).ToListAsync(cancellation);
        var counted = slice.MostCounted is { } most ? all.Take(most) : all;
        int? total = slice.WithTotal ? await counted.CountAsync(cancellation) : null;
        return new([.. items.Take(slice.Size)], items.Count > slice.Size, total);
    }
}
