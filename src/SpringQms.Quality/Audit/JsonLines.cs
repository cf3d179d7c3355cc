using System.Buffers;
using System.Text.Json;

namespace SpringQms.Quality.Audit;

/// <summary>Files of one JSON value a line.</summary>
public static class JsonLines
{
    /// <summary>Nothing may be left out or said twice, so that no two programs can read a line differently.</summary>
    public static JsonSerializerOptions Strict { get; } =
        new(Json.Stored)
        {
            AllowDuplicateProperties = false,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };

    internal static byte[] Line<T>(T value) => [.. JsonSerializer.SerializeToUtf8Bytes(value, Json.Stored), (byte)'\n'];

    internal static T Parse<T>(byte[] line) =>
        JsonSerializer.Deserialize<T>(line, Strict) ?? throw new JsonException("The line is null.");

    /// <summary>Each line with its line feed. One that is too long is a <see cref="JsonException"/>.</summary>
    internal static IEnumerable<byte[]> Read(Stream file, int maxBytes)
    {
        var line = new ArrayBufferWriter<byte>();
        var block = new byte[1 << 16];
        while (file.Read(block) is > 0 and var count)
        {
            for (var start = 0; start < count; )
            {
                var feed = Array.IndexOf(block, (byte)'\n', start, count - start);
                var end = feed < 0 ? count : feed + 1;
                line.Write(block.AsSpan(start..end));
                if (line.WrittenCount > maxBytes)
                {
                    throw new JsonException("The line is too long.");
                }

                start = end;
                if (feed >= 0)
                {
                    yield return line.WrittenSpan.ToArray();
                    line.ResetWrittenCount();
                }
            }
        }

        if (line.WrittenCount > 0)
        {
            yield return line.WrittenSpan.ToArray();
        }
    }
}
