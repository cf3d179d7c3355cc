using HotChocolate.Resolvers;
using HotChocolate.Types;
using SpringQms.Quality.Settings;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Settings;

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

    /// <summary>Changes the plant's name, address, time zone or logo. For an APPROVER or an ADMIN.</summary>
    public Task<SettingsPayload> DescribePlantAsync(DescribePlant input, IResolverContext context) =>
        context.ExecuteAsync(input, (settings, errors) => new SettingsPayload(settings, errors));
}
