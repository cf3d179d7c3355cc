using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using JasperFx.Events.Projections;
using Marten;
using SpringQms.Calculations;
using Weasel.Postgresql.Tables;

namespace SpringQms.Quality.Store;

/// <param name="keyOf">The document that an event concerns, and whether the event begins it.</param>
internal sealed class ReadModel<T>(
    string alias,
    bool isFolded,
    Func<Entry, (string Id, bool IsFirst)?> keyOf,
    Action<StoreOptions> project
) : ReadModel(alias, isFolded)
    where T : class, IFolded<T>
{
    private readonly List<Copy> copies = [];
    private (Func<T, string> IdOf, Func<T, JsonObject> RowOf)? lean;

    public override LeanTable? LeanTable => lean is null ? null : new(Alias, IsFolded, Columns);

    private protected override string ClassName => typeof(T).FullName!;

    private string Alias => Table["mt_doc_".Length..];

    /// <summary>Its rows hold references in place of what the events hold.</summary>
    public ReadModel<T> Lean(Func<T, string> idOf, Func<T, JsonObject> rowOf)
    {
        lean = (idOf, rowOf);
        return this;
    }

    public ReadModel<T> SinceFormat(int format)
    {
        FirstFormat = format;
        return this;
    }

    /// <summary>Copies a property into an indexed column.</summary>
    public ReadModel<T> Column<TValue>(Expression<Func<T, TValue>> property)
    {
        var method = typeof(TValue).IsArray ? IndexMethod.gin : IndexMethod.btree;
        var untyped = Expression.Lambda<Func<T, object?>>(
            Expression.Convert(property.Body, typeof(object)),
            property.Parameters
        );

        // With fewer arguments the call is ambiguous.
        return With(property, method, store =>
            store.Schema.For<T>().Duplicate(untyped, null, null, index => index.Method = method, false, false)
        );
    }

    /// <summary>Copies a property into a column whose queries no index could serve.</summary>
    public ReadModel<T> UnindexedColumn<TValue>(Expression<Func<T, TValue>> property) =>
        With(property, null, store => store.Policies.ForAllDocuments(table =>
            {
                if (table.DocumentType == typeof(T))
                {
                    table.DuplicateField([MemberOf(property)]);
                }
            }));

    /// <inheritdoc cref="CopiedColumn.IsSummary"/>
    public ReadModel<T> Summary<TValue>(Expression<Func<T, TValue>> property)
    {
        UnindexedColumn(property);
        Columns[^1] = Columns[^1] with { IsSummary = true };
        return this;
    }

    public ReadModel<T> Index(string purpose, string definition)
    {
        Indexes.Add(new(Table, purpose, definition));
        return this;
    }

    public override void Register(StoreOptions store)
    {
        store.Schema.For<T>().DocumentAlias(LeanTable?.ViewAlias ?? Alias);
        copies.ForEach(copy => copy.Declare(store));
        Indexes.ForEach(index => store.Schema.For<T>().IgnoreIndex(index.Name));
        if (lean is not var (idOf, _))
        {
            project(store);
            return;
        }

        store.Projections.Add(new LeanProjection<T>(this, idOf), ProjectionLifecycle.Inline, Table);

        // Marten makes no table for a document that has a live projection. It reads no settings of it after this.
        store.Projections.Add(new FoldProjection<T, Entry>(), ProjectionLifecycle.Live);
    }

    public override IEnumerable<ExpectedRow> RowsOf(IReadOnlyList<Entry> stream) =>
        from entries in ByDocument(stream)
        let document = entries.Fold<T>()
        where document is not null
        select RowOf(entries.Key, stream.Count, document);

    /// <summary>The events that concern it, by the ids of their documents.</summary>
    public IEnumerable<IGrouping<string, Entry>> ByDocument(IEnumerable<Entry> entries) =>
        from entry in entries
        let key = keyOf(entry)
        where key is not null
        group entry by key.Value.Id;

    public bool Begins(Entry entry) => keyOf(entry) is (_, true);

    public ExpectedRow RowOf(string id, long version, T document)
    {
        var values = copies.Select(copy => KeyValuePair.Create(copy.Name, copy.Value(document)));
        var columns = JsonSerializer.SerializeToUtf8Bytes(new JsonObject(values));
        if (lean is not var (_, rowOf))
        {
            return new(id, version, Whole(), columns);
        }

        var row = LeanTable.Seal(rowOf(document));
        return new(id, version, JsonSerializer.SerializeToUtf8Bytes(row, Json.Stored), columns) { Whole = Whole };

        byte[] Whole() => JsonSerializer.SerializeToUtf8Bytes(document, Json.Stored);
    }

    private static MemberInfo MemberOf(LambdaExpression property) => ((MemberExpression)property.Body).Member;

    private ReadModel<T> With<TValue>(
        Expression<Func<T, TValue>> property,
        IndexMethod? method,
        Action<StoreOptions> declare
    )
    {
        var name = JsonNamingPolicy.SnakeCaseLower.ConvertName(MemberOf(property).Name);
        var read = property.Compile();
        Columns.Add(CopiedColumn.Of<TValue>(name, method));
        copies.Add(new(name, document => CopiedColumn.JsonOf(read(document)), declare));
        return this;
    }

    private sealed record Copy(string Name, Func<T, JsonNode?> Value, Action<StoreOptions> Declare);
}
