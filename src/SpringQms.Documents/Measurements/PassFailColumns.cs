using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// The columns of the checks that pass or fail. Each sample's cell says in a word how it did, or gives its hand or
/// its error of form, which is compared with what is demanded.
/// </summary>
internal sealed class PassFailColumns(SheetTable table, MeasurementColumns known)
{
    private const string HandKey = "hand";

    public List<Column> Columns { get; } =
    [
        .. table.Columns.Where(column =>
            column.Heading.Role is ColumnRole.Value or ColumnRole.Reading
            && column.Heading.Keys.Any(known.PassFail.ContainsKey)
            && !column.Heading.Keys.Any(known.Quantities.ContainsKey)
        ),
    ];

    /// <summary>Its key and its names, alone or with a word such as "test" or "result".</summary>
    public static IEnumerable<string> Spellings(string key, Text name)
    {
        string[] names = [key, name.En, name.Ru, .. Synonyms.Of($"defect={key}"), .. Synonyms.Of($"measured:{key}")];
        return [.. names, .. from one in names from word in Synonyms.Of("checked") select $"{one} {word}"];
    }

    /// <summary>Whether a row has the result of a check. A signature may stand under "Surface" as well.</summary>
    public bool AreFilledIn(SheetRow row) =>
        Columns.Exists(column =>
            row.At(column.Index) is { IsPlaceholder: false } cell
            && (
                MeasurementColumns.IsOwnCheck(KeyOf(column))
                || cell.IsNumber
                || HandIn(cell.Text) is not null
                || InWords(column, cell) is not null
            )
        );

    /// <summary>
    /// A cell that does not say how the spring did refuses the sheet if the check is the plant's own. Other checks are
    /// often described in free words, so the sheet is read and a person answers for such a cell.
    /// </summary>
    /// <param name="limits">The table's rows that are no samples.</param>
    public SampleCheck? Read(LabelledRow one, Column column, List<LabelledRow> limits, SampleFindings findings)
    {
        if (one.Filled(column.Index) is not { } cell || Synonyms.Has("notMeasured", cell.Text))
        {
            return null;
        }

        var key = KeyOf(column);
        var headed = new HeadedCell(table.Sheet, cell, column.Title);
        var demand = limits
            .Where(row => row.Role is ColumnRole.Nominal or ColumnRole.Most or ColumnRole.Tolerance)
            .Select(row => row.Filled(column.Index)?.Text)
            .Append(column.Heading.Drawn)
            .OfType<string>()
            .ToList();
        var unit = column.Heading.Unit
            ?? SheetUnit.Find(limits.Find(row => row.HoldsUnits)?.Filled(column.Index)?.Text ?? "");
        var hasFailed = InWords(column, cell)
            ?? key switch
            {
                HandKey => IsOtherHand(cell.Text, demand),
                "squareness" or "parallelism" => IsOverLimit(cell, key, unit, demand),
                _ => null,
            };
        if (hasFailed is { } failed)
        {
            return new(key, failed, headed) { IsExtreme = one.IsExtreme || column.Heading.Extreme is not null };
        }

        var cause =
            cell.IsNumber && key is "squareness" or "parallelism"
                ? Translate(
                    "neither the card nor the sheet gives a limit for this value in this unit; write the "
                        + "limit, or write \"passed\" or \"failed\""
                )
                : Translate(
                    $"\"{FaultList.Quote(cell.Text)}\" does not say whether the spring is good; write "
                        + $"\"passed\" or \"failed\""
                );
        if (MeasurementColumns.IsOwnCheck(key))
        {
            findings.Faults.Add(headed.Place.Fault(InputCodes.Unreadable, cause));
        }
        else
        {
            findings.Differences.Add(headed.Place.Says(cause));
        }

        return null;
    }

    private static Hand? HandIn(string text) =>
        Enum.GetValues<Hand>().Cast<Hand?>().FirstOrDefault(hand => Synonyms.Has($"measured:hand={hand}", text));

    private string KeyOf(Column column) => column.Heading.Keys.First(known.PassFail.ContainsKey);

    private bool? InWords(Column column, Cell cell) => PassFailWords.HasFailed(cell.Text, KeyOf(column), column.Title);

    // Where neither the drawing nor the sheet demands a hand, only the usual right one passes unasked.
    private bool? IsOtherHand(string text, List<string> stated)
    {
        var demanded = known.Demands switch
        {
            { AllowsEitherHand: true } => Hand.Either,
            { IsLeftHanded: { } isLeft } => isLeft ? Hand.Left : Hand.Right,
            _ => stated.Select(HandIn).FirstOrDefault(hand => hand is not null),
        };
        return (HandIn(text), demanded) switch
        {
            (null or Hand.Either, _) or (Hand.Left, null) => null,
            (_, null or Hand.Either) => false,
            var (found, _) => found != demanded,
        };
    }

    /// <summary>The card's limit goes before the sheet's. It is in millimetres, so degrees need the sheet's.</summary>
    private bool? IsOverLimit(Cell cell, string key, SheetUnit? heading, List<string> stated)
    {
        var readings = CellFigures.Of(cell).Texts.Select(text => Measure(text, heading)).ToList();
        if (readings.Exists(reading => reading is null))
        {
            return null;
        }

        var (most, quantity) = readings.MaxBy(reading => reading!.Value.Size)!.Value;
        var ofCard = quantity == Unit.Length ? known.Demands?.Limits.ValueOf(key) : null;
        var ofSheet = stated
            .Select(text => Measure(text, heading))
            .FirstOrDefault(limit => limit?.Quantity == quantity);
        return (ofCard ?? ofSheet?.Size) is { } allowed ? Math.Round(most - allowed, 9) > 0 : null;
    }

    private static (double Size, Unit Quantity)? Measure(string text, SheetUnit? heading)
    {
        var (before, own) = SheetUnit.Endings(text).FirstOrDefault();
        var unit = own ?? heading ?? new(Unit.Length, default, 1);
        return SizeParser.Parse(before ?? text) is { Upper: >= 0 } size && size.OpenSide != OpenSide.Above
            ? (size.Upper * unit.Factor, unit.Quantity)
            : null;
    }
}
