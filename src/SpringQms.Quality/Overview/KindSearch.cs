using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Families;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Overview;

/// <summary>How each kind of record is searched for one text.</summary>
internal sealed class KindSearch(IQuerySession session, string text, CancellationToken cancellation)
{
    public const string IndexOfNumbers = $"using gin ({QueryIndex.GramsOf}({Number})) with (fastupdate = off)";

    // The words are taken from the text of a JSON list, whose own signs part them like any other punctuation.
    public const string WordsOfLot = $"""
        {QueryIndex.WordsOf}((jsonb_path_query_array(d.data, '$.shipments[*].document')
          || jsonb_path_query_array(d.data, '$.shipments[*].order')
          || jsonb_path_query_array(d.data, '$.shipments[*].customer')
          || coalesce(d.data -> 'amendment' -> 'order', d.data -> 'opening' -> 'order', '[]')
          || coalesce(d.data -> 'amendment' -> 'customer', d.data -> 'opening' -> 'customer', '[]'))::text)
        """;

    public const string WordsOfHeat = $"{QueryIndex.WordsOf}(d.data -> 'certificate' ->> 'heat')";

    private const string Number = "substr(d.id, strpos(d.id, '/') + 1)";

    private readonly string whole = string.Concat(text.Where(sign => !char.IsControl(sign))).Trim();
    private readonly string folded = Identifier.Fold(text);

    public Task<Page<FoundRecord>> FindAsync(RecordKind kind, Slice slice) =>
        kind switch
        {
            RecordKind.Part => PartsAsync(slice),
            RecordKind.Lot => RowsAsync<Lot>(slice, Found, ("mt_doc_lot", WordsOfLot)),
            RecordKind.Report => RowsAsync<Nonconformance>(slice, report => new(kind, report.Number, report.Lot)),
            RecordKind.WireLot => RowsAsync<WireLot>(slice, Found, ("mt_doc_wire_lot", WordsOfHeat)),
            RecordKind.Gauge => RowsAsync<Gauge>(slice, gauge => new(kind, gauge.Number, gauge.Name)),
            RecordKind.Charge => ChargeAsync(slice),
            RecordKind.EquipmentItem => RowsAsync<EquipmentItem>(slice, item =>
                new(kind, item.Name, item.Details.Description)
            ),
            RecordKind.Family => RowsAsync<Family>(slice, family => new(kind, family.Name, null)),
            RecordKind.PeriodicTest => RowsAsync<PeriodicTest>(slice, test => new(kind, test.Name, null)),
            RecordKind.Customer => PartnersAsync(kind, PartnerKind.Customer, slice),
            RecordKind.Supplier => PartnersAsync(kind, PartnerKind.Supplier, slice),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private static Page<FoundRecord> Map<T>(Page<T> page, Func<T, FoundRecord> describe) =>
        new([.. page.Items.Select(describe)], page.HasMore, page.Total);

    private FoundRecord Found(Lot lot)
    {
        var ofShipments = (lot.Shipments ?? []).SelectMany(one => new[] { one.Customer, one.Order, one.Document });
        return new(RecordKind.Lot, lot.Number, lot.Opening.PartNumber)
        {
            Standing = lot.Standing,
            FoundBy = Matching([lot.Customer, lot.Order, .. ofShipments]),
        };
    }

    private FoundRecord Found(WireLot wire) =>
        new(RecordKind.WireLot, wire.Number, wire.Supplier) { FoundBy = Matching([wire.Certificate?.Heat]) };

    private string? Matching(IEnumerable<string?> references)
    {
        var words = Array.ConvertAll(whole.Split(' ', StringSplitOptions.RemoveEmptyEntries), Partner.KeyOf);
        var matching = references
            .OfType<string>()
            .Where(reference => words.All(Partner.KeyOf(reference).Contains))
            .Distinct()
            .ToList();
        return matching is [] ? null : string.Join("; ", matching);
    }

    /// <summary>The shortest first, so that the number itself is never cut off by longer ones that hold it.</summary>
    /// <param name="more">The record's table, and SQL for the words that it is also found by.</param>
    private async Task<Page<FoundRecord>> RowsAsync<T>(
        Slice slice,
        Func<T, FoundRecord> describe,
        (string Table, string Words)? more = null
    )
        where T : notnull
    {
        var (condition, values) = HoldsPiece();
        if (more is var (table, words))
        {
            // With "or" in place of the union, PostgreSQL would work out the words of every row that it has found.
            const string typed = $"nullif({QueryIndex.WordsOf}(?), array[]::text[])";
            condition =
                $"d.id in (select d.id from {table} d where {condition} "
                + $"union all select d.id from {table} d where {words} @> {typed})";
            values = [.. values, whole];
        }

        const string isLater = $"(length({Number}), {Number}) > (length(?), ?)";
        var last = Identifier.Fold(slice.After ?? "");
        var page = await session
            .Query<T>()
            .Where(one => one.MatchesSql(condition, values))
            .ToPageAsync(
                all =>
                    (slice.After is null ? all : all.Where(one => one.MatchesSql(isLater, last, last))).OrderBySql(
                        $"length(d.id), {Number}"
                    ),
                slice,
                cancellation
            );
        return Map(page, describe);
    }

    // The index holds three signs in a row, so it cannot help with fewer.
    private (string Sql, string[] Values) HoldsPiece()
    {
        const string holds = $"strpos({Number}, ?) > 0";
        const string hasGrams = $"{QueryIndex.GramsOf}({Number}) @> {QueryIndex.GramsOf}(?)";
        return folded.Length < 3 ? (holds, [folded]) : ($"{hasGrams} and {holds}", [folded, folded]);
    }

    /// <summary>Parts come in the order of their numbers, but an exact match is first.</summary>
    private async Task<Page<FoundRecord>> PartsAsync(Slice slice)
    {
        var exactId = Part.IdOf(whole);
        var afterId = slice.After is null ? null : Part.IdOf(slice.After);
        var exact = afterId is null ? await session.LoadAsync<Part>(exactId, cancellation) : null;
        var wider = slice with { Size = slice.Size + 1, After = afterId == exactId ? null : afterId };
        var page = await session.PartsAsync(new(whole), wider, cancellation);
        var parts = page.Items.Where(part => part.Id != exactId).Prepend(exact).OfType<Part>().ToList();
        var found = parts.Take(slice.Size).Select(part => new FoundRecord(RecordKind.Part, part.Number, part.Name));
        return new([.. found], page.HasMore || parts.Count > slice.Size, page.Total);
    }

    private async Task<Page<FoundRecord>> ChargeAsync(Slice slice)
    {
        var isCharge = await TracedRows.Lots(Touch.KeyOfCharge(whole)).AnyAsync(session, cancellation);
        FoundRecord[] found = isCharge ? [new(RecordKind.Charge, whole, null)] : [];
        return found.ToPage(slice, charge => charge.Number);
    }

    private async Task<Page<FoundRecord>> PartnersAsync(RecordKind kind, PartnerKind ofPartner, Slice slice)
    {
        var directory = await session.PartnersAsync(ofPartner, cancellation);
        var (piece, byErpId) = (Partner.KeyOf(whole), directory.FindByErpId(whole));
        FoundRecord[] found =
        [
            .. from partner in directory.All
            where
                partner == byErpId
                || (piece != "" && partner.Keys.Any(key => key.Contains(piece, StringComparison.Ordinal)))
            orderby partner.Name.Length
            select new FoundRecord(kind, partner.Name, partner.Details.Address),
        ];
        return found.ToPage(slice, partner => partner.Number);
    }
}
