using System.Globalization;
using Marten;
using Npgsql;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Overview;

/// <summary>Ranks the characteristics that were inspected in a period by their Ppk.</summary>
internal static class LeastCapable
{
    private const int Shown = 10;
    private const int FewestReadings = 10;

    // A sitting is left out whole if one of its gauges then failed its calibration.
    private static readonly string Sittings = $"""
        select d.part_id, d.scatter_keys, d.scatters,
            {Summaries.JsonIf("d.scatter_keys is null or d.scatters is null")}
        from mt_doc_measurement d
        where d.place >= $1 and d.place < $2
            and not exists (select from unnest($3, $4, $5) void (gauge, since, until)
                where gauge = any(d.touched) and left(d.place, 15) >= since and left(d.place, 15) < until)
        order by d.part_id collate "C"
        """;

    public static async Task<List<Performance>> InAsync(
        IDocumentStore store,
        DateTimeOffset from,
        DateTimeOffset to,
        IReadOnlyList<Gauge> gauges,
        CancellationToken cancellation
    )
    {
        await using var connection = await store.ConnectAsync(cancellation);
        var studied = await StudiedAsync(connection.RowsAsync(Sittings, ValuesFor(from, to, gauges), cancellation));
        var least = studied
            .OrderBy(one => one.Value.Ppk)
            .ThenBy(one => one.Key.PartId, StringComparer.Ordinal)
            .ThenBy(one => one.Key.Characteristic, StringComparer.Ordinal)
            .ThenBy(one => one.Key.Revision)
            .Take(Shown)
            .ToList();
        var numbers = await NumbersAsync(connection, [.. least.Select(one => one.Key.PartId)], cancellation);
        return least.ConvertAll(one => new Performance(
            numbers[one.Key.PartId],
            one.Key.Revision,
            one.Key.Characteristic,
            (int)one.Value.Count,
            one.Value.Ppk!.Value
        ));
    }

    // One part is held at a time, since most characteristics have too few readings to be kept.
    private static async Task<List<KeyValuePair<Subject, Scatter>>> StudiedAsync(
        IAsyncEnumerable<NpgsqlDataReader> sittings
    )
    {
        var studied = new List<KeyValuePair<Subject, Scatter>>();
        var ofPart = new Dictionary<Subject, Scatter>();
        var lastPartId = "";
        await foreach (var sitting in sittings)
        {
            var partId = sitting.GetString(0);
            if (partId != lastPartId)
            {
                studied.AddRange(ofPart.Where(HasPpk));
                ofPart.Clear();
                lastPartId = partId;
            }

            Pool(sitting, partId, ofPart);
        }

        return [.. studied, .. ofPart.Where(HasPpk)];
    }

    private static bool HasPpk(KeyValuePair<Subject, Scatter> one) =>
        one.Value is { Count: >= FewestReadings, Ppk: not null };

    private static void Pool(NpgsqlDataReader sitting, string partId, Dictionary<Subject, Scatter> scatters)
    {
        var whole = sitting.Unsummarised<Measurement>(3);
        var words = (whole?.ScatterKeys ?? sitting.GetString(1)).Split(' ');
        var column = whole?.Scatters ?? sitting.GetFieldValue<double[]>(2);
        var revision = int.Parse(words[0], CultureInfo.InvariantCulture);
        var keys = words.AsSpan(1);
        for (var index = 0; index < keys.Length; index++)
        {
            var subject = new Subject(partId, revision, keys[index]);
            var scatter = Scatter.From(column.AsSpan(index * Scatter.Length));
            scatters[subject] = scatters.GetValueOrDefault(subject, Scatter.None).With(scatter);
        }
    }

    private static NpgsqlParameter[] ValuesFor(DateTimeOffset from, DateTimeOffset to, IReadOnlyList<Gauge> gauges)
    {
        var suspect = gauges
            .SelectMany(gauge => gauge.SuspectPeriods().Select(period => (gauge.Id, period.From, period.Until)))
            .Where(period => period.From <= to && from < period.Until)
            .ToArray();
        return
        [
            RawSql.Value(Measurement.PlaceOf(from)),
            RawSql.Value(Measurement.PlaceOf(to.Year == DateTimeOffset.MaxValue.Year ? to : to.AddMilliseconds(1))),
            RawSql.Value(Array.ConvertAll(suspect, one => one.Id)),
            RawSql.Value(Array.ConvertAll(suspect, one => Measurement.PlaceOf(one.From))),
            RawSql.Value(Array.ConvertAll(suspect, one => Measurement.PlaceOf(one.Until))),
        ];
    }

    private static async Task<Dictionary<string, string>> NumbersAsync(
        NpgsqlConnection connection,
        string[] partIds,
        CancellationToken cancellation
    ) =>
        await connection
            .RowsAsync(
                "select id, data ->> 'number' from mt_doc_part where id = any($1)",
                [RawSql.Value(partIds)],
                cancellation
            )
            .ToDictionaryAsync(row => row.GetString(0), row => row.GetString(1), cancellationToken: cancellation);

    private readonly record struct Subject(string PartId, int Revision, string Characteristic);
}
