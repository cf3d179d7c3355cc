using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Adopting;
using SpringQms.Quality.Cards;

namespace SpringQms.Documents.Adopting;

/// <summary>Reads the rows of one table of the settings with which a plant makes its parts.</summary>
internal sealed class KnownSettingsRows(SheetTable table, FaultList faults)
{
    private const string PartNumber = "partNumber";

    private readonly NumberCells numbers = new(table, key => key is not (PartNumber or "machine" or "furnace"));

    public static Vocabulary Vocabulary { get; } =
        new([
            .. Spellings(PartNumber, Terms.Say(PartNumber), Synonyms.Of(PartNumber)),
            .. KnownSettingsColumns.All.SelectMany(column =>
                Spellings(column.Key, column.Title, Synonyms.Of($"settings:{column.Key}"))
            ),
            .. Synonyms.Of("ordinal").Select(spelling => ("ordinal", spelling)),
        ]);

    /// <summary>A row without any setting is passed over, and leaves its part as it is.</summary>
    public List<PartSettings> Read()
    {
        List<PartSettings> parts = [];
        foreach (var row in table.Rows)
        {
            if (table.Overflow(row) is { } overflow)
            {
                faults.Add(overflow);
            }
            else if (SettingsIn(row) is var settings && settings != new KnownSettings())
            {
                var number = Words(row, PartNumber);
                Validate(row, number, settings);
                parts.Add(new(number ?? "", settings));
            }
        }

        return parts;
    }

    // A heading is also known without its unit of length or temperature, so that another unit is converted or refused.
    private static IEnumerable<(string Key, string Spelling)> Spellings(string key, Text title, string[] synonyms) =>
        from spelling in new[] { title.En, title.Ru }.Select(WithoutUnit).Concat(synonyms)
        select (key, spelling);

    private static string WithoutUnit(string title) => SheetUnit.Endings(title).FirstOrDefault().Before ?? title;

    private KnownSettings SettingsIn(SheetRow row) =>
        new()
        {
            Machine = Words(row, "machine"),
            MandrelDiameter = Figure(row, "mandrelDiameter", Unit.Length),
            LengthAsCoiled = Figure(row, "lengthAsCoiled", Unit.Length),
            CoilsToWind = Figure(row, "coilsToWind", Unit.Coils),
            Furnace = Words(row, "furnace"),
            Celsius = Figure(row, "celsius", Unit.Temperature),
            Minutes = Figure(row, "minutes", quantity: null),
        };

    private void Validate(SheetRow row, string? number, KnownSettings settings)
    {
        var own = new FaultList();
        if (number is null)
        {
            own.Missing(PartNumber);
        }

        settings.Validate(own);
        foreach (var fault in own)
        {
            var place = table.ColumnOf(fault.Field!) is { } column
                ? table.PlaceOf(row, column)
                : table.Sheet.RowAt(row.Number).Quoting(FieldNames.NameOf(fault.Field!).En);
            faults.Add(place.Fault(fault.Code, fault.Cause));
        }
    }

    private string? Words(SheetRow row, string key)
    {
        if (table.ColumnOf(key) is not { } column || row.At(column.Index) is not { IsPlaceholder: false } cell)
        {
            return null;
        }

        if (NumberCells.Damage(cell) is { } damage)
        {
            faults.Add(table.PlaceOf(row, column).Fault(InputCodes.Ambiguous, damage));
        }

        return cell.Text.ReplaceLineEndings(" ");
    }

    private Size? Figure(SheetRow row, string key, Unit? quantity)
    {
        List<SizePart> parts = [];
        foreach (var column in table.ByKey[key].OrderBy(column => column.Heading.Role))
        {
            if (row.At(column.Index) is { IsPlaceholder: false } cell)
            {
                var amount = numbers.Read(row, column, cell, quantity, otherwise: null);
                faults.AddRange(amount.Faults);
                if (amount.Value is { } read)
                {
                    // A time in any unit but minutes stays as it was typed, and is refused.
                    var figure = quantity is null ? new(WrittenSize.WithoutMinutes(cell.Text), null) : read;
                    parts.Add(new(column.Heading.Role, figure, () => table.PlaceOf(row, column)));
                }
            }
        }

        if (parts is [])
        {
            return null;
        }

        var joined = SizeCells.Join(parts, default);
        faults.AddRange(joined.Faults);
        return joined.Value is { } text ? new(text) : null;
    }
}
