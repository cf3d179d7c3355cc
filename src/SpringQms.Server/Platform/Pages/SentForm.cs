using System.Globalization;
using System.Text.Json;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Sheets;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// What was typed into a form, read as numbers, dates and choices. What cannot be read becomes a fault of its field.
/// </summary>
public sealed class SentForm(IFormCollection values)
{
    public FaultList Faults { get; } = [];

    /// <summary>Which of the page's forms was sent.</summary>
    public string? Action => Optional("action");

    public IReadOnlyDictionary<string, string> Values =>
        field ??= values.ToDictionary(pair => pair.Key, pair => pair.Value.ToString());

    public string this[string name] => values[name].ToString().ReplaceLineEndings("\n");

    public static T? Parse<T>(string? text)
        where T : struct, Enum => All<T>([text]) is [var only] ? only : null;

    public static DateOnly? ParseDate(string? text)
    {
        string[] formats = ["yyyy-MM-dd", "dd.MM.yyyy"];
        var isDate = DateOnly.TryParseExact(text, formats, CultureInfo.InvariantCulture, default, out var date);
        return isDate ? date : null;
    }

    public static string Spell<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.SnakeCaseUpper.ConvertName(value.ToString());

    public async Task<SheetFile?> SheetAsync()
    {
        var sheet = await OptionalSheetAsync("file");
        if (sheet is null)
        {
            Faults.Missing("file");
        }

        return sheet;
    }

    public async Task<SheetFile?> OptionalSheetAsync(string name) =>
        await OptionalFileAsync(name) is var (fileName, content) ? new(fileName, content) : null;

    public async Task<(string Name, byte[] Content)?> OptionalFileAsync(string name)
    {
        if (values.Files.GetFile(name) is not { } file)
        {
            return null;
        }

        using var content = new MemoryStream();
        await file.CopyToAsync(content);
        return (file.FileName, content.ToArray());
    }

    public string? Optional(string name) => this[name].Trim() is { Length: > 0 } text ? text : null;

    public double? OptionalNumber(string name) => Read(name, PlainNumber.Parse, Translate("a number"));

    public double Number(string name) => Required(name, OptionalNumber(name));

    public int? OptionalWhole(string name) => Read(name, ParseWhole, Translate("a whole number"));

    public int Whole(string name) => Required(name, OptionalWhole(name));

    public DateOnly? OptionalDate(string name) => Read(name, ParseDate, Translate("a date"));

    public DateOnly Date(string name) => Required(name, OptionalDate(name));

    public DateTime? OptionalLocalTime(string name) => Read(name, ParseLocalTime, Translate("a date and a time"));

    public T? OptionalChoice<T>(string name)
        where T : struct, Enum => Read(name, Parse<T>, Translate("one of the list"));

    public T Choice<T>(string name)
        where T : struct, Enum => Required(name, OptionalChoice<T>(name));

    public bool Flag(string name) =>
        Required(
            name,
            Read<bool>(name, text => bool.TryParse(text, out var flag) ? flag : null, Translate("yes or no"))
        );

    public T[] Choices<T>(string name)
        where T : struct, Enum => All<T>(values[name]);

    private static DateTime? ParseLocalTime(string text)
    {
        string[] formats = ["yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss", "dd.MM.yyyy HH:mm"];
        var isTime = DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, default, out var time);
        return isTime && time.Year is > 1 and < 9999 ? time : null;
    }

    private static int? ParseWhole(string text)
    {
        var number = PlainNumber.Parse(text) ?? double.NaN;
        return double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number : null;
    }

    private static T[] All<T>(IEnumerable<string?> spelt)
        where T : struct, Enum => Array.FindAll(Enum.GetValues<T>(), value => spelt.Contains(Spell(value)));

    private T? Read<T>(string name, Func<string, T?> parse, Calculations.Text expected)
        where T : struct
    {
        var value = Optional(name) is { } text ? parse(text) : null;
        if (value is null && Optional(name) is { } typed)
        {
            var quoted = FaultList.Quote(typed);
            Faults.Add(InputCodes.Unreadable, name, Translate($"expected {expected}, not \"{quoted}\""));
        }

        return value;
    }

    private T Required<T>(string name, T? value)
        where T : struct
    {
        if (Optional(name) is null)
        {
            Faults.Missing(name);
        }

        return value ?? default;
    }
}
