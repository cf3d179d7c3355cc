using Npgsql;

namespace SpringQms.Quality.Audit;

/// <summary>Compares the stored files with the hashes in their events.</summary>
internal static class FileCheck
{
    private const string NamedFiles = """
        select stream_id, version, file ->> 'name', file ->> 'sha256'
        from mt_events, coalesce(data -> 'file', data -> 'details' -> 'logo') file
        where type in ('FileAttached', 'PlantDescribed') and file ->> 'sha256' is not null
        order by stream_id, version
        """;

    public static async Task RunAsync(NpgsqlConnection snapshot, FindingList findings, CancellationToken cancellation)
    {
        var named = await snapshot
            .RowsAsync(NamedFiles, [], cancellation)
            .Select(row => (Stream: row.GetString(0), Version: row.GetInt64(1), File: FileIn(row)))
            .ToListAsync(cancellation);
        foreach (var (stream, version, file) in named)
        {
            if (!await FileTable.HoldsAsync(snapshot, file.Sha256, cancellation))
            {
                findings.Add(new(FindingKind.File, stream, version, file.Damaged()));
            }
        }
    }

    public static async Task<Finding?> FindingAsync(
        NpgsqlConnection snapshot,
        Entry entry,
        CancellationToken cancellation
    ) =>
        entry.KeptFile() is { } file && !await FileTable.HoldsAsync(snapshot, file.Sha256, cancellation)
            ? Damaged(entry)
            : null;

    public static Finding Damaged(Entry entry) =>
        new(FindingKind.File, entry.Stamp.Stream, entry.Stamp.Version, entry.KeptFile()!.Damaged());

    private static StoredFile FileIn(NpgsqlDataReader row) => new(row.TextOrNull(2) ?? "", "", 0, row.GetString(3));
}
