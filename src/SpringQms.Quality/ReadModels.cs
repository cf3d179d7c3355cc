using Marten;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Backups;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Families;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Orders;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.Tracing;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Webhooks;
using SpringQms.Quality.WireLots;
using Weasel.Postgresql.Tables;

namespace SpringQms.Quality;

/// <summary>Every document type that Marten stores, with its table's name, duplicated columns and indexes.</summary>
internal static class ReadModels
{
    public static IReadOnlyList<ReadModel> All { get; } =
    [
        ReadModel
            .Folded<Part, PartEntry>("part")
            .Duplicate(part => part.Status)
            .Duplicate(part => part.Kind)
            .DuplicateWithoutIndex(part => part.SearchText)
            .Duplicate(part => part.Grams, IndexMethod.gin)
            .Index("by_time", Paging.IndexOfMoment(PartQueries.SubmittedAt))
            .Index("in_force", $"(id) where {PartQueries.IsInForce}"),
        ReadModel
            .Folded<Nonconformance, ReportEntry>("nonconformance")
            .Duplicate(report => report.Ordinal)
            .Duplicate(report => report.PartId)
            .Duplicate(report => report.Status)
            .Duplicate(report => report.Origin)
            .Index(
                "of_complaint",
                $"({ComplaintReader.ComplaintOfReport}) where {ComplaintReader.ComplaintOfReport} is not null"
            )
            .Index("by_time", Paging.IndexOfMoment(NonconformanceQueries.RaisedAt))
            .Index("by_number", KindSearch.IndexOfNumbers),
        ReadModel
            .Folded<Lot, LotEntry>("lot")
            .Duplicate(lot => lot.PartId)
            .Duplicate(lot => lot.Status)
            .Duplicate(lot => lot.Touched, IndexMethod.gin)
            .Index("by_time", Paging.IndexOfMoment(LotQueries.OpenedAt))
            .Index("by_change", "(mt_last_modified)")
            .Index("by_status", "(status, id)")
            .Index("by_customer", $"using gin ({CustomerDealings.CustomersOfLot})")
            .Index("by_number", KindSearch.IndexOfNumbers)
            .Index("by_reference", $"using gin (({LotQueries.References}))")
            .Index("by_words", $"using gin ({KindSearch.WordsOfLot})")
            .Index("recalled", $"(id) where {TracedLots.IsRecalled}")
            .Index("released_before_ledger", $"(id) where {LotEvidenceQueries.IsEarlierRelease}"),
        ReadModel
            .Folded<ControlPlan, PlanEntry>("control_plan")
            .SinceFormat(2)
            .Index("pending", $"(id) where {PlanQueries.IsPending}"),
        ReadModel
            .Folded<ProcessRoute, RouteEntry>("route")
            .SinceFormat(2)
            .Index("pending", $"(id) where {RouteQueries.IsPending}"),
        ReadModel
            .Folded<Family, FamilyEntry>("family")
            .SinceFormat(3)
            .Duplicate(family => family.PartIds, IndexMethod.gin),
        ReadModel.Folded<AttachmentList, AttachmentEntry>("attachments").SinceFormat(2),
        ReadModel
            .Folded<WireLot, WireLotEntry>("wire_lot")
            .Index("by_change", "(mt_last_modified)")
            .Index("by_number", KindSearch.IndexOfNumbers)
            .Index("by_receipt", Paging.IndexOfMoment(WireQueries.ReceivedOn))
            .Index("undecided", $"(id) where {WireQueries.IsUndecided}")
            .Index("reported", $"(id) where {WireReportQueries.HasReports}")
            .Index("by_supplier", $"({FreeNames.SupplierOfWire})")
            .Index("by_words", $"using gin ({KindSearch.WordsOfHeat})"),
        ReadModel.Folded<Gauge, GaugeEntry>("gauge"),
        ReadModel.Folded<Partner, PartnerEntry>("partner").SinceFormat(3),
        ReadModel
            .Folded<Complaint, IInvestigationEntry>("complaint")
            .SinceFormat(3)
            .Duplicate(complaint => complaint.Ordinal)
            .Duplicate(complaint => complaint.Status)
            .DuplicateWithoutIndex(complaint => complaint.Kind)
            .Duplicate(complaint => complaint.PartnerKey)
            .Duplicate(complaint => complaint.Touched, IndexMethod.gin),
        ReadModel
            .Folded<Submission, SubmissionEntry>("submission")
            .SinceFormat(3)
            .Duplicate(submission => submission.Ordinal)
            .Duplicate(submission => submission.PartId)
            .Duplicate(submission => submission.LotId)
            .Duplicate(submission => submission.PartnerKey),
        ReadModel.Folded<EquipmentItem, EquipmentEntry>("equipment").SinceFormat(3),
        ReadModel
            .Folded<PeriodicTest, PeriodicTestEntry>("periodic_test")
            .SinceFormat(3)
            .Duplicate(test => test.DoubtedPartIds, IndexMethod.gin),
        ReadModel.Folded<Permit, PermitEntry>("permit").SinceFormat(3).Duplicate(permit => permit.PartKey),
        ReadModel.Folded<CatalogueItem, CatalogueEntry>("catalogue"),
        ReadModel.Folded<DefinedCharacteristic, CharacteristicEntry>("characteristic").SinceFormat(3),
        ReadModel.Folded<SheetMapping, MappingEntry>("mapping").SinceFormat(2),
        ReadModel.Folded<PlantSettings, SettingsEntry>("settings").SinceFormat(2),
        ReadModel
            .Folded<CustomerOrder, OrderEntry>("order")
            .SinceFormat(3)
            .Duplicate(order => order.Keys, IndexMethod.gin)
            .Duplicate(order => order.Place)
            .DuplicateWithoutIndex(order => order.SearchText)
            .Index("by_words", $"using gin ({KindSearch.WordsOfOrder})"),
        ReadModel.Folded<Webhook, WebhookEntry>("webhook").SinceFormat(3),
        ReadModel.Folded<BackupLog, IBackupEntry>("backups").SinceFormat(2),
        ReadModel.Folded<User, UserEntry>("user").Duplicate(user => user.Identity),
        ReadModel.Folded<Tablet, TabletEntry>("tablet").SinceFormat(3),
        ReadModel.Keyed<Card>("card").Duplicate(card => card.PartId).Duplicate(card => card.Touched, IndexMethod.gin),
        ReadModel
            .Keyed<TrialRecord>("trial")
            .Duplicate(trial => trial.PartId)
            .Duplicate(trial => trial.Likeness)
            .Duplicate(trial => trial.Touched, IndexMethod.gin)
            .Index("latest_alike", $"(likeness, ({TrialQueries.CoiledAt}))"),
        ReadModel
            .Keyed<Measurement>("measurement")
            .DuplicateWithoutIndex(one => one.PartId)
            .Duplicate(one => one.Place)
            .Duplicate(one => one.Touched, IndexMethod.gin)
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
        store.Schema.For<StoredInvitation>().DocumentAlias("invitation");
        store.Schema.For<StoredPin>().DocumentAlias("pin");
        store.Schema.For<StoredBadge>().DocumentAlias("badge");
        store.Schema.For<StoredTabletKey>().DocumentAlias("tablet_key");
        store.Schema.For<Letter>().DocumentAlias("letter").Duplicate(letter => letter.State);
        store.Schema.For<Told>().DocumentAlias("told");
        store.Schema.For<StoredToken>().DocumentAlias("token").Duplicate(token => token.UserId);
        store.Schema.For<HandledRequest>().DocumentAlias("request");
        store.Schema.For<WrongPasswords>().DocumentAlias("wrong_passwords");
        store.Schema.For<LatestImport>().DocumentAlias("import");
    }
}
