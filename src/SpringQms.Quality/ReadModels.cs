using Marten;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality;

/// <summary>Every table but the events', with its name and the columns that queries go by.</summary>
internal static class ReadModels
{
    public static IReadOnlyList<ReadModel> All { get; } =
    [
        ReadModel
            .Folded<Part, PartEntry>("part")
            .Lean(part => part.Id, LeanRows.Of)
            .Column(part => part.Status)
            .Column(part => part.Kind)
            .UnindexedColumn(part => part.SearchText)
            .Column(part => part.Grams),
        ReadModel
            .Folded<Nonconformance, ReportEntry>("nonconformance")
            .Column(report => report.Ordinal)
            .Column(report => report.PartId)
            .Column(report => report.Status)
            .Column(report => report.Origin)
            .Index("by_time", Paging.IndexOfMoment(NonconformanceQueries.RaisedAt))
            .Index("by_number", NumberSearch.IndexOfNumbers),
        ReadModel
            .Folded<Lot, LotEntry>("lot")
            .Column(lot => lot.PartId)
            .Column(lot => lot.Status)
            .Column(lot => lot.Touched)
            .Summary(lot => lot.Fate)
            .Index("by_time", Paging.IndexOfMoment(LotQueries.OpenedAt))
            .Index("by_change", "(mt_last_modified)")
            .Index("by_status", "(status, id)")
            .Index("by_number", NumberSearch.IndexOfNumbers)
            .Index("by_reference", $"using gin (({NumberSearch.ReferencesOfLot}))")
            .Index("released_earlier", $"(id) where {LotEvidenceQueries.IsEarlierRelease}"),
        ReadModel
            .Folded<ControlPlan, PlanEntry>("control_plan")
            .SinceFormat(2)
            .Index("pending", $"(id) where {PlanQueries.IsPending}"),
        ReadModel
            .Folded<ProcessRoute, RouteEntry>("route")
            .SinceFormat(2)
            .Index("pending", $"(id) where {RouteQueries.IsPending}"),
        ReadModel.Folded<AttachmentList, AttachmentEntry>("attachments").SinceFormat(2),
        ReadModel
            .Folded<WireLot, WireLotEntry>("wire_lot")
            .Index("by_change", "(mt_last_modified)")
            .Index("by_number", NumberSearch.IndexOfNumbers)
            .Index("by_heat", $"(({NumberSearch.Heat}))"),
        ReadModel.Folded<Gauge, GaugeEntry>("gauge"),
        ReadModel.Folded<CatalogueItem, CatalogueEntry>("catalogue"),
        ReadModel.Folded<SheetMapping, MappingEntry>("mapping").SinceFormat(2),
        ReadModel.Folded<PlantSettings, SettingsEntry>("settings").SinceFormat(2),
        ReadModel.Folded<BackupLog, BackupTaken>("backups").SinceFormat(2),
        ReadModel.Folded<User, UserEntry>("user").Column(user => user.Identity),
        ReadModel
            .Keyed<Card>("card")
            .Lean(card => card.Id, LeanRows.Of)
            .Column(card => card.PartId)
            .Column(card => card.Touched),
        ReadModel
            .Keyed<TrialRecord>("trial")
            .Lean(trial => trial.Id, LeanRows.Of)
            .Column(trial => trial.PartId)
            .Column(trial => trial.Likeness)
            .Column(trial => trial.Touched),
        ReadModel
            .Keyed<Measurement>("measurement")
            .UnindexedColumn(one => one.PartId)
            .Column(one => one.Place)
            .Column(one => one.Touched)
            .Summary(one => one.ScatterKeys)
            .Summary(one => one.Scatters)
            .Index("of_part", "(part_id, place)")
            .Index("of_lot", "((data ->> 'lot'), place) where data ->> 'lot' is not null"),
    ];

    public static void Register(StoreOptions store)
    {
        foreach (var model in All)
        {
            model.Register(store);
        }

        // These are not made from events, and cannot be rebuilt.
        store.Schema.For<StoredPassword>().DocumentAlias("password");
        store.Schema.For<StoredToken>().DocumentAlias("token").Duplicate(token => token.UserId);
        store.Schema.For<HandledRequest>().DocumentAlias("request");
        store.Schema.For<WrongPasswords>().DocumentAlias("wrong_passwords");
        store.Schema.For<LatestImport>().DocumentAlias("import");
    }
}
