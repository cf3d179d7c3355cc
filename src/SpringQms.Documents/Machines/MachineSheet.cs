using SpringQms.Calculations.Process;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Parts;

namespace SpringQms.Documents.Machines;

/// <summary>
/// A measuring machine's file as a sheet, with a column for each characteristic and a row for each spring. It can then
/// be read and mapped like a spreadsheet.
/// </summary>
internal sealed record MachineSheet(
    Sheet Sheet,
    IReadOnlyList<MachineCharacteristic> Characteristics,
    IReadOnlyList<Text> Differences
)
{
    /// <summary>Of a file with several parts, only this part's characteristics are taken.</summary>
    public static Result<MachineSheet> Of(MeasurementFile file, string? partNumber)
    {
        var named = file.Characteristics.Select(one => one.PartNumber).OfType<string>().Distinct().ToList();
        var own = named.Find(number => Part.IdOf(number) == Part.IdOf(partNumber ?? ""));
        var others = string.Join(", ", named.Take(5).Select(FaultList.Quote));
        if (own is null && named.Count > 1)
        {
            return JsonFile.Unreadable(Translate($"the file holds several parts, and none is this one: {others}"));
        }

        var kept = file.Characteristics.Where(one => own is null || one.PartNumber == own).ToList();
        if (
            kept.Count >= SheetLimits.MaxColumns
            || kept.SelectMany(one => one.Entries).DistinctBy(entry => entry.Piece).Count() > Samples.MaxValues
        )
        {
            return new Fault(
                InputCodes.OutOfRange,
                null,
                Translate($"the file has more than {Samples.MaxValues} samples, or too many characteristics")
            );
        }

        if (kept.Find(one => one.Entries.DistinctBy(entry => entry.Piece).Count() < one.Entries.Count) is { } twice)
        {
            return JsonFile.Unreadable(Translate($"\"{FaultList.Quote(twice.Name)}\" has two values for one piece"));
        }

        Text[] differences =
            own is null && named is [_] && partNumber is not null
                ? [Translate($"the file names another part: {others}")]
                : [];
        return new MachineSheet(new(null, RowsOf(kept)) { IsOfMachine = true }, kept, differences);
    }

    private static List<SheetRow> RowsOf(List<MachineCharacteristic> kept)
    {
        var rows = new List<SheetRow>();
        Add("Sample", kept.Select(one => one.Name));
        Add("Nominal", kept.Select(one => PlainText.Of(one.Nominal)));
        Add("Min", kept.Select(one => PlainText.Of(one.Lower)));
        Add("Max", kept.Select(one => PlainText.Of(one.Upper)));
        Add("Units", kept.Select(one => one.Unit));
        var values = kept.ConvertAll(one =>
            one.Entries.ToDictionary(entry => entry.Piece, entry => (double?)entry.Value)
        );
        foreach (var piece in values.SelectMany(one => one.Keys).Distinct().Order())
        {
            Add($"{piece}", values.Select(one => PlainText.Of(one.GetValueOrDefault(piece))));
        }

        return rows;

        void Add(string label, IEnumerable<string?> texts)
        {
            var number = rows.Count + 1;
            var cells = texts
                .Prepend(label)
                .Select((text, column) => new Cell(number, column, text ?? ""))
                .Where(cell => cell.Text.Length > 0)
                .Select(cell => number > 1 && cell.IsNumber ? cell with { Kind = CellKind.Number } : cell);
            rows.Add(new(number, [.. cells]));
        }
    }
}
