using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Parts;

internal static class PartSchema
{
    public static IRequestExecutorBuilder AddParts(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Part>(type =>
                type.Ignore(part => part.SearchText)
                    .Ignore(part => part.LastTrialNumber)
                    .Ignore(part => part.Reports)
                    .Ignore(part => part.Withdrawn)
                    .Ignore(part => part.Voided)
                    .Ignore(part => part.IsObsolete)
                    .Ignore(part => part.Library)
                    .Ignore(part => part.Lots)
                    .Ignore(part => part.Waived)
                    .Ignore(part => part.Grams)
            )
            .AddObjectType<Card>(type =>
                type.Ignore(card => card.PartId)
                    .Ignore(card => card.Touched)
                    .Ignore(card => card.AsOf(default))
                    .Ignore(card => card.IsKnownTo(default!))
            )
            .AddTypeExtension<PartVerification>()
            .AddTypeExtension<CardVerification>()
            .AddObjectType<PartPayload>()
            .AddTypeExtension<PartQuery>()
            .AddTypeExtension<PartMutation>()
            .AddTypeExtension<PartSubscription>()
            .AddTypeExtension<PartCards>()
            .AddHistory<Part>(part => part.Updated, (part, entry) => part.Withdrawn.Contains(entry.Stamp.Version))
            .AddDataLoader<PartLoader>()
            .AddDataLoader<CardLoader>()
            .AddDataLoader<CardsLoader>()
            .AddDataLoader<OpeningObstaclesLoader>()
            .AddDataLoader<EntriesLoader>();
}
