using System.Data;
using Marten;
using Npgsql;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Overview;

/// <summary>The lots that one of a period's figures counts.</summary>
public enum LotGroup
{
    /// <summary>All that were opened.</summary>
    Opened,

    /// <summary>Those that were released or scrapped, or have had a report.</summary>
    Decided,

    /// <summary>Those that were released, and have never had a report.</summary>
    RightFirstTime,

    /// <summary>The decided ones that were not right the first time.</summary>
    NotRightFirstTime,

    /// <summary>Those that have lost springs, with a report or without.</summary>
    WithScrap,
}

/// <summary>A lot, with what it adds to the yield and the scrap of the period in which it was opened.</summary>
/// <param name="Number">Its number.</param>
/// <param name="PartNumber">Its part's number.</param>
/// <param name="OpenedAt">When it was opened.</param>
/// <param name="Status">Where it stands.</param>
/// <param name="Reports">How many reports it has had.</param>
/// <param name="Springs">The springs that were made in it, or are to be. A lot that was split off makes none.</param>
/// <param name="Lost">The springs that were scrapped, or sent back to the supplier.</param>
public sealed record CountedLot(
    string Number,
    string PartNumber,
    DateTimeOffset OpenedAt,
    LotStatus Status,
    int Reports,
    int Springs,
    int Lost
)
{
    /// <summary>Whether it was released or scrapped, or has had a report.</summary>
    public bool IsDecided => Reports > 0 || Status is not (LotStatus.Open or LotStatus.Merged);

    /// <summary>Whether it was released and has never had a report, and its rest was not scrapped afterwards.</summary>
    public bool IsRightFirstTime =>
        Reports == 0 && (Status == LotStatus.Released || (Status == LotStatus.Shipped && KeptAllReleased));

    internal bool KeptAllReleased { get; init; }

    internal string FirstWireId { get; init; } = "";

    internal bool IsIn(LotGroup group) =>
        group switch
        {
            LotGroup.Decided => IsDecided,
            LotGroup.RightFirstTime => IsRightFirstTime,
            LotGroup.NotRightFirstTime => IsDecided && !IsRightFirstTime,
            LotGroup.WithScrap => Lost > 0,
            _ => true,
        };
}

public static class CountedLotQueries
{
    // The springs that were split off or merged away under the release. Springs that come in end a release.
    private const string MovedSinceRelease = """
        (select coalesce(sum((transfer ->> 'quantity')::int), 0) from jsonb_array_elements(transfers) transfer
            where transfer -> 'stamp' -> 'version' > release -> 'stamp' -> 'version')
        """;

    /// <summary>
    /// The lots of a group that were opened in a period, oldest first. The figures and the lists behind them are both
    /// made of these.
    /// </summary>
    public static async Task<IReadOnlyList<CountedLot>> CountedLotsAsync(
        this IQuerySession session,
        DateTimeOffset from,
        DateTimeOffset to,
        LotGroup group,
        CancellationToken cancellation
    )
    {
        // A lot's first trace key is its wire lot. jsonb_to_record decompresses a row only once.
        var sql = $"""
            select opening ->> 'number' number, opening ->> 'partNumber' part_number, d.touched[1] wire_id, d.status,
                (opening -> 'stamp' ->> 'at')::timestamptz opened_at, jsonb_array_length(reports) reports,
                springs, springs + coalesce(moved, 0) - quantity lost,
                coalesce(quantity + {MovedSinceRelease} >= (release ->> 'quantity')::int, false) kept_all
            from mt_doc_lot d,
                jsonb_to_record(d.data) lot
                    (opening jsonb, reports jsonb, release jsonb, transfers jsonb, quantity int, made int, moved int),
                lateral (select coalesce(made, (opening ->> 'quantity')::int) springs) begun
            where {Paging.Around(LotQueries.OpenedAt, from, to)}
            """;
        await using var connection = await session.DocumentStore.ConnectAsync(cancellation);
        return await connection
            .RowsAsync(sql, [], cancellation)
            .Select(LotIn)
            .Where(lot => from <= lot.OpenedAt && lot.OpenedAt <= to && lot.IsIn(group))
            .OrderBy(lot => lot.OpenedAt)
            .ThenBy(lot => lot.Number, StringComparer.Ordinal)
            .ToListAsync(cancellation);
    }

    private static CountedLot LotIn(NpgsqlDataReader row) =>
        new(
            row.GetString("number"),
            row.GetString("part_number"),
            row.GetFieldValue<DateTimeOffset>("opened_at"),
            Enum.Parse<LotStatus>(row.GetString("status")),
            row.GetInt32("reports"),
            row.GetInt32("springs"),
            row.GetInt32("lost")
        )
        {
            KeptAllReleased = row.GetBoolean("kept_all"),
            FirstWireId = row.GetString("wire_id"),
        };
}
