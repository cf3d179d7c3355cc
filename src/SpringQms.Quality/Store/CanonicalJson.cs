using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace SpringQms.Quality.Store;

/// <summary>The canonical JSON of RFC 8785. It is the same before and after PostgreSQL has reordered keys and respelt numbers.</summary>
public static class CanonicalJson
{
    /// <summary>The property at <paramref name="omit"/>, a path of names, is left out.</summary>
    public static string Write(JsonElement value, params ReadOnlySpan<string> omit)
    {
        var text = new StringBuilder();
        Write(text, value, omit);
        return text.ToString();
    }

    public static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static void Write(StringBuilder text, JsonElement value, ReadOnlySpan<string> omit)
    {
        var separator = "";
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                text.Append('{');
                foreach (var (name, inner) in value.EnumerateObject().Select(member => (member.Name, member.Value)).OrderBy(member => member.Name, StringComparer.Ordinal))
                {
                    var isOnPath = omit.Length > 0 && omit[0] == name;
                    if (!isOnPath || omit.Length > 1)
                    {
                        WriteString(text.Append(separator), name);
                        Write(text.Append(':'), inner, isOnPath ? omit[1..] : []);
                        separator = ",";
                    }
                }

                text.Append('}');
                break;
            case JsonValueKind.Array:
                text.Append('[');
                foreach (var item in value.EnumerateArray())
                {
                    Write(text.Append(separator), item, []);
                    separator = ",";
                }

                text.Append(']');
                break;
            case JsonValueKind.String:
                WriteString(text, value.GetString()!);
                break;
            case JsonValueKind.Number:
                text.Append(Number(value.GetDouble()));
                break;
            default:
                text.Append(value.GetRawText());
                break;
        }
    }

    private static void WriteString(StringBuilder text, string value)
    {
        text.Append('"');
        foreach (var sign in value)
        {
            _ = sign switch
            {
                '"' or '\\' => text.Append('\\').Append(sign),
                >= ' ' => text.Append(sign),
                '\b' => text.Append("\\b"),
                '\t' => text.Append("\\t"),
                '\n' => text.Append("\\n"),
                '\f' => text.Append("\\f"),
                '\r' => text.Append("\\r"),
                _ => text.Append(CultureInfo.InvariantCulture, $"\\u{(int)sign:x4}"),
            };
        }

        text.Append('"');
    }

    // The shortest digits that read back the same, laid out as ECMAScript does: plain from 1e-6 up to 1e21.
    private static string Number(double value)
    {
        var shortest = value == 0 ? "0" : value.ToString("R", CultureInfo.InvariantCulture);
        if (!shortest.Contains('E', StringComparison.Ordinal))
        {
            return shortest;
        }

        var parts = shortest.Split('E');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        var (sign, digits) = (value < 0 ? "-" : "", parts[0].Replace("-", "", StringComparison.Ordinal).Replace(".", "", StringComparison.Ordinal));
        return exponent switch
        {
            < -6 or > 20 => $"{parts[0]}e{(exponent > 0 ? "+" : "-")}{Math.Abs(exponent)}",
            < 0 => $"{sign}0.{new string('0', -exponent - 1)}{digits}",
            _ when digits.Length > exponent + 1 => sign + digits.Insert(exponent + 1, "."),
            _ => sign + digits.PadRight(exponent + 1, '0'),
        };
    }
}
