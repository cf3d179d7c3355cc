using JasperFx;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Wolverine.Runtime;

namespace SpringQms.Quality.Store;

public sealed class NewerStoreException(int format)
    : Exception(
        $"this store has format {format}, and this program knows only up to {Migration.Format}. "
            + $"Use a later springqms, or restore an earlier backup."
    );

public sealed class OlderStoreException(int format)
    : Exception($"this store has format {format}. Bring it to {Migration.Format} with `springqms db migrate`.");

/// <summary>Something that the plant has added to the database stands in the way of the migration.</summary>
public sealed class BlockedMigrationException(string cause, Exception inner)
    : Exception(
        $"the store was not migrated: {cause}. Drop the plant's own views that use it, migrate, and create them again.",
        inner
    );

/// <summary>The one place where tables are created or changed. A running node never alters them.</summary>
public static class Migration
{
    /// <summary>
    /// The format of the store that this program writes. A release raises it when it adds a column or an event, so that
    /// an earlier program refuses the store instead of dropping the columns that it does not know.
    /// </summary>
    public const int Format = 3;

    // PostgreSQL's default compression takes over a third of its time in an import. Existing rows are not rewritten.
    private const string CompressWithLz4 = """
        do $$ declare stored regclass; begin
            for stored in select attrelid from pg_attribute join pg_class c on c.oid = attrelid
                where attname = 'data' and attcompression = '' and relkind = 'r'
                    and relname like 'mt\_%' and pg_table_is_visible(c.oid)
                    and exists (select from pg_settings s
                        where s.name = 'default_toast_compression' and 'lz4' = any(enumvals))
            loop
                execute format('alter table %s alter column data set compression lz4', stored);
            end loop;
        end $$
        """;

    /// <summary>
    /// Creates or updates the store, and is called before anything else touches it. Nodes that start together take
    /// turns. Each step can be repeated, and the format is raised last, so an interrupted migration is run again.
    /// </summary>
    public static async Task PrepareStoreAsync(this IServiceProvider services)
    {
        var store = services.GetRequiredService<IDocumentStore>();
        await using var turn = await store.ConnectAsync(CancellationToken.None);
        await using var transaction = await turn.BeginTransactionAsync();
        await transaction.LockPatientlyAsync("migration");
        var format = await FormatOfAsync(store, CancellationToken.None);
        try
        {
            await using var connection = await store.ConnectAsync(CancellationToken.None);
            await SplitStore.JoinAsync(connection);
            await PrepareTablesAsync(services, connection);
            await RaiseFormatAsync(connection, format);
        }
        catch (Exception error)
            when (error.GetBaseException()
                    is PostgresException { SqlState: PostgresErrorCodes.DependentObjectsStillExist } refusal
            )
        {
            throw new BlockedMigrationException(refusal.MessageText, error);
        }
    }

    /// <summary>For a reader that migrates nothing, and needs today's tables.</summary>
    public static async Task DemandMigratedAsync(this IDocumentStore store, CancellationToken cancellation)
    {
        if (await FormatOfAsync(store, cancellation) is < Format and var stored)
        {
            throw new OlderStoreException(stored);
        }
    }

    /// <summary>
    /// The store's format, or 0 for an empty database. It throws for a later format, whose tables and events this
    /// program would neither keep nor verify.
    /// </summary>
    internal static async Task<int> KnownFormatAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var stored = await connection.HasAsync("store_format", cancellation)
            ? await connection.FirstAsync<int>("select coalesce(max(format), 0) from store_format", cancellation)
            : 0;
        return stored > Format ? throw new NewerStoreException(stored) : stored;
    }

    private static async Task<int> FormatOfAsync(IDocumentStore store, CancellationToken cancellation)
    {
        await using var snapshot = await store.SnapshotAsync(cancellation);
        return await KnownFormatAsync(snapshot, cancellation);
    }

    private static async Task PrepareTablesAsync(IServiceProvider services, NpgsqlConnection connection)
    {
        var store = services.GetRequiredService<IDocumentStore>();
        var models = services.GetRequiredService<IReadOnlyList<ReadModel>>();
        await connection.CreateOnceAsync("store_format", "create table store_format (format integer primary key)");
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        await EventTable.PrepareAsync(connection);
        await FileTable.PrepareAsync(connection);
        foreach (var table in services.GetServices<PlainTable>())
        {
            await connection.CreateOnceAsync(table.Name, table.Creation);
        }

        await QueryIndex.PrepareAsync(connection, models.SelectMany(model => model.Indexes));
        await connection.RunAsync(CompressWithLz4, CancellationToken.None);
        await services.GetRequiredService<IWolverineRuntime>().Storage.Admin.MigrateAsync(AutoCreate.CreateOrUpdate);
    }

    // One transaction, so that the rows, the views and the recorded format always agree.
    private static async Task RaiseFormatAsync(NpgsqlConnection connection, int storedFormat)
    {
        await using var transaction = await connection.BeginTransactionAsync();
        if (Format2References.MayBeIn(storedFormat))
        {
            await Format2Upgrade.RunAsync(connection);
        }

        await ReportingViews.PrepareAsync(transaction);
        if (storedFormat < Format)
        {
            await connection.RunAsync($"insert into store_format values ({Format})", CancellationToken.None);
        }

        await transaction.CommitAsync();
    }
}
