using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using JasperFx.Events.Projections;
using Marten;
using Weasel.Postgresql.Tables;

namespace SpringQms.Quality.Store;

/// <summary>What a row of a read model must hold, according to its events.</summary>
/// <param name="Version">The version of its stream.</param>
/// <param name="Data">The document's JSON.</param>
/// <param name="Columns">The duplicated columns, as one JSON object.</param>
/// <param name="Store">Stores the document through a Marten session.</param>
internal sealed record ExpectedRow(
    string Id,
    long Version,
    byte[] Data,
    byte[] Columns,
    Action<IDocumentSession> Store
);

/// <summary>
/// A Marten document type with its inline projection. Marten is configured from this declaration, and the audit uses it
/// to work out from the events what each row must hold.
/// </summary>
internal abstract class ReadModel(string alias, bool isFolded)
{
    // Marten writes an enum into a duplicated column under its C# name.
    private protected static readonly JsonSerializerOptions AsInColumns = new()
    {
        Converters = { new JsonStringEnumConverter() },
    };

    public string Alias => alias;

    public string Table => $"mt_doc_{alias}";

    /// <summary>Whether there is one row for each stream. Such a row carries the stream's version.</summary>
    public bool IsFolded => isFolded;

    /// <summary>A store of an earlier format has no such table until it is migrated.</summary>
    public int FirstFormat { get; private protected set; } = 1;

    /// <summary>The names of the duplicated columns.</summary>
    public abstract IEnumerable<string> Columns { get; }

    public List<QueryIndex> Indexes { get; } = [];

    /// <summary>One document for each stream whose events are <typeparamref name="TEntry"/>.</summary>
    public static ReadModel<T> Folded<T, TEntry>(string alias)
        where T : class, IFolded<T>
        where TEntry : class =>
        new(
            alias,
            isFolded: true,
            entry => entry is TEntry ? entry.Stamp.Stream : null,
            store => store.Projections.Add(new FoldProjection<T, TEntry>(), ProjectionLifecycle.Inline)
        );

    /// <summary>Several documents from one stream, such as the trials of a part.</summary>
    public static ReadModel<T> Keyed<T>(string alias)
        where T : class, IKeyed<T> =>
        new(
            alias,
            isFolded: false,
            entry => T.KeyOf(entry)?.Id,
            store => store.Projections.Add(new KeyedProjection<T>(), ProjectionLifecycle.Inline, alias)
        );

    /// <summary>The key of the stream that the row with this id is made from.</summary>
    public string StreamOf(string id) => isFolded ? id : id[..Math.Max(0, id.LastIndexOfAny(['#', '@']))];

    public abstract void Register(StoreOptions store);

    /// <summary>The rows that one whole stream makes.</summary>
    public abstract IEnumerable<ExpectedRow> RowsOf(IReadOnlyList<Entry> stream);
}

/// <param name="idOf">The id of the document that an event changes; null if it changes none.</param>
internal sealed class ReadModel<T>(
    string alias,
    bool isFolded,
    Func<Entry, string?> idOf,
    Action<StoreOptions> addProjection
) : ReadModel(alias, isFolded)
    where T : class, IFolded<T>
{
    private readonly List<Action<StoreOptions>> configuration = [addProjection];
    private readonly Dictionary<string, Func<T, object?>> columns = [];

    public override IEnumerable<string> Columns => columns.Keys;

    public ReadModel<T> SinceFormat(int format)
    {
        FirstFormat = format;
        return this;
    }

    /// <summary>Marten's duplicated field: a column of its own for a property, with an index.</summary>
    public ReadModel<T> Duplicate(Expression<Func<T, object?>> property, IndexMethod method = IndexMethod.btree) =>
        WithColumn(property, store =>
            store
                .Schema.For<T>()
                .Duplicate(property, configure: index => index.Method = method, partOfPrimaryKey: false)
        );

    /// <summary>The same without the index, which Marten allows only from a document policy.</summary>
    public ReadModel<T> DuplicateWithoutIndex(Expression<Func<T, object?>> property) =>
        WithColumn(property, store => store.Policies.ForAllDocuments(mapping =>
            {
                if (mapping.DocumentType == typeof(T))
                {
                    mapping.DuplicateField([MemberOf(property)]);
                }
            }));

    /// <inheritdoc cref="QueryIndex"/>
    public ReadModel<T> Index(string purpose, string definition)
    {
        var index = new QueryIndex($"springqms_{Alias}_{purpose}", Table, definition);
        Indexes.Add(index);

        // Marten's migration drops every index that it has not been told of.
        configuration.Add(store => store.Schema.For<T>().IgnoreIndex(index.Name));
        return this;
    }

    public override void Register(StoreOptions store)
    {
        store.Schema.For<T>().DocumentAlias(Alias);
        configuration.ForEach(configure => configure(store));
    }

    public override IEnumerable<ExpectedRow> RowsOf(IReadOnlyList<Entry> stream) =>
        from entries in stream.GroupBy(idOf)
        where entries.Key is not null
        let document = entries.Fold<T>()
        where document is not null
        select new ExpectedRow(
            entries.Key,
            stream.Count,
            JsonSerializer.SerializeToUtf8Bytes(document, Json.Stored),
            ColumnsOf(document),
            session => session.Store(document)
        );

    // The compiler wraps a property of a value type in a conversion to object.
    private static MemberInfo MemberOf(LambdaExpression property) =>
        ((MemberExpression)(property.Body is UnaryExpression boxed ? boxed.Operand : property.Body)).Member;

    private ReadModel<T> WithColumn(Expression<Func<T, object?>> property, Action<StoreOptions> duplicate)
    {
        columns.Add(JsonNamingPolicy.SnakeCaseLower.ConvertName(MemberOf(property).Name), property.Compile());
        configuration.Add(duplicate);
        return this;
    }

    private byte[] ColumnsOf(T document)
    {
        var values = new JsonObject();
        foreach (var (name, read) in columns)
        {
            values[name] = JsonSerializer.SerializeToNode(read(document), AsInColumns);
        }

        return JsonSerializer.SerializeToUtf8Bytes(values);
    }
}
