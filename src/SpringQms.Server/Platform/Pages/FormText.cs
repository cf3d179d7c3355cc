using System.Globalization;
using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Notation;
using SpringQms.Documents.Fields;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// How values are written in forms and addresses. Blazor's own binding reads one culture, whereas our users type
/// "4,5" or "4.5", "1 000" and "31.12.2026", and a choice is spelt as in GraphQL.
/// </summary>
internal static class FormText
{
    private static readonly string[] DateFormats = ["yyyy-MM-dd", "dd.MM.yyyy"];
    private static readonly string[] TimeFormats = ["yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss", "dd.MM.yyyy HH:mm"];

    public static string Spell(Enum value) =>
        JsonSerializer.SerializeToElement(value, value.GetType(), Json.Stored).ToString();

    /// <summary>The HTML name of the input that is bound to this C# field or property.</summary>
    public static string NameOf(string member) => JsonNamingPolicy.CamelCase.ConvertName(member.Split('.')[^1]);

    public static string Format<T>(T value, Language language) =>
        value switch
        {
            double number => Figures.Exact(number)[language],
            bool flag => flag ? "true" : "false",
            DateOnly day => day.ToString(DateFormats[0], CultureInfo.InvariantCulture),
            Enum choice => Spell(choice),
            _ => $"{value}",
        };

    /// <summary>The names in a box that takes one on each line.</summary>
    public static string[] Lines(string? text) =>
        (text ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>For a box of a filter, which is sent even if it is empty.</summary>
    public static string? NullIfBlank(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    /// <summary>For a value in an address. Null if it is missing or cannot be read.</summary>
    public static T? Parse<T>(string? text)
        where T : struct => text is null ? null : (T?)Convert(typeof(T), text).Value;

    /// <summary>Text that cannot be read adds a fault of this field, and gives the default value.</summary>
    public static T? Parse<T>(string text, string field, FaultList faults)
    {
        var (value, expected) = Convert(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T), text);
        if (value is T read)
        {
            return read;
        }

        faults.Add(InputCodes.Unreadable, field, Translate($"expected {expected}, not \"{FaultList.Quote(text)}\""));
        return default;
    }

    private static (object? Value, Text Expected) Convert(Type type, string text) =>
        type switch
        {
            _ when type == typeof(double) => (PlainNumber.Parse(text), Translate("a number")),
            _ when type == typeof(int) => (ParseWhole(text), Translate("a whole number")),
            _ when type == typeof(DateOnly) => (ParseDate(text), Translate("a date")),
            _ when type == typeof(DateTime) => (ParseLocalTime(text), Translate("a date and a time")),
            _ when type == typeof(bool) => (bool.TryParse(text, out var flag) ? flag : null, Translate("yes or no")),
            { IsEnum: true } => (ParseChoice(type, text), Translate("one of the list")),
            _ => throw new NotSupportedException($"A form cannot read a {type.Name}."),
        };

    private static Enum? ParseChoice(Type type, string text) =>
        Enum.GetValues(type).Cast<Enum>().FirstOrDefault(choice => Spell(choice) == text);

    private static DateOnly? ParseDate(string text) =>
        DateOnly.TryParseExact(text, DateFormats, CultureInfo.InvariantCulture, default, out var date) ? date : null;

    private static DateTime? ParseLocalTime(string text)
    {
        var isTime = DateTime.TryParseExact(text, TimeFormats, CultureInfo.InvariantCulture, default, out var time);
        return isTime && time.Year is > 1 and < 9999 ? time : null;
    }

    private static int? ParseWhole(string text)
    {
        var number = PlainNumber.Parse(text) ?? double.NaN;
        return double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number : null;
    }
}
