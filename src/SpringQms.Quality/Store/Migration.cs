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

/// <summary>The one place where tables are created or changed. A running node never alters them.</summary>
public static class Migration
{
    /// <summary>
    /// Raised by a release whose store an earlier program would damage: its own migration would drop the columns that
    /// it does not know.
    /// </summary>
    public const int Format = 2;

    // PostgreSQL's usual compression takes over a third of its time in an import. Rows that are stored already stay as
    // they are.
    private const string CompressQuickly = """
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

    /// <summary>Called before anything else touches the store. Nodes that start together take turns.</summary>
    public static async Task PrepareStoreAsync(this IServiceProvider services)
    {
        var store = services.GetRequiredService<IDocumentStore>();
        await using var turn = await store.ConnectAsync(CancellationToken.None);
        await using var transaction = await turn.BeginTransactionAsync();
        await transaction.LockPatientlyAsync("migration");
        await using var connection = await store.ConnectAsync(CancellationToken.None);
        await connection.RunAsync(
            "create table if not exists store_format (format integer primary key)",
            CancellationToken.None
        );
        await KnownFormatAsync(connection, CancellationToken.None);

        await connection.RunAsync(
            $"insert into store_format values ({Format}) on conflict do nothing",
            CancellationToken.None
        );
        var models = services.GetRequiredService<IReadOnlyList<ReadModel>>();
        var isNew = !await connection.HasAsync("mt_events", CancellationToken.None);
        foreach (var model in models)
        {
            await Summaries.AddLackingAsync(connection, model);
        }

        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);
        await EventTable.PrepareAsync(store);
        await EventReference.PrepareAsync(connection);
        if (isNew)
        {
            await store.SwitchLeanCardsAsync(isOn: true);
        }

        foreach (var table in models.Select(model => model.LeanTable).OfType<LeanTable>())
        {
            await table.PrepareAsync(connection);
        }

        await FileTable.PrepareAsync(connection);
        await QueryIndex.PrepareAsync(connection, models.SelectMany(model => model.Indexes));
        await connection.RunAsync(CompressQuickly, CancellationToken.None);
        await services.GetRequiredService<IWolverineRuntime>().Storage.Admin.MigrateAsync(AutoCreate.CreateOrUpdate);
    }

    /// <summary>For a reader that migrates nothing, and needs today's tables.</summary>
    public static async Task DemandMigratedAsync(this IDocumentStore store, CancellationToken cancellation)
    {
        await using var connection = await store.ConnectAsync(cancellation);
        if (await KnownFormatAsync(connection, cancellation) is < Format and var stored)
        {
            throw new OlderStoreException(stored);
        }
    }

    /// <summary>A later store has tables and events that this program would neither keep nor verify.</summary>
    internal static async Task<int> KnownFormatAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var stored = await connection.HasAsync("store_format", cancellation)
            ? await connection.FirstAsync<int>("select coalesce(max(format), 0) from store_format", cancellation)
            : 0;
        return stored > Format ? throw new NewerStoreException(stored) : stored;
    }
}
