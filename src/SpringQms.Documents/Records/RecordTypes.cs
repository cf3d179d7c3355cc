namespace SpringQms.Documents.Records;

internal static class RecordTypes
{
    public static IReadOnlyList<RecordType> All { get; } =
    [
        PartRecord.Type,
        LotRecord.Type,
        OrderRecord.Type,
        ReportRecord.Type,
        ComplaintRecord.Type,
        WireLotRecord.Type,
        PartnerRecords.Customer,
        PartnerRecords.Supplier,
        SubmissionRecord.Type,
        GaugeRecord.Type,
        EquipmentRecord.Type,
        PeriodicTestRecord.Type,
        PermitRecord.Type,
        ChargeRecord.Type,
        ControlPlanRecord.Type,
        CharacteristicRecord.Type,
        RouteRecord.Type,
        FamilyRecord.Type,
        CatalogueRecords.Material,
        CatalogueRecords.Machine,
        UserRecord.Type,
        TabletRecord.Type,
        MappingRecord.Type,
        SettingsRecord.Type,
        WebhookRecord.Type,
        BackupRecord.Type,
    ];

    /// <summary>The wording of every event, by the name under which the event is stored.</summary>
    public static IReadOnlyDictionary<string, EventWording> Events { get; } =
        All.SelectMany(type => type.Events)
            .Concat(AttachmentEvents.All)
            .Distinct()
            .ToDictionary(wording => wording.StoredName);
}
