using Microsoft.Extensions.Primitives;
using SpringQms.Calculations;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Measurements;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>A measurement sheet as the cells of a grid, with notes on what was not read.</summary>
public sealed record LoadedSheet(IReadOnlyDictionary<string, string> Cells, IReadOnlyList<Text> Notes);

/// <summary>
/// A table of readings on a form: a row a sample, a column a characteristic. Its name is the command's field.
/// </summary>
public sealed record ReadingGrid(string Name, Verification Verification, Occasion Occasion)
{
    public const int UsualRows = 5;

    public IEnumerable<Characteristic> Columns => Verification.Characteristics.Where(column => column.ChangeOf is null);

    public string UnitsField => $"{Name}.units";

    public string Cell(string key, int row) => $"{Name}.{row}.{key}";

    public string GaugeField(string key) => $"{Name}.gauge.{key}";

    /// <summary>The rows up to the last that holds anything.</summary>
    public int RowsOf(IReadOnlyDictionary<string, string> cells) =>
        Enumerable
            .Range(1, Samples.MaxValues)
            .LastOrDefault(row =>
                Columns.Any(column => !string.IsNullOrWhiteSpace(cells.GetValueOrDefault(Cell(column.Key, row))))
            );

    /// <summary>The uploaded sheet, in the units that its loads are written in.</summary>
    public async Task<LoadedSheet?> LoadAsync(PageRequest request)
    {
        if (
            await request.Form.SheetAsync() is not { } file
            || request.Accept(MeasurementSheet.Read(file, Verification)) is not { } sheet
        )
        {
            return null;
        }

        var units = sheet.Readings.Select(reading => reading.Units).LastOrDefault(stated => stated is not null);
        var notes = sheet.Notes.ToList();
        var cells = new Dictionary<string, string> { [UnitsField] = units is { } stated ? SentForm.Spell(stated) : "" };
        foreach (var reading in sheet.Readings)
        {
            var key = Samples.KeyOf(reading.Characteristic);
            if (Columns.FirstOrDefault(column => column.Key == key) is not { } column)
            {
                notes.Add(Translate($"The table has no column for {Glossary.NameOf(key)}."));
                continue;
            }

            var factor = Unit.ConvertTo(column.In(units).Unit, 1, reading.Units ?? Unit.SystemOf(column.Unit));
            cells[GaugeField(key)] = reading.Gauge ?? "";
            foreach (var (index, value) in reading.Values.Index())
            {
                cells[Cell(key, index + 1)] = value is { } read
                    ? Figures.Exact(read * factor)[request.Words.Language]
                    : "";
            }
        }

        var asSent = new SentForm(
            new FormCollection(cells.ToDictionary(cell => cell.Key, cell => new StringValues(cell.Value)))
        );
        cells[SheetReceipt.Field] = SheetReceipt.Seal(request.Http, file.Source, Read(asSent));
        return new(cells, notes);
    }

    public Reading[] Read(SentForm form)
    {
        var rows = RowsOf(form.Values);
        var units = form.OptionalChoice<UnitSystem>(UnitsField);
        return
        [
            .. from column in Columns
            let values = Enumerable.Range(1, rows).Select(row => form.OptionalNumber(Cell(column.Key, row))).ToList()
            where values.Exists(value => value is not null)
            select new Reading(column.Key, values, units, form.Optional(GaugeField(column.Key))),
        ];
    }
}
