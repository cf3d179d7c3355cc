using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Settings;

namespace SpringQms.Server.GraphQL;

internal static class SettingsSchema
{
    public static IRequestExecutorBuilder AddPlantSettings(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<SettingsPayload>()
            .AddTypeExtension<SettingsQuery>()
            .AddTypeExtension<SettingsMutation>()
            .AddHistory<PlantSettings>(settings => settings.Updated);
}

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class SettingsQuery
{
    /// <summary>The plant's settings.</summary>
    public Task<PlantSettings> GetSettingsAsync(IQuerySession session, CancellationToken cancellation) =>
        session.PlantSettingsAsync(cancellation);
}

/// <summary>The answer to a change of the settings.</summary>
/// <param name="Settings">The settings after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record SettingsPayload(PlantSettings? Settings, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class SettingsMutation
{
    /// <summary>Switches stricter rules on or off. For an APPROVER or an ADMIN.</summary>
    public Task<SettingsPayload> ChangeSettingsAsync(ChangeSettings input, IResolverContext context) =>
        context.ExecuteAsync(input, (settings, errors) => new SettingsPayload(settings, errors));
}
