using SpringQms.Calculations.Process;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Machines;

/// <summary>
/// A measuring machine's file as a sheet, with a column for each characteristic and a row for each spring. It can then
/// be read and mapped like a spreadsheet.
/// </summary>
internal sealed record MachineSheet(Sheet Sheet, IReadOnlyList<MachineCharacteristic> Characteristics)
{
    public static Result<MachineSheet> Of(List<MachineCharacteristic> kept)
    {
        if (
            kept.Count >= SheetLimits.MaxColumns
            || kept.SelectMany(one => one.Entries).DistinctBy(entry => entry.Piece).Count() > Samples.MaxValues
        )
        {
            return new Fault(
                InputCodes.OutOfRange,
                null,
                Translate(
                    $"the file has more than {Samples.MaxValues} springs, or too many characteristics; "
                        + $"split it into several files"
                )
            );
        }

        if (kept.Find(one => one.Entries.DistinctBy(entry => entry.Piece).Count() < one.Entries.Count) is { } twice)
        {
            return JsonFile.Unreadable(Translate($"\"{FaultList.Quote(twice.Name)}\" has two values for one spring"));
        }

        return new MachineSheet(new(null, RowsOf(kept)) { IsOfMachine = true }, kept);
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
