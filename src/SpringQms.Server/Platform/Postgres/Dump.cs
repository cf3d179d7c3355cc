using Npgsql;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Postgres;

/// <summary>
/// The whole database as one file in pg_dump's custom format, which PostgreSQL's own tools can read without this
/// program.
/// </summary>
internal sealed class Dump(string connectionString)
{
    private const string UsableExtensions = """
        select array(
            select name::text from pg_available_extension_versions
            where installed or trusted or not superuser or current_setting('is_superuser')::boolean)
        """;

    private readonly NpgsqlConnectionStringBuilder server = new(connectionString) { Pooling = false };

    /// <summary>
    /// One snapshot, taken while others write. The file holds the hashes of passwords, so only its owner can read it.
    /// </summary>
    public async Task WriteAsync(string path)
    {
        await using var connection = await ConnectAsync();
        using var programs = new ClientPrograms(server, connection);
        var draft = $"{path}.{Guid.NewGuid():N}.new";
        try
        {
            PrivateFile.Write(draft, "");
            await programs.RunAsync("pg_dump", "--format=custom", "--no-toast-compression", $"--file={draft}");
            File.Move(draft, path);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>
    /// All of the file or, if anything fails, none of it. The answer lists the extensions that were left out, because
    /// the database's user may not create them.
    /// </summary>
    public async Task<IReadOnlyList<string>> RestoreAsync(string path)
    {
        await using var connection = await ConnectAsync();
        using var programs = new ClientPrograms(server, connection);
        var contents = new DumpContents(await programs.RunAsync("pg_restore", "--list", "--", path));
        await using var usable = new NpgsqlCommand(UsableExtensions, connection);
        var leftOut = contents.Extensions.Except((string[])(await usable.ExecuteScalarAsync())!).ToList();
        var list = Path.GetTempFileName();
        try
        {
            await File.WriteAllLinesAsync(list, contents.Without(leftOut));
            await RestoreListedAsync(programs, path, list);
            return leftOut;
        }
        catch (OperatorException failure) when (leftOut.Count > 0)
        {
            var advice =
                $"If a view or table of the plant's own needs the extension {string.Join(" or ", leftOut)}, "
                + "have a superuser create that in the empty database first.";
            throw new OperatorException($"{failure.Message}\n{advice}", failure);
        }
        finally
        {
            File.Delete(list);
        }
    }

    private static async Task RestoreListedAsync(ClientPrograms programs, string path, string list)
    {
        string[] arguments =
        [
            "--single-transaction",
            "--no-owner",
            "--no-privileges",
            $"--use-list={list}",
            "--",
            path,
        ];
        if (await OlderServerRestore.IsNeededAsync(programs))
        {
            await OlderServerRestore.RunAsync(programs, arguments);
        }
        else
        {
            await programs.RunAsync("pg_restore", ["--dbname=", .. arguments]);
        }
    }

    private async Task<NpgsqlConnection> ConnectAsync()
    {
        var connection = new NpgsqlConnection(server.ConnectionString);
        await connection.OpenAsync();
        return connection;
    }
}
