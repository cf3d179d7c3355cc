using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Reacting;

namespace SpringQms.Server.Reactions;

internal static class ReactionSchema
{
    public static IRequestExecutorBuilder AddReactions(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<FailedReaction>(type => type.Ignore(reaction => reaction.PartId))
            .AddObjectType<FailedReactionList>()
            .AddInputObjectType<RetryReaction>()
            .AddTypeExtension<ReactionQuery>()
            .AddTypeExtension<ReactionMutation>()
            .AddTypeExtension<FailedReactionFields>()
            .AddTypeExtension<PartReactionFields>()
            .AddDataLoader<StuckLoader>();
}
