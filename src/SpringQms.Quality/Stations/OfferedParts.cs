using Marten;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Stations;

/// <summary>A part that a lot can be opened for.</summary>
public sealed record OfferedPart(string Number, string? Name);

public static class OfferedParts
{
    public const int Most = 30;

    /// <summary>
    /// The parts with a card in force whose number or name holds the text. Those that were last worked on come first.
    /// </summary>
    public static Task<IReadOnlyList<OfferedPart>> OfferedPartsAsync(
        this IQuerySession session,
        string? search,
        CancellationToken cancellation
    )
    {
        // "offset 0" has PostgreSQL sort first, so that it unpacks only the large rows that it is going to return.
        const string sql = """
            select json_build_object('number', data -> 'number', 'name', data -> 'drawing' -> 'name')
            from (
                select data from mt_doc_part where status <> 'Obsolete' and strpos(search_text, ?) > 0
                order by mt_last_modified desc offset 0
            ) part
            where data ->> 'approvedRevision' is not null limit ?
            """;
        return session.QueryAsync<OfferedPart>(sql, cancellation, Identifier.Fold(search ?? ""), Most);
    }
}
