using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Partners;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Partners;

internal static class PartnerSchema
{
    public static IRequestExecutorBuilder AddPartners(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Partner>(type => type.Ignore(partner => partner.NumberOf(default!)))
            .AddObjectType<ShipmentToCustomer>(type => type.Ignore(shipment => shipment.Cursor))
            .AddObjectType<PartnerPayload>()
            .AddTypeExtension<PartnerQuery>()
            .AddTypeExtension<PartnerMutation>()
            .AddTypeExtension<PartnerFields>()
            .AddVersion<Partner>(partner => partner.Updated)
            .AddHistory<Partner>(partner => partner.Updated);
}
