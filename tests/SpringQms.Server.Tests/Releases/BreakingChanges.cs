using HotChocolate.Language;

namespace SpringQms.Server.Tests.Releases;

/// <summary>What in a newer GraphQL schema would stop an operation that was written against an older one.</summary>
internal static class BreakingChanges
{
    public static IEnumerable<string> Between(string older, string newer)
    {
        var types = TypesOf(newer).ToDictionary(type => type.Name.Value);
        return TypesOf(older)
            .SelectMany(type => OfType(type.Name.Value, type, types.GetValueOrDefault(type.Name.Value)));
    }

    private static IEnumerable<ITypeDefinitionNode> TypesOf(string schema) =>
        Utf8GraphQLParser
            .Parse(schema, new ParserOptions(maxAllowedFields: int.MaxValue))
            .Definitions.OfType<ITypeDefinitionNode>();

    private static IEnumerable<string> OfType(string name, ITypeDefinitionNode older, ITypeDefinitionNode newer) =>
        (older, newer) switch
        {
            _ when older.Kind != newer?.Kind => [$"{name} is gone"],
            (ComplexTypeDefinitionNodeBase was, ComplexTypeDefinitionNodeBase now) =>
            [
                .. Lost(name, was.Interfaces.Select(type => type.Name), now.Interfaces.Select(type => type.Name)),
                .. was.Fields.SelectMany(field =>
                    OfField(
                        $"{name}.{field.Name}",
                        field,
                        now.Fields.FirstOrDefault(other => other.Name.Equals(field.Name))
                    )
                ),
            ],
            (InputObjectTypeDefinitionNode was, InputObjectTypeDefinitionNode now) => OfInputs(
                name,
                was.Fields,
                now.Fields
            ),
            (EnumTypeDefinitionNode was, EnumTypeDefinitionNode now) => Lost(
                name,
                was.Values.Select(value => value.Name),
                now.Values.Select(value => value.Name)
            ),
            (UnionTypeDefinitionNode was, UnionTypeDefinitionNode now) => Lost(
                name,
                was.Types.Select(type => type.Name),
                now.Types.Select(type => type.Name)
            ),
            _ => [],
        };

    private static IEnumerable<string> OfField(string path, FieldDefinitionNode older, FieldDefinitionNode newer) =>
        newer is null ? [$"{path} is gone"]
        : Fits(newer.Type, older.Type) ? OfInputs(path, older.Arguments, newer.Arguments)
        : [$"{path} was {older.Type}"];

    private static IEnumerable<string> OfInputs(
        string path,
        IReadOnlyList<InputValueDefinitionNode> older,
        IReadOnlyList<InputValueDefinitionNode> newer
    ) =>
        Lost(path, older.Select(input => input.Name), newer.Select(input => input.Name))
            .Concat(
                from now in newer
                let was = older.FirstOrDefault(other => other.Name.Equals(now.Name))
                let fault = was is null
                    ? now is { Type: NonNullTypeNode, DefaultValue: null }
                        ? "is new and required"
                        : null
                    : !Fits(was.Type, now.Type)
                        ? $"was {was.Type}"
                        : was.DefaultValue is { } usual && $"{usual}" != $"{now.DefaultValue}"
                            ? $"had the default {usual}"
                            : null
                where fault is not null
                select $"{path}.{now.Name} {fault}"
            );

    /// <summary>Whether every value that is given is one that is taken.</summary>
    private static bool Fits(ITypeNode given, ITypeNode taken) =>
        (given, taken) switch
        {
            (NonNullTypeNode sure, _) => Fits(sure.Type, (taken as NonNullTypeNode)?.Type ?? taken),
            (ListTypeNode items, ListTypeNode wanted) => Fits(items.Type, wanted.Type),
            (NamedTypeNode named, NamedTypeNode wanted) => named.Name.Equals(wanted.Name),
            _ => false,
        };

    private static IEnumerable<string> Lost(string path, IEnumerable<NameNode> older, IEnumerable<NameNode> newer) =>
        older
            .Select(name => name.Value)
            .Except(newer.Select(name => name.Value))
            .Select(name => $"{path}.{name} is gone");
}
