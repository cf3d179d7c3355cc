using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace SpringQms.Calculations.Notation;

/// <summary>
/// A size exactly as the user wrote it. It is read, and its faults reported, with the rest of the drawing.
/// </summary>
[JsonConverter(typeof(SizeConverter))]
public sealed record Size(string Text)
{
    public static implicit operator Size(string text) => new(text);

    public static implicit operator Size(double number) => new(number.ToString(CultureInfo.InvariantCulture));

    public override string ToString() => Text;
}

public sealed class SizeConverter : JsonConverter<Size>
{
    public override Size Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Number ? (Size)reader.GetDouble() : new(reader.GetString() ?? "");

    public override void Write(Utf8JsonWriter writer, Size value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.Text);
}
