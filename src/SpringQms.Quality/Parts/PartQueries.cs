using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;

namespace SpringQms.Quality.Parts;

/// <summary>Which parts to list. All given conditions must hold.</summary>
/// <param name="Search">
/// Text in the number or the name, in any case and with Latin or Cyrillic look-alike letters.
/// </param>
/// <param name="Status">Any of these.</param>
/// <param name="Kind">A kind of spring, such as "compression".</param>
public sealed record PartFilter(string? Search = null, IReadOnlyList<PartStatus>? Status = null, string? Kind = null)
{
    /// <summary>Its latest revision was submitted at this moment or later.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>Its latest revision was submitted at this moment or earlier.</summary>
    public DateTimeOffset? To { get; init; }

    /// <summary>Whether it has a card in force. A part keeps that card while its next revision is in work.</summary>
    public bool? HasCardInForce { get; init; }
}

public static class PartQueries
{
    internal const string SubmittedAt = "d.data -> 'submitted' ->> 'at'";

    internal const string IsInForce = "d.data ->> 'approvedRevision' is not null and d.status <> 'Obsolete'";

    private const int MostGrams = 100;

    public static async Task<Part?> PartAsOfAsync(
        this IQuerySession session,
        string number,
        DateTimeOffset moment,
        CancellationToken cancellation
    )
    {
        var part = await session.AsOfAsync<Part>(Part.IdOf(number), moment, cancellation);
        return part is null ? null : part with { AsOf = moment };
    }

    /// <summary>
    /// The parts that a page lists under a status. A part is listed as approved for as long as its card is in force,
    /// and also under the status of a later revision that is in work.
    /// </summary>
    public static PartFilter ListedUnder(PartStatus? status) =>
        status switch
        {
            null => new(),
            PartStatus.Approved => new() { HasCardInForce = true },
            { } other => new(Status: [other]),
        };

    /// <summary>In the order of their numbers; a slice's key is the part's id.</summary>
    public static Task<Page<Part>> PartsAsync(
        this IQuerySession session,
        PartFilter filter,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var parts = session.Query<Part>().WithStatus(filter.Status).Within(SubmittedAt, filter.From, filter.To);
        if (filter.Search is { } search && Identifier.Fold(search) is { Length: > 0 } folded)
        {
            parts = parts.Where(part => part.SearchText.Contains(folded));

            // The trigrams are a literal, not a parameter, so that the planner sees how rare they are. It then scans
            // the list for a common word, and uses the index for a number.
            var holdsGrams = $"d.grams @> '{{{string.Join(',', Trigrams.Of(folded).Take(MostGrams))}}}'";
            parts = folded.Length < 3 ? parts : parts.Where(part => part.MatchesSql(holdsGrams));
        }

        if (filter.HasCardInForce is { } isInForce)
        {
            var condition = isInForce ? $"({IsInForce})" : $"not ({IsInForce})";
            parts = parts.Where(part => part.MatchesSql(condition));
        }

        if (filter.Kind is { } kind)
        {
            var plain = FaultList.Quote(kind);
            parts = parts.Where(part => part.Kind == plain);
        }

        return parts.ByIdAsync(slice, cancellation);
    }

    /// <summary>
    /// The conclusion of the part with this id, or with null of every part, by id. Method 1 stored no conclusion, so a
    /// part that it calculated is loaded and concluded now. So is one whose conclusion depends on its control plan.
    /// </summary>
    public static async Task<Dictionary<string, Conclusion?>> ConclusionsAsync(
        this IQuerySession session,
        string? id,
        CancellationToken cancellation
    )
    {
        const int partsAtOnce = 200;
        const string proofs =
            "select jsonb_build_object('id', id, 'proof', data -> 'verification' -> 'proof') from mt_doc_part";
        var stored = id is null
            ? await session.QueryAsync<StoredProof>(proofs, cancellation)
            : await session.QueryAsync<StoredProof>($"{proofs} where id = ?", cancellation, id);
        var conclusions = stored.ToDictionary(part => part.Id, part => part.Proof?.Conclusion);
        var open = stored.Where(part => part.Proof?.Gaps.Any(gap => gap.Lack == Lack.Sorting) != false);
        foreach (var ids in open.Select(part => part.Id).Chunk(partsAtOnce))
        {
            foreach (var part in await session.LoadManyAsync<Part>(cancellation, ids))
            {
                conclusions[part.Id] = part.Conclusion;
            }
        }

        return conclusions;
    }

    /// <inheritdoc cref="Folding.ReadStreamsAsync"/>
    public static Task<ILookup<string, Entry>> EntriesAsync(
        this IQuerySession session,
        string[] streams,
        int afterVersion,
        int upToVersion,
        CancellationToken cancellation
    ) => session.ReadStreamsAsync(streams, afterVersion, upToVersion, cancellation);
}

internal sealed record StoredProof(string Id, Proof? Proof);
