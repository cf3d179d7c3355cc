using Marten;
using Marten.Linq.MatchesSql;
using Npgsql;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Families;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Orders;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Overview;

/// <summary>How each kind of record is searched for one text.</summary>
internal sealed class KindSearch(IQuerySession session, string text, CancellationToken cancellation)
{
    public const string IndexOfNumbers = $"using gin ({Grams}) with (fastupdate = off)";

    // The words are taken from the text of a JSON list, whose own signs part them like any other punctuation.
    public const string WordsOfLot = $"""
        {QueryIndex.WordsOf}((jsonb_path_query_array(d.data, '$.shipments[*].document')
          || jsonb_path_query_array(d.data, '$.shipments[*].order')
          || jsonb_path_query_array(d.data, '$.shipments[*].customer')
          || coalesce(d.data -> 'amendment' -> 'order', d.data -> 'opening' -> 'order', '[]')
          || coalesce(d.data -> 'amendment' -> 'customer', d.data -> 'opening' -> 'customer', '[]'))::text)
        """;

    public const string WordsOfHeat = $"{QueryIndex.WordsOf}(d.data -> 'certificate' ->> 'heat')";

    public const string WordsOfOrder = $"{QueryIndex.WordsOf}(d.data ->> 'reference')";

    private const string WordsOfComplaint = $"{QueryIndex.WordsOf}(d.data -> 'details' ->> 'reference')";
    private const string Number = "substr(d.id, strpos(d.id, '/') + 1)";
    private const string Grams = $"{QueryIndex.GramsOf}({Number})";

    private readonly string whole = string.Concat(text.Where(sign => !char.IsControl(sign))).Trim();
    private readonly string folded = Identifier.Fold(text);

    public Task<Page<FoundRecord>> FindAsync(RecordKind kind, Slice slice) =>
        kind switch
        {
            RecordKind.Part => PartsAsync(slice),
            RecordKind.Lot => RowsAsync<Lot>(slice, Found, WordsOfLot),
            RecordKind.Report => RowsAsync<Nonconformance>(slice, report => new(kind, report.Number, report.Lot)),
            RecordKind.WireLot => RowsAsync<WireLot>(slice, Found, WordsOfHeat),
            RecordKind.Gauge => RowsAsync<Gauge>(slice, gauge => new(kind, gauge.Number, gauge.Name)),
            RecordKind.Permit => RowsAsync<Permit>(slice, permit => new(kind, permit.Number, permit.PartNumber)),
            RecordKind.Charge => ChargeAsync(slice),
            RecordKind.EquipmentItem => RowsAsync<EquipmentItem>(slice, item =>
                new(kind, item.Name, item.Details.Description)
            ),
            RecordKind.Family => RowsAsync<Family>(slice, family => new(kind, family.Name, null)),
            RecordKind.PeriodicTest => RowsAsync<PeriodicTest>(slice, test => new(kind, test.Name, null)),
            RecordKind.Customer => PartnersAsync(kind, PartnerKind.Customer, slice),
            RecordKind.Supplier => PartnersAsync(kind, PartnerKind.Supplier, slice),
            RecordKind.Complaint => RowsAsync<Complaint>(slice, Found, WordsOfComplaint),
            RecordKind.Submission => RowsAsync<Submission>(slice, one => new(kind, one.Number, one.Customer)),
            RecordKind.Order => OrdersAsync(slice),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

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

    private FoundRecord Found(Complaint complaint) =>
        new(RecordKind.Complaint, complaint.Number, complaint.Details.Partner)
        {
            FoundBy = Matching([complaint.Details.Reference]),
        };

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
    /// <param name="words">SQL for the words that a row is also found by.</param>
    private async Task<Page<FoundRecord>> RowsAsync<T>(Slice slice, Func<T, FoundRecord> describe, string? words = null)
        where T : IRecord
    {
        var rows = $"select id from {session.DocumentStore.Options.Schema.For<T>()} d";

        // The index holds three signs in a row, so it cannot help with fewer. What was typed stands in subqueries:
        // a planner that saw how common it is would leave the index, and work out the grams or words of every row.
        var hasGrams = folded.Length < 3 ? "true" : $"{Grams} @> (select {QueryIndex.GramsOf}($1))";
        var byWords = $"union {rows} where {words} @> (select nullif({QueryIndex.WordsOf}($2), array[]::text[]))";
        var sql = $"""
            with found as ({rows} where {hasGrams} and strpos({Number}, $1) > 0 {(words is null ? "" : byWords)})
            select (select count(*)::int from found), array(
                select id::text from found d where (length({Number}), {Number}) > (length($3), $3)
                order by length({Number}), {Number} limit {slice.Size + 1})
            """;
        NpgsqlParameter[] values =
        [
            RawSql.Value(folded),
            RawSql.Value(whole),
            RawSql.Value(Identifier.Fold(slice.After ?? "")),
        ];
        var (total, ids) = await ReadAsync(sql, values);
        var records = ids is [] ? [] : await session.LoadManyAsync<T>(cancellation, ids.Take(slice.Size));
        var inOrder = records.OrderBy(record => Array.IndexOf(ids, record.Id));
        return new([.. inOrder.Select(describe)], ids.Length > slice.Size, total);
    }

    private async Task<(int Total, string[] Ids)> ReadAsync(string sql, NpgsqlParameter[] values)
    {
        await using var connection = await session.DocumentStore.ConnectAsync(cancellation);
        return await connection
            .RowsAsync(sql, values, cancellation)
            .Select(row => (row.GetInt32(0), row.GetFieldValue<string[]>(1)))
            .FirstAsync(cancellation);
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

    /// <summary>An ERP's id is found only whole, since any few digits are a piece of some GUID.</summary>
    private async Task<Page<FoundRecord>> OrdersAsync(Slice slice)
    {
        const string isFound =
            $"(d.id = ? or {WordsOfOrder} @> (select nullif({QueryIndex.WordsOf}(?), array[]::text[])))";
        var id = CustomerOrder.IdOf(whole);
        var page = await session
            .Query<CustomerOrder>()
            .Where(order => order.MatchesSql(isFound, id, whole))
            .ByIdAsync(slice with { After = CustomerOrder.IdOf(slice.After ?? "") }, cancellation);
        var found =
            from order in page.Items
            let detail = $"{order.Details.Customer} · {order.Details.PartNumber}"
            select new FoundRecord(RecordKind.Order, order.ErpId, detail) { FoundBy = order.Reference };
        return new([.. found], page.HasMore, page.Total);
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
        var unregistered = piece == "" ? [] : await session.UnregisteredAsync(directory, piece, cancellation);
        FoundRecord[] found =
        [
            .. from partner in directory.All
            where
                partner == byErpId
                || (piece != "" && partner.Keys.Any(key => key.Contains(piece, StringComparison.Ordinal)))
            orderby partner.Name.Length
            select new FoundRecord(kind, partner.Name, partner.Details.Address),
            .. unregistered.Select(name => new FoundRecord(kind, name, null)),
        ];
        return found.ToPage(slice, partner => partner.Number);
    }
}
