using JasperFx.Events.Projections;
using Marten;
using Marten.Schema;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using Weasel.Postgresql.Tables;

namespace SpringQms.Quality;

/// <summary>Every table but the events', with its name and the columns that queries go by.</summary>
internal static class ReadModels
{
    public static void Register(StoreOptions store)
    {
        Folded<Part, PartEntry>(store, "part").Duplicate(part => part.Status).Duplicate(part => part.Kind).Duplicate(part => part.SearchText);
        Folded<Nonconformance, ReportEntry>(store, "nonconformance")
            .Duplicate(report => report.Ordinal).Duplicate(report => report.PartId).Duplicate(report => report.Status).Duplicate(report => report.Origin);
        Folded<Lot, LotEntry>(store, "lot").Duplicate(lot => lot.PartId).Duplicate(lot => lot.Status).Duplicate(lot => lot.Touched, configure: Inverted);
        Folded<WireLot, WireLotEntry>(store, "wire_lot");
        Folded<Gauge, GaugeEntry>(store, "gauge");
        Folded<CatalogueItem, CatalogueEntry>(store, "catalogue");
        Folded<User, UserEntry>(store, "user");
        Keyed<Card>(store, "card").Duplicate(card => card.PartId).Duplicate(card => card.Touched, configure: Inverted);
        Keyed<TrialRecord>(store, "trial")
            .Duplicate(trial => trial.PartId).Duplicate(trial => trial.Likeness).Duplicate(trial => trial.Touched, configure: Inverted);
        Keyed<Measurement>(store, "measurement").Duplicate(one => one.PartId).Duplicate(one => one.Place).Duplicate(one => one.Touched, configure: Inverted);

        // These are not made from events, and cannot be rebuilt.
        store.Schema.For<StoredPassword>().DocumentAlias("password");
        store.Schema.For<StoredToken>().DocumentAlias("token").Duplicate(token => token.UserId);
        store.Schema.For<HandledRequest>().DocumentAlias("request");
        store.Schema.For<WrongPasswords>().DocumentAlias("wrong_passwords");
    }

    private static MartenRegistry.DocumentMappingExpression<T> Folded<T, TEntry>(StoreOptions store, string table)
        where T : class, IFolded<T>
        where TEntry : Entry
    {
        store.Projections.Add(new FoldProjection<T, TEntry>(), ProjectionLifecycle.Inline);
        return store.Schema.For<T>().DocumentAlias(table);
    }

    private static MartenRegistry.DocumentMappingExpression<T> Keyed<T>(StoreOptions store, string table)
        where T : class, IKeyed<T>
    {
        store.Projections.Add(new KeyedProjection<T>(), ProjectionLifecycle.Inline, table);
        return store.Schema.For<T>().DocumentAlias(table);
    }

    private static void Inverted(DocumentIndex index) => index.Method = IndexMethod.gin;
}
