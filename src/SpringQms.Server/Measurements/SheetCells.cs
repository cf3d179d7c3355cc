using Microsoft.Extensions.Primitives;
using SpringQms.Calculations;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Sheets;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>Puts the readings of a measurement file into the cells of a grid.</summary>
internal static class SheetCells
{
    /// <summary>A note for each reading that the grid cannot take.</summary>
    public static IEnumerable<Text> MissingColumns(ReadingGrid grid, MeasurementSheet sheet) =>
        from reading in sheet.Readings
        where grid.ColumnOf(reading) is null
        select Translate($"The table has no column for {Glossary.NameOf(reading.Characteristic)}.");

    /// <summary>The text of each cell by its name, in the units that the file's loads are written in.</summary>
    public static Dictionary<string, string> Of(
        PageRequest request,
        ReadingGrid grid,
        SheetFile file,
        MeasurementSheet sheet
    )
    {
        var units = sheet.Readings.Select(reading => reading.Units).LastOrDefault(stated => stated is not null);
        var cells = new Dictionary<string, string> { [grid.UnitsField] = FormText.Format(units, Language.En) };
        foreach (var reading in sheet.Readings)
        {
            if (grid.ColumnOf(reading) is not { } column)
            {
                continue;
            }

            var factor = Unit.ConvertTo(column.In(units).Unit, 1, reading.Units ?? Unit.SystemOf(column.Unit));
            cells[grid.GaugeField(column.Key)] = reading.Gauge ?? "";
            foreach (var (index, value) in reading.Values.Index())
            {
                cells[grid.Cell(column.Key, index + 1)] = FormText.Format(value * factor, request.Words.Language);
            }
        }

        var asSent = new SentForm(
            new FormCollection(cells.ToDictionary(cell => cell.Key, cell => new StringValues(cell.Value)))
        );
        cells[SheetReceipt.Field] = SheetReceipt.Seal(request.Http, file.Source, grid.ReadCells(asSent), sheet);
        return cells;
    }
}
