using System.Globalization;
using SpringQms.Calculations.Process;

namespace SpringQms.Documents.Machines;

/// <summary>The K-fields of one characteristic, and of each of its values, as they are gathered.</summary>
internal sealed class QdasCharacteristic(string? partNumber, string? testerOfPart, List<MachineDescription> ofPart)
{
    private const int MostFields = 16;

    // The K-fields that follow a value on a line of values, in order.
    private static readonly int[] Positions = [2, 4, 5, 6, 7, 8, 10, 11, 12];

    private static readonly string[] Days = ["d.M.yyyy", "d.M.yy", "M/d/yyyy", "M/d/yy", "yyyy-M-d", "yy-M-d"];
    private static readonly string[] Times = ["H:m:s", "H:m", "%H", "h:m:stt", "h:mtt"];

    private readonly Dictionary<int, (MachineLine Line, string Text)> described = [];
    private readonly List<Value> values = [];

    // What the file says before the first value holds for every value that does not say otherwise.
    private ValueOrigin usual = new(null, null, null, null);

    private string latestBatch = "";

    public List<MachineDescription> Descriptions { get; } = [];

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
    public void BeginValue(double? reading, int? piece, MachineLine line) =>
        values.Add(new(piece ?? (values.LastOrDefault()?.Piece ?? 0) + 1, reading, line.Number) { Origin = usual });

    public void BeginCount(int? piece, MachineLine line)
    {
        HasCounts = true;
        BeginValue(null, piece, line);
    }

    /// <summary>Takes its part of a line of values: a value or a count, and the fields that follow it.</summary>
    public void AddValue(ReadOnlySpan<char> text, int piece, MachineLine line)
    {
        Span<Range> fields = stackalloc Range[MostFields];
        var count = text.Split(fields, QdasReader.BetweenFields, StringSplitOptions.TrimEntries);

        // A count is its sample's size, its defects and an unused field. Some programs write plain values instead.
        var isCount = IsAttribute && count > 1 && !text[fields[1]].IsEmpty;
        if (isCount)
        {
            BeginCount(piece, line);
            AddToValue(21, text[fields[1]], line);
        }
        else
        {
            BeginValue(line.Figure(text[fields[0]]), piece, line);
        }

        var first = isCount ? 3 : 1;
        for (var at = 0; at < Math.Min(Positions.Length, count - first); at++)
        {
            AddToValue(Positions[at], text[fields[first + at]], line);
        }
    }

    /// <param name="place">Which of its values, from 1; the latest unless given.</param>
    public void AddToValue(int key, ReadOnlySpan<char> text, MachineLine line, int? place = null)
    {
        var value = place is null ? values.LastOrDefault() : values.ElementAtOrDefault(place.Value - 1);
        if (text.IsEmpty)
        {
            return;
        }

        if (value is null)
        {
            usual = values is [] ? With(usual, key, text, line) : usual;
            return;
        }

        value.Attribute = key == 2 ? line.Figure(text) ?? 0 : value.Attribute;
        value.Words = key == 9 ? text.ToString() : value.Words;
        value.Defects = key == 21 ? line.Figure(text) ?? 0 : value.Defects;
        value.Origin = Shared(With(value.Origin, key, text, line));
    }

    public MachineCharacteristic Finish(int number)
    {
        var nominal = FigureOf(2101);
        var readings = values.Where(value => value is { Reading: not null, Attribute: 0 });
        return new(
            TextOf(2002) ?? TextOf(2001) ?? $"{number}",
            partNumber,
            TextOf(2142),
            nominal,
            Limit(2110, 2112, 2120),
            Limit(2111, 2113, 2121),
            [.. readings.Select(value => new MachineValue(value.Piece, value.Reading!.Value, value.Origin))]
        )
        {
            Remarks = [.. values.SelectMany(value => value.Remarks())],
            Descriptions = Descriptions,
            PartDescriptions = ofPart,
            DescribedGauge = TextOf(2401) ?? testerOfPart,
        };

        double? Limit(int absolute, int allowance, int kind) =>
            TextOf(kind) != "0"
            && (FigureOf(absolute) ?? nominal + FigureOf(allowance)) is { } limit
            && double.IsFinite(limit)
                ? Math.Round(limit, 10)
                : null;
    }

    // Values that follow each other mostly have the same batch, and often the same time, so they share one origin.
    private ValueOrigin Shared(ValueOrigin origin) =>
        values is [.., var before, _] && before.Origin == origin ? before.Origin : origin;

    private ValueOrigin With(ValueOrigin origin, int key, ReadOnlySpan<char> text, MachineLine line) =>
        key switch
        {
            4 => Dated(origin, text, line),
            6 => origin with { Batch = BatchIn(text) },
            12 => origin with { Gauge = text is "0" ? null : text.ToString() },
            14 => origin with { Sample = text.ToString() },
            _ => origin,
        };

    private string? BatchIn(ReadOnlySpan<char> text)
    {
        var number = text.TrimStart('#').Trim();
        latestBatch = number.SequenceEqual(latestBatch) ? latestBatch : number.ToString();
        return number.IsEmpty ? null : latestBatch;
    }

    private static ValueOrigin Dated(ValueOrigin origin, ReadOnlySpan<char> text, MachineLine line)
    {
        var hasTime = text.Count('/') is 1 or 3 || text.Contains(' ');
        var cut = hasTime ? text.LastIndexOfAny('/', ' ') : text.Length;
        var isDay = DateOnly.TryParseExact(text[..cut], Days, CultureInfo.InvariantCulture, default, out var day);
        var isTime = TimeOnly.TryParseExact(
            text[cut..].TrimStart("/ "),
            Times,
            CultureInfo.InvariantCulture,
            default,
            out var time
        );
        if (!isDay || (hasTime && !isTime))
        {
            throw line.Refusal(Translate($"\"{FaultList.Quote(text.ToString())}\" is not a date and time"));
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

    private sealed record Value(int Piece, double? Reading, int Line)
    {
        /// <summary>
        /// K0002. Q-DAS defines 0 as valid, 129 as invalid, 255 as a placeholder, 256 as deleted, and 290 as not
        /// plausible, and calculates only with the first.
        /// </summary>
        public double Attribute { get; set; }

        public string? Words { get; set; }

        public double Defects { get; set; }

        public required ValueOrigin Origin { get; set; }

        public bool IsEmpty => Attribute is 255 or 256;

        public IEnumerable<MachineRemark> Remarks() =>
            (Attribute, Defects, Words) switch
            {
                _ when IsEmpty => [],
                (129 or 290, _, _) => [Remark(MarkKind.Invalid, PlainText.Of(Attribute))],
                (not 0, _, _) => [Remark(MarkKind.UnknownMark, PlainText.Of(Attribute))],
                (_, > 0, _) => [Remark(MarkKind.Defects, PlainText.Of(Defects))],
                (_, _, { } words) => [Remark(MarkKind.Words, words)],
                _ => [],
            };

        private MachineRemark Remark(MarkKind kind, string? text) =>
            new(Piece, Origin, MachineLine.PlaceOf(Line), kind, text ?? "");
    }
}
