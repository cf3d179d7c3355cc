using System.Text;
using System.Text.Json;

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
            using var document = JsonDocument.Parse(Decode(file), Lenient);
            return convert(document.RootElement);
        }
        catch (DecoderFallbackException)
        {
            return Unreadable(Translate("the file is in neither UTF-8 nor Windows-1251; save it as UTF-8"));
        }
        catch (JsonException error)
        {
            var line = error.LineNumber + 1;
            return Unreadable(Translate($"the file is not valid JSON at line {line}"));
        }
        catch (InvalidOperationException error)
            when (error.TargetSite?.DeclaringType?.Assembly == typeof(JsonDocument).Assembly)
        {
            return Unreadable(Translate("the file holds an incomplete character code: half of a \\u surrogate pair"));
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

    // Other code pages, and damaged UTF-8, come out of Windows-1251 as letters that Russian does not have.
    private static string Decode(byte[] file)
    {
        try
        {
            using var reader = new StreamReader(
                new MemoryStream(file),
                new UTF8Encoding(false, throwOnInvalidBytes: true),
                detectEncodingFromByteOrderMarks: true
            );
            return reader.ReadToEnd();
        }
        catch (DecoderFallbackException)
        {
            var text = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetString(file);
            if (text.All(IsUsualInRussian))
            {
                return text;
            }

            throw;
        }
    }

    internal static bool IsUsualInRussian(char sign) =>
        sign is <= '~' or (>= 'А' and <= 'я') || "Ёё±°№…–—«»“”„‘’·µ\u00a0".Contains(sign, StringComparison.Ordinal);
}
