using System.Text.Json;
using System.Text.Json.Nodes;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Tests;

/// <summary>What the database's owner can do, with the guard lifted for the moment.</summary>
internal static class Tampering
{
    public static async Task TamperAsync(this Plant plant, string sql, params object[] values)
    {
        await using var connection = await Sql.OpenAsync(plant.Database);
        await connection.RunAsync("begin; alter table mt_events disable trigger springqms_guard");
        await connection.RunAsync(sql, values);
        await connection.RunAsync("alter table mt_events enable always trigger springqms_guard; commit");
    }

    /// <summary>
    /// Edits one event, and gives it and those after it, up to <paramref name="upTo"/>, hashes that fit.
    /// </summary>
    public static async Task RewriteAsync(
        this Plant plant,
        string stream,
        int version,
        Action<JsonNode> edit,
        int upTo = int.MaxValue
    )
    {
        const string rows =
            "select type || ' ' || data::text from mt_events where stream_id = $1 and "
            + "version between $2 and $3 order by version";
        string previous = null;
        foreach (
            var row in (await Sql.RunAsync(plant.Database, rows, stream, version, upTo)).Select(row =>
                row.Split(' ', 2)
            )
        )
        {
            var data = JsonNode.Parse(row[1]);
            if (previous is null)
            {
                edit(data);
            }
            else
            {
                data["stamp"]["previousHash"] = previous;
            }

            data["stamp"]["hash"] = previous = HashChain.HashOf(row[0], JsonSerializer.SerializeToElement(data));
            await plant.TamperAsync(
                "update mt_events set data = $3::jsonb where stream_id = $1 and version = $2",
                stream,
                version++,
                data.ToJsonString()
            );
        }
    }

    public static async Task<AuditReport> VerifyAsync(this Plant plant, VerifyOptions options = null) =>
        (await plant.Service<Auditing>().VerifyAsync(Auditor, options ?? new(), Cancellation)).OrThrow();

    public static async Task<RebuildReport> RebuildAsync(this Plant plant) =>
        (await plant.Service<Auditing>().RebuildAsync(Admin, Cancellation)).OrThrow();

    public static Finding[] In(this AuditReport report, string stream) =>
        [.. report.Findings.Where(finding => finding.Stream == stream)];

    public static (FindingKind, long?) Place(this Finding finding) => (finding.Kind, finding.Version);
}
