using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace SpringQms.Documents.Drawings;

/// <summary>
/// Compares JSON with the type it should become. The serializer would stop at the first fault and pass over a misspelt
/// field.
/// </summary>
internal static class JsonShape
{
    /// <summary>What fits of the element; all that does not is reported.</summary>
    public static JsonNode? Keep(JsonElement element, Type type, string path, FaultList faults)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var info = Json.Stored.GetTypeInfo(type);
        switch (info.Kind, element.ValueKind)
        {
            case (JsonTypeInfoKind.Object, JsonValueKind.Object):
                return KeepFields(element, info, path, faults);
            case (JsonTypeInfoKind.Enumerable, JsonValueKind.Array):
                return new JsonArray([
                    .. element
                        .EnumerateArray()
                        .Select((item, index) => Keep(item, info.ElementType!, $"{path}[{index}]", faults))
                        .OfType<JsonNode>(),
                ]);
            case (JsonTypeInfoKind.None, not JsonValueKind.Null) when Fits(element, type):
                return JsonValue.Create(element);
            default:
                var expected = Expected(info);
                faults.Add(InputCodes.Unreadable, path.Length == 0 ? null : path, Translate($"expected {expected}"));
                return null;
        }
    }

    private static JsonObject KeepFields(JsonElement element, JsonTypeInfo info, string path, FaultList faults)
    {
        var kept = new JsonObject();
        var seen = new HashSet<string>();
        foreach (var field in element.EnumerateObject())
        {
            var fieldPath = $"{path}.{FaultList.Quote(field.Name)}".TrimStart('.');
            if (info.Properties.FirstOrDefault(property => property.Name == field.Name) is not { } known)
            {
                var names = string.Join(", ", info.Properties.Select(property => property.Name));
                faults.Add(InputCodes.UnknownField, fieldPath, Translate($"there is no such field; there are {names}"));
            }
            else if (!seen.Add(field.Name))
            {
                faults.Add(InputCodes.Duplicate, fieldPath, Translate("is given twice"));
            }
            else if (
                field.Value.ValueKind != JsonValueKind.Null
                && Keep(field.Value, known.PropertyType, fieldPath, faults) is { } value
            )
            {
                kept.Add(field.Name, value);
            }
        }

        return kept;
    }

    private static bool Fits(JsonElement element, Type type)
    {
        // The serializer would take "KGF, NEWTON" as a combination of flags.
        if (type.IsEnum)
        {
            return element.ValueKind == JsonValueKind.String
                && Choices(type).Contains(element.GetString(), StringComparer.OrdinalIgnoreCase);
        }

        try
        {
            element.Deserialize(type, Json.Stored);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static string[] Choices(Type type) =>
        JsonSerializer.SerializeToElement(Enum.GetValues(type), Json.Stored).Deserialize<string[]>()!;

    private static Text Expected(JsonTypeInfo info) =>
        info switch
        {
            { Kind: JsonTypeInfoKind.Object } => Translate("an object in { }"),
            { Kind: JsonTypeInfoKind.Enumerable } => Translate("a list in [ ]"),
            { Type.IsEnum: true } => Translate($"one of {string.Join(", ", Choices(info.Type))}"),
            _ when info.Type == typeof(Size) => Translate("a number or drawing notation in quotes"),
            _ when info.Type == typeof(string) => Translate("text in quotes"),
            _ when info.Type == typeof(bool) => Translate("true or false"),
            _ when info.Type == typeof(double) => Translate("a number"),
            _ => Translate("a whole number"),
        };
}
