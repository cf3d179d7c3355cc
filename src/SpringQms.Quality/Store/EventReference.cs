using System.Text.Json;
using System.Text.Json.Nodes;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// Stands in stored JSON for an earlier event of the same stream, or for one member of it, so that a calculation is
/// kept once. PostgreSQL puts it back on reading; docs/audit-formats.md gives the form.
/// </summary>
internal static class EventReference
{
    /// <summary>Takes a stream's key and JSON, and gives the JSON whole.</summary>
    public const string Whole = "springqms_whole";

    /// <summary>The JSON of the row e of mt_events, as it was hashed.</summary>
    public const string WholeEvent =
        $"case when e.type = 'CardApproved' then {Whole}(e.stream_id, e.data, e.version) else e.data::text end";

    // Users' text cannot look like a reference, since its quotes are escaped. A reference only leads backwards, so a
    // forged one cannot make a loop, and one that leads nowhere becomes null.
    private const string Body = $$"""
        begin
            return (
                select string_agg(case
                    when place = 1 then piece
                    when reference !~ '^\d{1,9}(?:, "member": "\w+")?$' then '{"$event": ' || piece
                    else coalesce((
                        select case when member = '' then {{WholeEvent}} else (e.data -> member)::text end
                        from mt_events e
                        where e.stream_id = stream and e.version = split_part(reference, ',', 1)::bigint
                            and e.version < later), 'null') || substr(piece, length(reference) + 2)
                    end, '' order by place)
                from string_to_table(lean::text, '{"$event": ') with ordinality pieces (piece, place),
                    split_part(piece, '}', 1) reference, split_part(reference, '"', 4) member);
        end
        """;

    private const string Definition = $"""
        create or replace function {Whole}(stream text, lean jsonb, later bigint default 1e18) returns text
        language plpgsql stable parallel safe cost 1000 as $body${Body}$body$
        """;

    private const string Source = $"select coalesce(max(prosrc), '') from pg_proc where oid = to_regproc('{Whole}')";

    public static JsonObject To(Stamp stamp) => new() { ["$event"] = stamp.Version };

    /// <param name="property">The name of the event's property in C#.</param>
    public static JsonObject To(int version, string property) =>
        new() { ["$event"] = version, ["member"] = JsonNamingPolicy.CamelCase.ConvertName(property) };

    public static async Task PrepareAsync(NpgsqlConnection connection)
    {
        if (await connection.FirstAsync<string>(Source, CancellationToken.None) != Body)
        {
            await connection.RunAsync(Definition, CancellationToken.None);
        }
    }

    /// <summary>An audit also reads a store of format 1 as it is, which has no function and no references.</summary>
    public static async Task<string> WholeEventInAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        await ExistsAsync(connection, cancellation) ? WholeEvent : "e.data::text";

    public static async Task<bool> ExistsAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        await connection.FirstAsync<string>(Source, cancellation) is not "";

    public static async Task<bool> IsAlteredAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        await connection.FirstAsync<string>(Source, cancellation) is not ("" or Body);
}
