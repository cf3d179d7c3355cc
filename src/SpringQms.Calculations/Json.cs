using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;

namespace SpringQms.Calculations;

/// <summary>
/// The JSON of drawing files, printed results and stored events: camelCase, with enums spelt as in GraphQL.
/// </summary>
public static class Json
{
    public static JsonConverter Enums { get; } =
        new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseUpper, allowIntegerValues: false);

    /// <summary>With the values that are worked out from the others, such as names.</summary>
    public static JsonSerializerOptions Full { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
            TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
            Converters = { Enums },
        };

    /// <summary>Without them: what is typed in or kept.</summary>
    public static JsonSerializerOptions Stored { get; } =
        new(Full)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { DropDerivedProperties } },
        };

    private static void DropDerivedProperties(JsonTypeInfo type)
    {
        foreach (var derived in type.Properties.Where(property => property.Set is null).ToList())
        {
            type.Properties.Remove(derived);
        }
    }
}
