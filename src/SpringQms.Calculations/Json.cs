using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;

namespace SpringQms.Calculations;

/// <summary>The JSON of drawing files, printed results and stored events: camelCase, with enums spelt as in GraphQL.</summary>
public static class Json
{
    /// <summary>With the values that are worked out from the others, such as names.</summary>
    public static JsonSerializerOptions Full { get; } = Create(new());

    /// <summary>Without them: what is typed in or kept.</summary>
    public static JsonSerializerOptions Stored { get; } = CreateStored();

    public static JsonSerializerOptions CreateStored()
    {
        var options = Create(new() { Modifiers = { DropDerivedProperties } });
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        return options;
    }

    private static JsonSerializerOptions Create(DefaultJsonTypeInfoResolver resolver) => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        TypeInfoResolver = resolver,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseUpper, allowIntegerValues: false) },
    };

    private static void DropDerivedProperties(JsonTypeInfo type)
    {
        foreach (var derived in type.Properties.Where(property => property.Set is null).ToList())
        {
            type.Properties.Remove(derived);
        }
    }
}
