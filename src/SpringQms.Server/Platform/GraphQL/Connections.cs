using System.Buffers.Text;
using System.Globalization;
using System.Text;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>
/// Cursor paging. A cursor holds the key of its item, so a page stays right when items are added before it.
/// </summary>
internal static class Connections
{
    public const int UsualSize = 50;
    public const int MaxSize = 200;

    public static Slice Slice(this IResolverContext context) =>
        new(
            context.ArgumentValue<int?>("first") ?? UsualSize,
            context.ArgumentValue<string?>("after") is { } cursor ? KeyOf(cursor) : null,
            context.Select().IsSelected("totalCount")
        );

    /// <summary>For a list whose keys are 1, 2, 3 and so on.</summary>
    public static int AfterNumber(this Slice slice)
    {
        if (slice.After is null)
        {
            return 0;
        }

        var isNumber = int.TryParse(slice.After, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && number < int.MaxValue - MaxSize ? number : throw BadCursor();
    }

    public static Connection<T> ToConnection<T>(this Page<T> page, Slice slice, Func<T, string> key)
    {
        Edge<T>[] edges = [.. page.Items.Select(item => new Edge<T>(item, CursorOf(key(item))))];
        var (first, last) = (edges.FirstOrDefault()?.Cursor, edges.LastOrDefault()?.Cursor);
        return new(edges, new(page.HasMore, slice.After is not null, first, last), page.Total ?? 0);
    }

    /// <summary>The slice that the field's arguments ask for, of a list that is already in memory.</summary>
    public static Connection<T> ToConnection<T>(
        this IReadOnlyList<T> all,
        IResolverContext context,
        Func<T, string> key
    )
    {
        var slice = context.Slice();
        return all.ToPage(slice, key).ToConnection(slice, key);
    }

    /// <summary>Reads the slice that the field's arguments ask for.</summary>
    public static async Task<Connection<T>> PageAsync<T>(
        this IResolverContext context,
        Func<Slice, Task<Page<T>>> read,
        Func<T, string> key
    )
    {
        var slice = context.Slice();
        return (await read(slice)).ToConnection(slice, key);
    }

    public static Task<Connection<T>> PageByIdAsync<T>(
        this IQueryable<T> all,
        IResolverContext context,
        Func<T, string> id
    )
        where T : notnull => context.PageAsync(slice => all.ByIdAsync(slice, context.RequestAborted), id);

    /// <summary>Pages a list of keys that a part or lot holds, and loads only the items of the page.</summary>
    public static async Task<Connection<T>> PageAsync<T>(
        this IResolverContext context,
        IReadOnlyList<string> keys,
        Func<string[], Task<IEnumerable<T>>> load,
        Func<T, string> key
    )
    {
        var slice = context.Slice();
        string[] rest = [.. slice.After is null ? keys : keys.SkipWhile(other => other != slice.After).Skip(1)];
        var items = await load([.. rest.Take(slice.Size)]);
        return new Page<T>([.. items], rest.Length > slice.Size, keys.Count).ToConnection(slice, key);
    }

    private static string CursorOf(string key) => Base64Url.EncodeToString(Encoding.UTF8.GetBytes(key));

    private static string KeyOf(string cursor)
    {
        if (!Base64Url.IsValid(cursor))
        {
            throw BadCursor();
        }

        var key = Encoding.UTF8.GetString(Base64Url.DecodeFromChars(cursor));
        var isBroken = key.Any(sign => char.IsControl(sign) || sign == '\uFFFD');
        return isBroken ? throw BadCursor() : key;
    }

    private static HotChocolate.GraphQLException BadCursor() =>
        Errors.Raise(new Fault(InputCodes.Unreadable, "after", Translate("this is not a cursor of this list")));
}
