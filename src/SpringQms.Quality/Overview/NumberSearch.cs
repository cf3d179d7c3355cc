using Marten;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Overview;

/// <summary>
/// Finds a record by any piece of its number or of a part's or a firm's name; a lot also by whole words of its orders,
/// delivery notes and customers, and wire by its heat; a charge by its whole number. The case of letters never counts.
/// </summary>
public static class NumberSearch
{
    /// <summary>So many records of each kind are shown until the user asks for that kind alone.</summary>
    public const int MostOfAKind = 20;

    /// <summary>The first records of every kind. An exact match is first.</summary>
    public static async Task<IReadOnlyList<FoundRecord>> FindAsync(
        this IQuerySession session,
        string text,
        CancellationToken cancellation
    )
    {
        var kinds = await session.FindByKindAsync(text, new(MostOfAKind), cancellation);
        return [.. kinds.SelectMany(kind => kind.Items).OrderBy(record => !IsExact(record, text))];
    }

    /// <summary>A slice of each kind that has a match. A kind with an exact match is first.</summary>
    public static async Task<IReadOnlyList<Page<FoundRecord>>> FindByKindAsync(
        this IQuerySession session,
        string text,
        Slice slice,
        CancellationToken cancellation
    )
    {
        if (await session.ReadLabelAsync(text, cancellation) is { } label)
        {
            return [.. label.Records.Select(record => new Page<FoundRecord>([record], HasMore: false, Total: 1))];
        }

        List<Page<FoundRecord>> kinds = [];
        foreach (var kind in Enum.GetValues<RecordKind>())
        {
            kinds.Add(await session.FindAsync(text, kind, slice, cancellation));
        }

        return
        [
            .. kinds.Where(kind => kind.Items is [_, ..]).OrderBy(kind => !kind.Items.Any(one => IsExact(one, text))),
        ];
    }

    /// <summary>The records of one kind; a slice's key is the record's number.</summary>
    public static async Task<Page<FoundRecord>> FindAsync(
        this IQuerySession session,
        string text,
        RecordKind kind,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var isBlank = Identifier.Fold(text) == "";
        return isBlank ? new([], false, 0) : await new KindSearch(session, text, cancellation).FindAsync(kind, slice);
    }

    private static bool IsExact(FoundRecord record, string text) =>
        Identifier.Fold(record.Number) == Identifier.Fold(text);
}
