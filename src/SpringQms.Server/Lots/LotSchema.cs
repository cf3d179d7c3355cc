using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Lots;

internal static class LotSchema
{
    public static IRequestExecutorBuilder AddLots(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Lot>(type =>
                type.Ignore(lot => lot.PartId)
                    .Ignore(lot => lot.Rechecks)
                    .Ignore(lot => lot.Touched)
                    .Ignore(lot => lot.Reports)
                    .Ignore(lot => lot.StandingOf(default!))
                    .Ignore(lot => lot.ShipmentAt(default))
                    .Ignore(lot => lot.ReturnedOf(default!))
                    .Ignore(lot => lot.PermitsOf(default!))
                    .Ignore(lot => lot.FitOf(default!))
            )
            .AddInputObjectType<AttributeCheck>(check => check.Field(one => one.OwnName).Ignore())
            .AddObjectType<LotPayload>()
            .AddObjectType<ChargePayload>()
            .AddTypeExtension<LotQuery>()
            .AddTypeExtension<LotMutation>()
            .AddTypeExtension<LotFields>()
            .AddTypeExtension<EvidenceFields>()
            .AddTypeExtension<ShipmentFields>()
            .AddTypeExtension<TestReportFields>()
            .AddTypeExtension<ChargeMutation>()
            .AddDataLoader<EvidenceLoader>()
            .AddTypeExtension<PartLotFields>()
            .AddVersion<Lot>(lot => lot.Updated)
            .AddHistory<Lot>(lot => lot.Updated, IsWithdrawn)
            .AddDataLoader<LotLoader>();

    private static bool IsWithdrawn(Lot lot, Entry entry)
    {
        var version = entry.Stamp.Version;
        return entry switch
        {
            SpringsShipped => lot.Shipments?.Any(shipment => shipment.Stamp.Version == version) != true,
            OperationRecorded => lot.Operations?.Any(operation => operation.Stamp.Version == version) != true,
            TestReportAttached => lot.TestReports?.Any(report => report.Stamp.Version == version) != true,
            SpringsReturned => lot.Returns?.Any(returned => returned.Stamp.Version == version) != true,
            SentToSubcontractor => lot.Dispatches?.Any(sent => sent.Stamp.Version == version) != true,
            _ => lot.Sittings.Any(inspection => inspection.Stamp.Version == version && inspection.IsWithdrawn),
        };
    }
}
