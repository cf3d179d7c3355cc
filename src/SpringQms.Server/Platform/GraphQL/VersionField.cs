using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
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
