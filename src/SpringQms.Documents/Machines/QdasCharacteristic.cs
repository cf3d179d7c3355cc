using System.Globalization;
using SpringQms.Calculations.Process;

namespace SpringQms.Documents.Machines;

/// <summary>The K-fields of one characteristic, and of each of its values, as they are gathered.</summary>
internal sealed class QdasCharacteristic(string? partNumber)
{
    private static readonly string[] Days = ["d.M.yyyy", "d.M.yy", "M/d/yyyy", "M/d/yy", "yyyy-M-d", "yy-M-d"];
    private static readonly string[] Times = ["H:m:s", "H:m", "%H", "h:m:stt", "h:mtt"];

    private readonly Dictionary<int, (MachineLine Line, string Text)> described = [];
    private readonly List<Value> values = [];

    public int Empty => values.Count(value => value.IsEmpty);

    /// <summary>Whether its values count defects instead of measuring.</summary>
    public bool IsAttribute => TextOf(2004) is "1" or "5" or "6";

    public bool HasCounts { get; private set; }

    /// <summary>
    /// A field that is given twice keeps its first text: programs misfile a later characteristic's under /1.
    /// </summary>
    public void Describe(int key, string text, MachineLine line, bool isForAll)
    {
        if (
            isForAll
            || !described.TryAdd(key, (line, text))
                && described[key].Line.Text.Contains("/0 ", StringComparison.Ordinal)
        )
        {
            described[key] = (line, text);
        }
    }

    /// <param name="piece">Null for the one after this characteristic's last.</param>
    public void BeginValue(double? reading, int? piece) =>
        values.Add(new(piece ?? (values.LastOrDefault()?.Piece ?? 0) + 1, reading));

    public void BeginCount(int? piece)
    {
        HasCounts = true;
        BeginValue(null, piece);
    }

    /// <param name="place">Which of its values, from 1; the latest unless given.</param>
    public void AddToValue(int key, string text, MachineLine line, int? place = null)
    {
        if (
            text == ""
            || (place is null ? values.LastOrDefault() : values.ElementAtOrDefault(place.Value - 1)) is not { } value
        )
        {
            return;
        }

        value.IsEmpty = key == 2 ? line.Figure(text) is 255 or 256 : value.IsEmpty;
        value.Origin = key switch
        {
            4 => Dated(value.Origin, text, line),
            6 => value.Origin with { Batch = text.TrimStart('#') is { Length: > 0 } batch ? batch : null },
            12 => value.Origin with { Gauge = text == "0" ? null : text },
            _ => value.Origin,
        };
    }

    public MachineCharacteristic Finish(int number)
    {
        var nominal = FigureOf(2101);
        var readings = values.Where(value => value is { Reading: not null, IsEmpty: false });
        return new(
            TextOf(2002) ?? TextOf(2001) ?? $"{number}",
            partNumber,
            TextOf(2142),
            nominal,
            Limit(2110, 2112, 2120),
            Limit(2111, 2113, 2121),
            [.. readings.Select(value => new MachineValue(value.Piece, value.Reading!.Value, value.Origin))]
        );

        double? Limit(int absolute, int allowance, int kind) =>
            TextOf(kind) != "0"
            && (FigureOf(absolute) ?? nominal + FigureOf(allowance)) is { } limit
            && double.IsFinite(limit)
                ? Math.Round(limit, 10)
                : null;
    }

    private static ValueOrigin Dated(ValueOrigin origin, string text, MachineLine line)
    {
        var hasTime = text.Count(sign => sign == '/') is 1 or 3 || text.Contains(' ', StringComparison.Ordinal);
        var cut = hasTime ? text.LastIndexOfAny(['/', ' ']) : text.Length;
        var isDay = DateOnly.TryParseExact(text[..cut], Days, CultureInfo.InvariantCulture, default, out var day);
        var isTime = TimeOnly.TryParseExact(
            text[cut..].TrimStart('/', ' '),
            Times,
            CultureInfo.InvariantCulture,
            default,
            out var time
        );
        if (!isDay || (hasTime && !isTime))
        {
            throw line.Refusal(Translate($"\"{FaultList.Quote(text)}\" is not a date and time"));
        }

        return origin with
        {
            On = day,
            At = hasTime ? time : null,
        };
    }

    private string? TextOf(int key) => described.GetValueOrDefault(key).Text is { Length: > 0 } text ? text : null;

    private double? FigureOf(int key) =>
        described.TryGetValue(key, out var field) ? field.Line.Figure(field.Text) : null;

    private sealed record Value(int Piece, double? Reading)
    {
        private static readonly ValueOrigin Unknown = new(null, null, null, null);

        public bool IsEmpty { get; set; }

        public ValueOrigin Origin { get; set; } = Unknown;
    }
}
