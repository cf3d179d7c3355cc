using System.Globalization;
using System.Text.RegularExpressions;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Machines;

/// <summary>Reads Q-DAS (AQDEF): lines of K-fields, and lines of values with one measured piece each.</summary>
internal sealed partial class QdasReader
{
    public const char BetweenCharacteristics = '\u000F';
    public const char BetweenFields = '\u0014';

    private const int MostValues = 1_000_000;

    private static readonly int[] OfValue = [2, 4, 6, 9, 12, 14, 21];
    private static readonly int[] OfCharacteristic =
    [
        2001,
        2002,
        2004,
        2101,
        2110,
        2111,
        2112,
        2113,
        2120,
        2121,
        2142,
        2401,
    ];

    private readonly SortedDictionary<int, QdasCharacteristic> characteristics = [];
    private readonly Dictionary<int, (string Text, MachineLine Line)> forAll = [];
    private readonly Dictionary<int, (string Text, MachineLine Line)> forAllValues = [];
    private List<MachineDescription> ofPart = [];
    private string? partNumber;
    private string? testerOfPart;
    private int? declared;
    private int pieces;
    private int steps;

    public static bool IsOne(string text) =>
        Keyed().IsMatch(MachineLine.In(text).FirstOrDefault().Text ?? "")
        && text.Contains("K0100", StringComparison.Ordinal);

    public static List<MachineCharacteristic> Read(string text, List<Text> notes)
    {
        var reader = new QdasReader();
        foreach (var line in MachineLine.In(text))
        {
            reader.Take(line);
        }

        if (reader.declared != reader.characteristics.Count)
        {
            var cause = Translate(
                $"the field K0100 declares {reader.declared ?? 0} characteristics, but the file has "
                    + $"{reader.characteristics.Count}; export the file again"
            );
            throw new SheetRefusedException(JsonFile.Unreadable(cause));
        }

        var all = reader.characteristics.Values;
        notes.AddRange(
            all.Sum(one => one.Empty) is > 0 and var empty
                ? [Translate($"fields that are not read, because the file marks them as empty: {empty}")]
                : []
        );
        notes.AddRange(
            all.Any(one => one.HasCounts)
                ?
                [
                    Translate(
                        "counts of defects are not read from the file; enter them as counts of good and bad springs"
                    ),
                ]
                : []
        );
        return [.. reader.characteristics.Select(one => one.Value.Finish(one.Key))];
    }

    private static int? Whole(Group digits) =>
        digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : null;

    private void Take(MachineLine line)
    {
        if (Keyed().Match(line.Text) is not { Success: true, Groups: [_, var key, var index, var place] } field)
        {
            TakePiece(line);
            return;
        }

        var text = line.Text[field.Length..].Trim(' ', '\t');
        switch (Whole(key)!.Value)
        {
            case 100:
                declared = (int?)line.Figure(text);
                break;
            case 1001:
                ofPart = partNumber is null ? ofPart : [];
                partNumber = text == "" ? null : text;
                break;
            case 1201:
                testerOfPart = text == "" ? null : text;
                break;
            case var known when Whole(index) == 0:
                TakeForAll(known, text, line);
                break;
            case var known and (< 100 or (>= 2000 and < 3000)):
                foreach (var (step, part) in text.Split(BetweenCharacteristics).Index())
                {
                    TakeField(At((Whole(index) ?? 1) + step, line), known, part.Trim(), line, Whole(place));
                }

                break;
            default:
                ofPart.Add(new(line.Place, text));
                break;
        }
    }

    private void TakeForAll(int key, string text, MachineLine line)
    {
        if (OfCharacteristic.Contains(key))
        {
            forAll[key] = (text, line);
            Each(one => one.Describe(key, text, line, isForAll: true));
        }
        else if (OfValue.Contains(key))
        {
            forAllValues[key] = (text, line);
            Each(one => one.AddToValue(key, text, line));
        }
        else if (key == 1)
        {
            throw line.Refusal(Translate("one value cannot belong to every characteristic at once"));
        }
        else
        {
            ofPart.Add(new(line.Place, text));
        }
    }

    private void TakeField(QdasCharacteristic characteristic, int key, string text, MachineLine line, int? place)
    {
        Step(1);
        if (key == 1)
        {
            characteristic.BeginValue(line.Figure(text), place, line);
        }
        else if (key == 20)
        {
            characteristic.BeginCount(piece: null, line);
        }
        else if (OfValue.Contains(key))
        {
            characteristic.AddToValue(key, text, line, place);
        }
        else if (OfCharacteristic.Contains(key))
        {
            characteristic.Describe(key, text, line, isForAll: false);
        }
        else if (text.Any(char.IsLetter))
        {
            characteristic.Descriptions.Add(new(line.Place, text));
        }
    }

    private void TakePiece(MachineLine line)
    {
        pieces++;
        var text = line.Text.AsSpan().TrimEnd(BetweenCharacteristics);
        var index = 0;
        foreach (var part in text.Split(BetweenCharacteristics))
        {
            Step(1);
            if (!characteristics.TryGetValue(++index, out var characteristic))
            {
                throw line.Refusal(Translate("it has more values than there are characteristics"));
            }

            characteristic.AddValue(text[part], pieces, line);
        }
    }

    private QdasCharacteristic At(int index, MachineLine line)
    {
        if (characteristics.TryGetValue(index, out var known))
        {
            return known;
        }

        if (characteristics.Count >= SheetLimits.MaxColumns)
        {
            throw line.Refusal(
                Translate(
                    $"the file has more than {SheetLimits.MaxColumns} characteristics; split it into several files"
                )
            );
        }

        var added = new QdasCharacteristic(partNumber, testerOfPart, ofPart);
        foreach (var (key, field) in forAll)
        {
            added.Describe(key, field.Text, field.Line, isForAll: true);
        }

        // A batch or a date at the head of the file comes before any characteristic.
        foreach (var (key, field) in forAllValues)
        {
            added.AddToValue(key, field.Text, field.Line);
        }

        characteristics[index] = added;
        return added;
    }

    private void Each(Action<QdasCharacteristic> take)
    {
        Step(characteristics.Count);
        characteristics.Values.ToList().ForEach(take);
    }

    private void Step(int count)
    {
        steps += count;
        if (steps > MostValues)
        {
            throw new SheetRefusedException(
                new(
                    InputCodes.OutOfRange,
                    null,
                    Translate($"the file has more than {MostValues} fields; split it into several files")
                )
            );
        }
    }

    [GeneratedRegex(@"^K([0-9]{4})(?:/([0-9]{1,5}))?(?:/([0-9]{1,6}))?(?:[ \t]|$)")]
    private static partial Regex Keyed();
}
