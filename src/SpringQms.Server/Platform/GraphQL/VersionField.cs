using HotChocolate.Configuration;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using HotChocolate.Types.Descriptors.Configurations;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.GraphQL;

internal static class VersionField
{
    /// <summary>Gives a record's type the field "version", which a client hands back with its change.</summary>
    /// <param name="last">The stamp of the last event that the record has folded.</param>
    public static IRequestExecutorBuilder AddVersion<T>(this IRequestExecutorBuilder schema, Func<T, Stamp> last) =>
        schema.AddTypeExtension(
            new ObjectTypeExtension<T>(type =>
                type.BindFieldsExplicitly()
                    .ExtendsType<T>()
                    .Field("version")
                    .Description("Give it to a command, which is then refused if the record has changed since.")
                    .Type<NonNullType<IntType>>()
                    .Resolve(context => last(context.Parent<T>()).Version)
            )
        );
}

/// <summary>
/// Describes the input field "version" of a StreamCommand. Hot Chocolate finds no documentation comment for a property
/// that a generic class declares.
/// </summary>
internal sealed class VersionInputDescription : TypeInterceptor
{
    public override void OnBeforeCompleteType(
        ITypeCompletionContext completionContext,
        TypeSystemConfiguration configuration
    )
    {
        if (configuration is InputObjectTypeConfiguration input)
        {
            input
                .Fields.FirstOrDefault(field => field.Name == "version")
                ?.Description ??=
                    "If given, the command is refused unless the record is still at this version. A new one is at 0.";
        }
    }
}
