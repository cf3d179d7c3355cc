using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Overview;

/// <summary>What a number is of.</summary>
public enum RecordKind
{
    /// <summary>A part.</summary>
    Part,

    /// <summary>A production lot.</summary>
    Lot,

    /// <summary>A nonconformance report.</summary>
    Report,

    /// <summary>A lot of wire.</summary>
    WireLot,

    /// <summary>A gauge.</summary>
    Gauge,

    /// <summary>A furnace charge.</summary>
    Charge,

    /// <summary>A piece of equipment, whose number is its name.</summary>
    EquipmentItem,
}

/// <summary>A record that a search found.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Number">Its own number.</param>
/// <param name="Detail">Its name, or what it belongs to.</param>
public sealed record FoundRecord(RecordKind Kind, string Number, string? Detail)
{
    /// <summary>For a lot that has shipments, the gravest standing among them.</summary>
    public ShipmentStanding? Standing { get; init; }
}

public static class NumberSearch
{
    internal const string IndexOfNumbers = $"using gin ({QueryIndex.GramsOf}({Number})) with (fastupdate = off)";

    internal const string ReferencesOfLot = """
        jsonb_path_query_array(coalesce(d.data -> 'amendment', d.data -> 'opening'), '$.order')
          || jsonb_path_query_array(d.data, '$.shipments[*].order')
          || jsonb_path_query_array(d.data, '$.shipments[*].document')
        """;

    internal const string Heat = "d.data -> 'certificate' ->> 'heat'";

    private const int MostOfAKind = 20;
    private const string Number = "substr(d.id, strpos(d.id, '/') + 1)";

    /// <summary>
    /// By any piece of a record's number or a part's name; and by the whole number of a charge, an order, a delivery
    /// note or a heat.
    /// </summary>
    public static async Task<IReadOnlyList<FoundRecord>> FindAsync(
        this IQuerySession session,
        string text,
        CancellationToken cancellation
    )
    {
        if (await session.ReadLabelAsync(text, cancellation) is { } label)
        {
            return label.Records;
        }

        var whole = string.Concat(text.Where(sign => !char.IsControl(sign))).Trim();
        var folded = Identifier.Fold(whole);
        if (folded == "")
        {
            return [];
        }

        var slice = new Slice(MostOfAKind);
        var parts = await session.PartsAsync(new(whole), slice, cancellation);
        var lots = await FirstAsync<Lot>($"({ReferencesOfLot}) @> to_jsonb(?::text)");
        var reports = await FirstAsync<Nonconformance>();
        var wires = await FirstAsync<WireLot>($"{Heat} = ?");
        var gauges = await FirstAsync<Gauge>();
        var equipment = await FirstAsync<EquipmentItem>();
        var isCharge = await TracedRows.Lots(Touch.KeyOfCharge(whole)).AnyAsync(session, cancellation);
        FoundRecord[] found =
        [
            .. parts.Items.Select(part => new FoundRecord(RecordKind.Part, part.Number, part.Name)),
            .. lots.Select(lot => new FoundRecord(RecordKind.Lot, lot.Number, lot.Opening.PartNumber)
            {
                Standing = lot.Standing,
            }),
            .. reports.Select(report => new FoundRecord(RecordKind.Report, report.Number, report.Lot)),
            .. wires.Select(wire => new FoundRecord(RecordKind.WireLot, wire.Number, wire.Supplier)),
            .. gauges.Select(gauge => new FoundRecord(RecordKind.Gauge, gauge.Number, gauge.Name)),
            .. equipment.Select(item => new FoundRecord(RecordKind.EquipmentItem, item.Name, item.Details.Description)),
            .. isCharge ? new FoundRecord[] { new(RecordKind.Charge, whole, null) } : [],
        ];
        return [.. found.OrderBy(record => Identifier.Fold(record.Number) != folded)];

        // The shortest first, so that the number itself is never cut off by longer ones that hold it.
        Task<IReadOnlyList<T>> FirstAsync<T>(string? ofWhole = null)
            where T : notnull
        {
            var (condition, values) = ConditionFor(folded);
            if (ofWhole is not null)
            {
                (condition, values) = ($"({condition} or {ofWhole})", [.. values, whole]);
            }

            return session
                .Query<T>()
                .Where(one => one.MatchesSql(condition, values))
                .OrderBySql("length(d.id), d.id")
                .Take(MostOfAKind)
                .ToListAsync(cancellation);
        }
    }

    // The index holds three signs in a row, so it cannot help with fewer.
    private static (string Sql, string[] Values) ConditionFor(string piece)
    {
        const string holds = $"strpos({Number}, ?) > 0";
        const string hasGrams = $"{QueryIndex.GramsOf}({Number}) @> {QueryIndex.GramsOf}(?)";
        return piece.Length < 3 ? (holds, [piece]) : ($"{hasGrams} and {holds}", [piece, piece]);
    }
}
