using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace SpringQms.Quality.Store;

/// <summary>
/// The canonical JSON of RFC 8785. It is the same before and after PostgreSQL has reordered keys and respelt numbers.
/// </summary>
public static class CanonicalJson
{
    /// <summary>The property at <paramref name="omit"/>, a path of names, is left out.</summary>
    public static string Write(JsonElement value, params ReadOnlySpan<string> omit)
    {
        var text = new ArrayBufferWriter<byte>();
        Write(text, value, omit);
        return Encoding.UTF8.GetString(text.WrittenSpan);
    }

    public static string Sha256(string text) => Sha256(Encoding.UTF8.GetBytes(text));

    internal static string Sha256(ReadOnlySpan<byte> text) => Convert.ToHexStringLower(SHA256.HashData(text));

    // A verification comes through here with every stored byte, so what is canonical already is copied without being
    // decoded.
    internal static void Write(ArrayBufferWriter<byte> text, JsonElement value, ReadOnlySpan<string> omit)
    {
        var raw = JsonMarshal.GetRawUtf8Value(value);
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                WriteObject(text, value, omit);
                break;
            case JsonValueKind.Array:
                WriteArray(text, value);
                break;
            case JsonValueKind.String when raw.Contains((byte)'\\'):
                Encoding.UTF8.GetBytes(Quoted(value.GetString()!), text);
                break;
            case JsonValueKind.Number when !IsShortest(raw):
                Encoding.UTF8.GetBytes(Number(value.GetDouble()), text);
                break;
            default:
                Put(text, raw);
                break;
        }
    }

    private static void WriteObject(ArrayBufferWriter<byte> text, JsonElement value, ReadOnlySpan<string> omit)
    {
        var members = new JsonProperty[value.GetPropertyCount()];
        var count = 0;
        var arePlain = true;
        foreach (var member in value.EnumerateObject())
        {
            if (omit is not [var omitted] || !member.NameEquals(omitted))
            {
                members[count++] = member;
                arePlain &= Ascii.IsValid(NameOf(member)) && !NameOf(member).Contains((byte)'\\');
            }
        }

        var sorted = members.AsSpan(0, count);
        sorted.Sort(
            arePlain
                ? (one, other) => NameOf(one).SequenceCompareTo(NameOf(other))
                : (one, other) => string.CompareOrdinal(one.Name, other.Name)
        );
        Put(text, "{"u8);
        for (var index = 0; index < count; index++)
        {
            var member = sorted[index];
            Put(text, index == 0 ? "\""u8 : ",\""u8);
            Put(text, arePlain ? NameOf(member) : Encoding.UTF8.GetBytes(Quoted(member.Name)[1..^1]));
            Put(text, "\":"u8);
            Write(text, member.Value, omit.Length > 1 && member.NameEquals(omit[0]) ? omit[1..] : []);
        }

        Put(text, "}"u8);
    }

    private static void WriteArray(ArrayBufferWriter<byte> text, JsonElement value)
    {
        var separator = ""u8;
        Put(text, "["u8);
        foreach (var item in value.EnumerateArray())
        {
            Put(text, separator);
            Write(text, item, []);
            separator = ","u8;
        }

        Put(text, "]"u8);
    }

    private static ReadOnlySpan<byte> NameOf(JsonProperty member) => JsonMarshal.GetRawUtf8PropertyName(member);

    private static void Put(ArrayBufferWriter<byte> text, ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(text.GetSpan(bytes.Length));
        text.Advance(bytes.Length);
    }

    private static string Quoted(string value)
    {
        var text = new StringBuilder("\"");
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

        return text.Append('"').ToString();
    }

    // A double keeps any 15 digits, so a plain number that short, with no idle zero, is its own canonical form.
    private static bool IsShortest(ReadOnlySpan<byte> number) =>
        number.Length <= 15
        && !number.ContainsAny("eE"u8)
        && !number.SequenceEqual("-0"u8)
        && (
            !number.Contains((byte)'.') || (number[^1] != '0' && !number.TrimStart((byte)'-').StartsWith("0.000000"u8))
        );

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
        var sign = value < 0 ? "-" : "";
        var digits = parts[0].Replace("-", "", StringComparison.Ordinal).Replace(".", "", StringComparison.Ordinal);
        return exponent switch
        {
            < -6 or > 20 => $"{parts[0]}e{(exponent > 0 ? "+" : "-")}{Math.Abs(exponent)}",
            < 0 => $"{sign}0.{new string('0', -exponent - 1)}{digits}",
            _ when digits.Length > exponent + 1 => sign + digits.Insert(exponent + 1, "."),
            _ => sign + digits.PadRight(exponent + 1, '0'),
        };
    }
}
