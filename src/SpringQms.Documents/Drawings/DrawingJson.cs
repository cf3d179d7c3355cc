using System.Text;
using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;

namespace SpringQms.Documents.Drawings;

/// <summary>One drawing of a file, or its faults. The place is empty when the file holds nothing else.</summary>
public sealed record FiledDrawing(Text Place, Result<Drawing> Drawing);

/// <summary>Reads a JSON file that holds one drawing or an array of them.</summary>
public static class DrawingJson
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static Result<IReadOnlyList<FiledDrawing>> Read(byte[] file)
    {
        try
        {
            using var reader = new StreamReader(
                new MemoryStream(file), new UTF8Encoding(false, throwOnInvalidBytes: true), detectEncodingFromByteOrderMarks: true);
            using var document = JsonDocument.Parse(reader.ReadToEnd(), Lenient);
            var root = document.RootElement;
            if (root.ValueKind != JsonValueKind.Array)
            {
                return new(value: [new(new("", ""), ReadOne(root))]);
            }

            return root.GetArrayLength() == 0
                ? Unreadable("the file holds no drawing", "в файле нет чертежей")
                : new(
                    value:
                    [
                        .. root.EnumerateArray().Select((item, index) => new FiledDrawing(new($"drawing {index + 1}", $"чертёж {index + 1}"), ReadOne(item))),
                    ]);
        }
        catch (DecoderFallbackException)
        {
            return Unreadable("the file is not in UTF-8; save it so", "файл не в кодировке UTF-8; сохраните его в ней");
        }
        catch (JsonException error)
        {
            var line = error.LineNumber + 1;
            return Unreadable($"the file is not valid JSON at line {line}", $"в строке {line} нарушен синтаксис JSON");
        }
        catch (InvalidOperationException)
        {
            return Unreadable("the file holds half of a \\u surrogate pair", "в файле есть половина суррогатной пары \\u");
        }
    }

    private static Result<Drawing> ReadOne(JsonElement element)
    {
        var faults = new FaultList();
        if (JsonShape.Keep(element, typeof(Drawing), "", faults)?.Deserialize<Drawing>(Json.Stored) is not { } drawing)
        {
            return faults;
        }

        // A field of the wrong shape was left out; it is not also reported as missing.
        var misshapen = faults.Select(fault => fault.Field).ToList();
        faults.AddRange(
            Calculator.Validate(drawing).Where(fault => !misshapen.Any(field => $"{fault.Field}.".StartsWith($"{field}.", StringComparison.Ordinal))));
        return faults.Count > 0 ? faults : drawing;
    }

    private static Result<IReadOnlyList<FiledDrawing>> Unreadable(string english, string russian) =>
        new Fault(InputCodes.Unreadable, null, new(english, russian));
}
