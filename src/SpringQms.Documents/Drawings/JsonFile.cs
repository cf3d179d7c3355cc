using System.Text;
using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;

namespace SpringQms.Documents.Drawings;

/// <summary>Reads the JSON files that people write by hand.</summary>
public static class JsonFile
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    /// <summary>
    /// The file's one object, with the faults of its shape and those that <paramref name="validate"/> finds in the
    /// rest.
    /// </summary>
    public static Result<T> Read<T>(byte[] file, Func<T, IEnumerable<Fault>> validate)
        where T : class => Parse(file, root => Convert(root, validate));

    internal static Result<T> Parse<T>(byte[] file, Func<JsonElement, Result<T>> convert)
        where T : class
    {
        try
        {
            using var reader = new StreamReader(
                new MemoryStream(file),
                new UTF8Encoding(false, throwOnInvalidBytes: true),
                detectEncodingFromByteOrderMarks: true
            );
            using var document = JsonDocument.Parse(reader.ReadToEnd(), Lenient);
            return convert(document.RootElement);
        }
        catch (DecoderFallbackException)
        {
            return Unreadable(Translate("the file is not in UTF-8; save it so"));
        }
        catch (JsonException error)
        {
            var line = error.LineNumber + 1;
            return Unreadable(Translate($"the file is not valid JSON at line {line}"));
        }
        catch (InvalidOperationException error)
            when (error.TargetSite?.DeclaringType?.Assembly == typeof(JsonDocument).Assembly)
        {
            return Unreadable(Translate("the file holds half of a \\u surrogate pair"));
        }
    }

    internal static Result<T> Convert<T>(JsonElement element, Func<T, IEnumerable<Fault>> validate)
        where T : class
    {
        var faults = new FaultList();
        if (JsonShape.Keep(element, typeof(T), "", faults)?.Deserialize<T>(Json.Stored) is not { } value)
        {
            return faults;
        }

        // A field of the wrong shape was left out; it is not also reported as missing.
        var misshapen = faults.Select(fault => fault.Field).ToList();
        faults.AddRange(
            validate(value)
                .Where(fault =>
                    !misshapen.Any(field => $"{fault.Field}.".StartsWith($"{field}.", StringComparison.Ordinal))
                )
        );
        return faults.Count > 0 ? faults : value;
    }

    internal static Fault Unreadable(Text cause) => new(InputCodes.Unreadable, null, cause);
}
