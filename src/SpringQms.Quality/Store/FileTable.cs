using Marten;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>The files' bytes, each once. Like events, they are never changed or removed.</summary>
public static class FileTable
{
    private const string Name = "springqms_files";

    private const string Preparation = $"""
        create table {Name} (sha256 text primary key, content bytea not null);
        create trigger springqms_guard before update or delete or truncate on {Name} execute function springqms_guard();
        alter table {Name} enable always trigger springqms_guard;
        """;

    /// <summary>The file that an event names, if it names one.</summary>
    public static StoredFile? KeptFile(this Entry entry) => (entry as IKeepsFile)?.File;

    /// <summary>Null if the bytes are gone, or are no longer those that were hashed.</summary>
    public static async Task<byte[]?> ContentAsync(
        this IQuerySession session,
        StoredFile file,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand($"select content from {Name} where sha256 = $1");
        command.Parameters.Add(RawSql.Value(file.Sha256));
        await using var rows = await session.ExecuteReaderAsync(command, cancellation);
        var content = await rows.ReadAsync(cancellation) ? rows.GetFieldValue<byte[]>(0) : null;
        return content is not null && StoredFile.HashOf(content) == file.Sha256 ? content : null;
    }

    public static bool IsPicture(this StoredFile file) => file.MediaType.StartsWith("image/", StringComparison.Ordinal);

    public static Text Damaged(this StoredFile file) =>
        Translate(
            $"the saved file \"{FaultList.Quote(file.Name)}\" is missing or does not match its checksum; "
                + $"tell an administrator"
        );

    /// <summary>It is stored by the same commit as the event that names it.</summary>
    internal static void Keep(this UnitOfWork work, StoredFile file, byte[] content) =>
        work.Session.QueueSqlCommand($"insert into {Name} values (?, ?) on conflict do nothing", file.Sha256, content);

    internal static async Task<bool> HoldsAsync(
        NpgsqlConnection snapshot,
        string sha256,
        CancellationToken cancellation
    ) =>
        await snapshot.HasAsync(Name, cancellation)
        && await snapshot.FirstAsync<bool>(
            $"select exists (select from {Name} where sha256 = $1 and encode(sha256(content), 'hex') = $1)",
            cancellation,
            RawSql.Value(sha256)
        );

    internal static async Task PrepareAsync(NpgsqlConnection connection)
    {
        if (!await connection.HasAsync(Name, CancellationToken.None))
        {
            await connection.RunAsync(Preparation, CancellationToken.None);
        }
    }
}
