using System.Text;
using JasperFx.Events.Projections;
using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// A row as the events make it: its stream's version, its document, and its other columns as one JSON object.
/// </summary>
internal sealed record ExpectedRow(string Id, long Version, byte[] Data, byte[] Columns)
{
    /// <summary>For a row with references, its document without them, as format 1 stored it.</summary>
    public Func<byte[]>? Whole { get; init; }
}

/// <summary>
/// A table that is made from events. One declaration serves Marten, the verification and the rebuild.
/// </summary>
internal abstract class ReadModel(string alias, bool isFolded)
{
    public string Table { get; } = $"mt_doc_{alias}";

    /// <summary>Whether a row is a whole stream's, and so carries its version.</summary>
    public bool IsFolded => isFolded;

    /// <summary>A store of an earlier format has no such table until it is migrated.</summary>
    public int FirstFormat { get; private protected set; } = 1;

    public List<CopiedColumn> Columns { get; } = [];

    public List<QueryIndex> Indexes { get; } = [];

    /// <summary>Null unless its rows refer to events.</summary>
    public abstract LeanTable? LeanTable { get; }

    private protected abstract string ClassName { get; }

    public static ReadModel<T> Folded<T, TEntry>(string alias)
        where T : class, IFolded<T>
        where TEntry : Entry =>
        new(
            alias,
            isFolded: true,
            entry => entry is TEntry ? (entry.Stamp.Stream, entry.Stamp.Version == 1) : null,
            store => store.Projections.Add(new FoldProjection<T, TEntry>(), ProjectionLifecycle.Inline)
        );

    public static ReadModel<T> Keyed<T>(string alias)
        where T : class, IKeyed<T> =>
        new(alias, isFolded: false, T.KeyOf, store =>
            store.Projections.Add(new KeyedProjection<T>(), ProjectionLifecycle.Inline, alias)
        );

    public string StreamOf(string id) => isFolded ? id : id[..Math.Max(0, id.LastIndexOfAny(['#', '@']))];

    public abstract void Register(StoreOptions store);

    /// <summary>The rows that one whole stream makes.</summary>
    public abstract IEnumerable<ExpectedRow> RowsOf(IReadOnlyList<Entry> stream);

    /// <summary>Adds the row or replaces it, when the session is saved.</summary>
    public void Write(IDocumentOperations session, ExpectedRow row)
    {
        var copied = string.Concat(Columns.Select(column => $", {column.Name}"));
        var replaced = string.Concat(Columns.Select(column => $", {column.Name} = excluded.{column.Name}"));
        var (version, itsValue, itsUpdate) = isFolded
            ? (", mt_version", ", given.version", ", mt_version = excluded.mt_version")
            : ("", "", "");
        session.QueueSqlCommand(
            $"""
            insert into {Table} (id, data, mt_dotnet_type{copied}{version})
            select given.id, given.data, '{ClassName}'{copied}{itsValue}
            from (values (?, ?::jsonb, ?)) given (id, data, version), jsonb_populate_record(null::{Table}, ?::jsonb)
            on conflict (id) do update
            set data = excluded.data, mt_last_modified = transaction_timestamp(){replaced}{itsUpdate}
            """,
            row.Id,
            Encoding.UTF8.GetString(row.Data),
            row.Version,
            Encoding.UTF8.GetString(row.Columns)
        );
    }
}
