using Microsoft.Extensions.Primitives;
using SpringQms.Calculations;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Pictures;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>An uploaded measurement file: its preview and, once nothing is in doubt, the cells of a grid.</summary>
public sealed record LoadedSheet(SheetForm? Form, IReadOnlyDictionary<string, string>? Cells, IReadOnlyList<Text> Notes)
{
    public Picture? Curve { get; init; }

    public static bool IsAskedFor(string action) => action is "sheet" or "map";

    public static async Task<LoadedSheet?> LoadAsync(PageRequest request, ReadingGrid grid, string partNumber)
    {
        var sent = request.Form;
        var options = new MeasurementOptions(partNumber, sent.Optional("gauge"), sent.OptionalNumber("zeroAt"));
        if (await SheetForm.FileAsync(sent) is not { } upload || sent.Faults.Count > 0)
        {
            return null;
        }

        var found = await MeasurementSheet.MappedAsync(
            request.Store,
            new(upload, options),
            grid.Verification,
            request.Http.RequestAborted
        );
        if (request.Accept(found) is not var (file, mapped))
        {
            return null;
        }

        var layout = options.ZeroAt is null ? MeasurementSheet.LayoutOf(file, grid.Verification, partNumber) : null;
        var form = layout is null ? null : new SheetForm(file, [layout], MeasurementSheet.FieldsOf(grid.Verification));
        if (request.Accept(MeasurementSheet.Read(file, grid.Verification, mapped)) is not { } sheet)
        {
            return new(form, null, []);
        }

        await (form?.SaveAsync(request, SheetPurpose.Measurements, partNumber) ?? Task.CompletedTask);
        if (form?.IsAcknowledged(sent) == false)
        {
            return new(
                form,
                null,
                [Translate("The table is filled once the unread numbers are assigned or acknowledged.")]
            );
        }

        var offGrid = sheet
            .Readings.Where(reading => grid.ColumnOf(reading) is null)
            .Select(reading => Translate($"The table has no column for {Glossary.NameOf(reading.Characteristic)}."));
        return new(form, CellsOf(request, grid, file, sheet), [.. sheet.Notes, .. offGrid])
        {
            Curve = sheet.Curve is null ? null : LoadChart.Of(grid.Verification, request.Words, sheet.Curve),
        };
    }

    /// <summary>In the units that the sheet's loads are written in.</summary>
    private static Dictionary<string, string> CellsOf(
        PageRequest request,
        ReadingGrid grid,
        SheetFile file,
        MeasurementSheet sheet
    )
    {
        var units = sheet.Readings.Select(reading => reading.Units).LastOrDefault(stated => stated is not null);
        var cells = new Dictionary<string, string>
        {
            [grid.UnitsField] = units is { } stated ? SentForm.Spell(stated) : "",
        };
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
                cells[grid.Cell(column.Key, index + 1)] = value is { } read
                    ? Figures.Exact(read * factor)[request.Words.Language]
                    : "";
            }
        }

        var asSent = new SentForm(
            new FormCollection(cells.ToDictionary(cell => cell.Key, cell => new StringValues(cell.Value)))
        );
        cells[SheetReceipt.Field] = SheetReceipt.Seal(request.Http, file.Source, grid.Read(asSent), sheet);
        return cells;
    }
}
