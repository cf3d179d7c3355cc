using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using JasperFx.Events.Projections;
using Marten;
using SpringQms.Calculations;
using Weasel.Postgresql.Tables;

namespace SpringQms.Quality.Store;

/// <summary>
/// A row as the events make it: its stream's version, its document, and its other columns as one JSON object.
/// </summary>
internal sealed record ExpectedRow(string Id, long Version, byte[] Data, byte[] Columns);

/// <summary>
/// A table that is made from events. One declaration serves Marten, the verification and the rebuild.
/// </summary>
internal abstract class ReadModel(string alias, bool isFolded)
{
    private protected static readonly JsonSerializerOptions AsInColumns = new()
    {
        Converters = { new JsonStringEnumConverter() },
    };

    public string Table { get; } = $"mt_doc_{alias}";

    /// <summary>Whether a row is a whole stream's, and so carries its version.</summary>
    public bool IsFolded => isFolded;

    public abstract IEnumerable<string> Columns { get; }

    public abstract string ClassName { get; }
    public List<QueryIndex> Indexes { get; } = [];

    public static ReadModel<T> Folded<T, TEntry>(string alias)
        where T : class, IFolded<T>
        where TEntry : Entry =>
        new(
            alias,
            isFolded: true,
            entry => entry is TEntry ? entry.Stamp.Stream : null,
            store => store.Projections.Add(new FoldProjection<T, TEntry>(), ProjectionLifecycle.Inline)
        );

    public static ReadModel<T> Keyed<T>(string alias)
        where T : class, IKeyed<T> =>
        new(
            alias,
            isFolded: false,
            entry => T.KeyOf(entry)?.Id,
            store => store.Projections.Add(new KeyedProjection<T>(), ProjectionLifecycle.Inline, alias)
        );

    public string StreamOf(string id) => isFolded ? id : id[..Math.Max(0, id.LastIndexOfAny(['#', '@']))];

    public abstract void Register(StoreOptions store);

    /// <summary>The rows that one whole stream makes.</summary>
    public abstract IEnumerable<ExpectedRow> RowsOf(IReadOnlyList<Entry> stream);
}

internal sealed class ReadModel<T>(string alias, bool isFolded, Func<Entry, string?> idOf, Action<StoreOptions> project)
    : ReadModel(alias, isFolded)
    where T : class, IFolded<T>
{
    private readonly List<Copy> columns = [];

    public override IEnumerable<string> Columns => columns.Select(column => column.Name);

    public override string ClassName => typeof(T).FullName!;

    /// <summary>Copies a property into an indexed column.</summary>
    public ReadModel<T> Column<TValue>(Expression<Func<T, TValue>> property)
    {
        var method = typeof(TValue).IsArray ? IndexMethod.gin : IndexMethod.btree;
        var untyped = Expression.Lambda<Func<T, object?>>(
            Expression.Convert(property.Body, typeof(object)),
            property.Parameters
        );

        // With fewer arguments the call is ambiguous.
        return With(property, store =>
            store.Schema.For<T>().Duplicate(untyped, null, null, index => index.Method = method, false, false)
        );
    }

    /// <summary>Copies a property into a column whose queries no index could serve.</summary>
    public ReadModel<T> UnindexedColumn<TValue>(Expression<Func<T, TValue>> property) =>
        With(property, store => store.Policies.ForAllDocuments(table =>
            {
                if (table.DocumentType == typeof(T))
                {
                    table.DuplicateField([MemberOf(property)]);
                }
            }));

    public ReadModel<T> Index(string purpose, string definition)
    {
        Indexes.Add(new(Table, purpose, definition));
        return this;
    }

    public override void Register(StoreOptions store)
    {
        project(store);
        store.Schema.For<T>().DocumentAlias(Table["mt_doc_".Length..]);
        columns.ForEach(column => column.Declare(store));
        Indexes.ForEach(index => store.Schema.For<T>().IgnoreIndex(index.Name));
    }

    public override IEnumerable<ExpectedRow> RowsOf(IReadOnlyList<Entry> stream) =>
        from entry in stream
        let id = idOf(entry)
        where id is not null
        group entry by id into entries
        let document = entries.Fold<T>()
        where document is not null
        select new ExpectedRow(
            entries.Key,
            stream.Count,
            JsonSerializer.SerializeToUtf8Bytes(document, Json.Stored),
            ColumnsOf(document)
        );

    private byte[] ColumnsOf(T document)
    {
        var values = columns.Select(column => KeyValuePair.Create(column.Name, column.Value(document)));
        return JsonSerializer.SerializeToUtf8Bytes(new JsonObject(values));
    }

    private static MemberInfo MemberOf(LambdaExpression property) => ((MemberExpression)property.Body).Member;

    private ReadModel<T> With<TValue>(Expression<Func<T, TValue>> property, Action<StoreOptions> declare)
    {
        var name = JsonNamingPolicy.SnakeCaseLower.ConvertName(MemberOf(property).Name);
        var read = property.Compile();
        columns.Add(new(name, document => JsonSerializer.SerializeToNode(read(document), AsInColumns), declare));
        return this;
    }

    private sealed record Copy(string Name, Func<T, JsonNode?> Value, Action<StoreOptions> Declare);
}
