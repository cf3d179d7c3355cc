using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// Reads one stream of a store of format 2, which release 0.2.0 wrote. There a signed card, and the rows of parts,
/// cards and trials, hold references to earlier events in place of copies; docs/audit-formats.md gives their form. The
/// audit of a store that is not yet migrated uses this class, and so does the migration. Nothing else does.
/// </summary>
internal sealed partial class Format2References
{
    /// <summary>The only type of event that may hold references.</summary>
    public const string CardType = "CardApproved";

    /// <summary>A condition in SQL. Release 0.2.0 marked a row with references by the id 0 in its JSON.</summary>
    public const string IsLeanRow = "data -> 'id' = '0'";

    /// <summary>The SHA-256 of the source of the SQL function with which release 0.2.0 resolved references.</summary>
    public const string HashOfFunction = "4f422dc565d330cba581f7ba20bb8ab3b912d543d85ac6a88c733f9bcd5a5c0d";

    private readonly Dictionary<long, byte[]> events = [];

    /// <summary>The tables whose rows may hold references, each with the column that names a row's stream.</summary>
    public static IReadOnlyDictionary<string, string> StreamColumns { get; } =
        new Dictionary<string, string>
        {
            ["mt_doc_part"] = "id",
            ["mt_doc_card"] = "part_id",
            ["mt_doc_trial"] = "part_id",
        };

    public static bool MayBeIn(int format) => format < 3;

    /// <summary>A user's text never looks like a reference, because JSON escapes the quotes in it.</summary>
    public static bool AreIn(ReadOnlySpan<byte> json) => json.IndexOf("{\"$event\": "u8) >= 0;

    /// <summary>The column "data" of the view on a table, as PostgreSQL spells release 0.2.0's definition.</summary>
    public static string DataOfView(string table) =>
        $"springqms_whole({StreamColumns[table]}::text, data || jsonb_build_object('id', id))::json";

    /// <summary>
    /// Makes a serializer fail on a reference. It would otherwise read one as a calculation without checks, which
    /// passes. The migration leaves references in a card that does not match its hash.
    /// </summary>
    public static void Refuse(JsonTypeInfo type)
    {
        if (type.Kind == JsonTypeInfoKind.Object)
        {
            var reference = type.CreateJsonPropertyInfo(typeof(JsonElement), "$event");
            reference.Set = (_, _) =>
                throw new JsonException("A stored record has been altered. Run `springqms audit verify` to find it.");
            type.Properties.Add(reference);
        }
    }

    /// <summary>The rows with references that these streams have in one of the <see cref="StreamColumns"/>.</summary>
    public static ValueTask<List<LeanRow>> LeanRowsAsync(
        NpgsqlConnection connection,
        string table,
        string[] streams,
        CancellationToken cancellation
    )
    {
        var sql = $"""
            select id, {StreamColumns[table]}, data::text, (data || jsonb_build_object('id', id))::text
            from {table} where {StreamColumns[table]} = any($1) and {IsLeanRow}
            """;
        return connection
            .RowsAsync(sql, [RawSql.Value(streams)], cancellation)
            .Select(row => new LeanRow(
                row.GetString(0),
                row.GetString(1),
                row.GetFieldValue<byte[]>(2),
                row.GetFieldValue<byte[]>(3)
            ))
            .ToListAsync(cancellation);
    }

    /// <summary>Takes the stream's next event as it is stored, and returns its JSON without references.</summary>
    public byte[] Add(long version, string type, byte[] json) =>
        events[version] = type == CardType ? Resolve(json) : json;

    /// <summary>A reference to an event or a member that is not there becomes null, as in release 0.2.0.</summary>
    public byte[] Resolve(byte[] json) =>
        Encoding.UTF8.GetBytes(Reference().Replace(Encoding.UTF8.GetString(json), match => TargetOf(match) ?? "null"));

    // PostgreSQL always prints jsonb with these spaces, and with the keys in this order.
    [GeneratedRegex("""\{"\$event": (?<version>[0-9]{1,9})(, "member": "(?<member>\w+)")?\}""")]
    private static partial Regex Reference();

    private string? TargetOf(Match reference)
    {
        var version = long.Parse(reference.Groups["version"].ValueSpan, CultureInfo.InvariantCulture);
        if (!events.TryGetValue(version, out var json))
        {
            return null;
        }

        if (reference.Groups["member"] is not { Success: true, Value: var name })
        {
            return Encoding.UTF8.GetString(json);
        }

        // An altered event may be any JSON, nested to any depth.
        using var target = JsonDocument.Parse(json, new() { MaxDepth = int.MaxValue });
        var root = target.RootElement;
        return root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out var member)
            ? member.GetRawText()
            : null;
    }
}

/// <summary>A row of format 2 that holds references.</summary>
/// <param name="Stored">Its JSON as it is stored.</param>
/// <param name="WithId">The same JSON with the row's id in place of the 0.</param>
internal sealed record LeanRow(string Id, string Stream, byte[] Stored, byte[] WithId);
