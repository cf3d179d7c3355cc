using HotChocolate;
using HotChocolate.Execution.Configuration;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Users;

internal static class UserSchema
{
    public static IRequestExecutorBuilder AddUsers(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<UserPayload>()
            .AddObjectType<TokenPayload>()
            .AddObjectType<InvitationPayload>()
            .AddObjectType<TabletPayload>()
            .AddObjectType<BadgePayload>()
            .AddTypeExtension<UserQuery>()
            .AddTypeExtension<UserMutation>()
            .AddTypeExtension<TabletMutation>()
            .AddVersion<Tablet>(tablet => tablet.Updated)
            .AddTypeExtension<UserFields>()
            .AddDataLoader<TokensLoader>();
}
