using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Lots;

/// <summary>Which lots to list. All given conditions must hold.</summary>
/// <param name="Status">Any of these.</param>
/// <param name="PartNumber">The part that they are of.</param>
public sealed record LotFilter(IReadOnlyList<LotStatus>? Status = null, string? PartNumber = null)
{
    /// <summary>Opened at this moment or later.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>Opened at this moment or earlier.</summary>
    public DateTimeOffset? To { get; init; }

    /// <summary>The supplier of their wire, under any of its spellings; a dash, —, for none.</summary>
    public string? Supplier { get; init; }

    /// <summary>Whether a report was ever raised on them.</summary>
    public bool? HasReports { get; init; }
}

public static class LotQueries
{
    internal const string OpenedAt = "d.data -> 'opening' -> 'stamp' ->> 'at'";

    /// <summary>A lot's orders and delivery notes exactly as they were typed, as a JSON list.</summary>
    internal const string References = """
        jsonb_path_query_array(coalesce(d.data -> 'amendment', d.data -> 'opening'), '$.order')
          || jsonb_path_query_array(d.data, '$.shipments[*].order')
          || jsonb_path_query_array(d.data, '$.shipments[*].document')
        """;

    private const string SupplierOrDash = "coalesce(data ->> 'supplier', '—')";

    /// <summary>The lots whose shipped springs await an approver's judgement, in the order of their numbers.</summary>
    public static Task<Page<Lot>> LotsInDoubtAsync(
        this IQuerySession session,
        Slice slice,
        CancellationToken cancellation
    ) => TracedRows.Lots(Touch.Doubted).PageAsync<Lot>(session, slice, cancellation);

    /// <summary>In the order of their numbers; a slice's key is the lot's id.</summary>
    public static async Task<Page<Lot>> LotsAsync(
        this IQuerySession session,
        LotFilter filter,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var lots = session.Query<Lot>().WithStatus(filter.Status).Within(OpenedAt, filter.From, filter.To);
        if (filter.HasReports is { } hasReports)
        {
            lots = lots.Where(lot => lot.MatchesSql("(jsonb_array_length(d.data -> 'reports') > 0) = ?", hasReports));
        }

        if (filter.Supplier is { } supplier)
        {
            const string ofSupplier =
                $"d.touched && array(select id from mt_doc_wire_lot where {SupplierOrDash} = any(?::text[]))";
            var suppliers = await session.SuppliersAsync(cancellation);
            var names = await session.QueryAsync<string>(
                $"select distinct {SupplierOrDash} from mt_doc_wire_lot",
                cancellation
            );
            var spellings = names.Where(name => suppliers.AreOne(name, supplier)).ToList();
            lots = lots.Where(lot => lot.MatchesSql(ofSupplier, spellings));
        }

        if (filter.PartNumber is { } number)
        {
            var partId = Part.IdOf(number);
            lots = lots.Where(lot => lot.PartId == partId);
        }
        return await lots.ByIdAsync(slice, cancellation);
    }
}
