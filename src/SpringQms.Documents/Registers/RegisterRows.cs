using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Registers;

/// <summary>Turns the rows of one table into drawings.</summary>
internal sealed class RegisterRows
{
    private readonly SheetTable table;
    private readonly Library library;
    private readonly TableReading reading;
    private readonly RegisterLines lines;
    private readonly List<Text> notes = [];

    /// <param name="given">What the user has said of the whole file, by the column's key.</param>
    public RegisterRows(RegisterTable found, IReadOnlyDictionary<string, string> given, Library library)
    {
        table = found.Table;
        this.library = library;
        reading = new(table, new(table, RegisterColumns.HoldsFigures), new(found.Titles, given), new(table));
        lines = new(table);
        Rows = [.. ReadRows()];
    }

    public IReadOnlyList<RegisterRow> Rows { get; }

    /// <summary>
    /// On what was passed over or taken from a title, and on stated figures that are not the calculated.
    /// </summary>
    public IEnumerable<Text> Notes => notes.Concat(reading.Shared.Notes());

    /// <summary>The faults that are the table's and no one row's, each once.</summary>
    public IReadOnlyList<Fault> Lacks => reading.Faults.OfTable;

    /// <summary>Whether some row names no method and was given the RTM.</summary>
    public bool HasAssumedMethod { get; private set; }

    private IEnumerable<RegisterRow> ReadRows()
    {
        var followsDrawing = false;
        foreach (var row in table.Rows)
        {
            var isRemark = lines.IsRemark(row);
            if (isRemark)
            {
                var cause = Translate("not read, because it is a title, a total or a remark and not a drawing");
                notes.Add(table.Sheet.RowAt(row.Number).Quoting(row.Cells[0].Text).Says(cause));
                reading.Shared.Enter(row, followsDrawing);
            }
            else
            {
                yield return Read(lines.Completed(row));
            }

            followsDrawing = !isRemark;
        }
    }

    private RegisterRow Read(SheetRow row)
    {
        var place = table.Sheet.RowAt(row.Number);
        var number = lines.NumberOf(row);
        if (table.Overflow(row) is { } overflow)
        {
            return new(place, number, overflow);
        }

        var faults = new FaultList();
        var cells = new DrawingCells(reading, row, faults);
        if (ReadKind(row, cells, faults) is not { } kind)
        {
            return new(place, number, faults);
        }

        cells.Read(kind);
        if (number is not null && RegisterLines.IsVariant(cells.Values.GetValueOrDefault("partNumber", "")))
        {
            cells.Values["partNumber"] = number;
        }

        var spare = new SpareSizes(kind, cells.Values);
        spare.Derive(cells.Figures);
        spare.TakeEndForm(reading.Shared);
        faults.AddRange(spare.KeepOneDiameter().Select(fault => reading.Faults.Locate(fault, row)));
        TakeShared(kind, cells.Values);
        var drawing = FieldSets.Drawing.Read(cells.Values, read => Calculator.Validate(read, library));
        var unread = faults.Select(fault => fault.Field).OfType<string>().Concat(cells.Unread).ToList();
        faults.AddRange(OwnFaults(drawing.Faults, unread).Select(fault => reading.Faults.Locate(fault, row)));
        var family = ReadFamily(row, faults);
        if (faults.Count > 0)
        {
            return new(place, number, faults);
        }

        notes.AddRange(StatedFigures.Differences(cells.Figures, drawing.Value!, library));
        return new(place, number, drawing) { Family = family };
    }

    // A cell that could not be read is not also reported as missing, nor are the modulus of a missing material and the
    // units of a missing load.
    private static IEnumerable<Fault> OwnFaults(IReadOnlyList<Fault> ofDrawing, List<string> unread)
    {
        var lacksMaterial = ofDrawing.Any(fault => fault.Field == WholeFile.MaterialKey);
        var mayLackLoad = unread is not [] || ofDrawing.Any(fault => fault.Field?.Contains(".working") == true);
        var lacksEndForm = unread.Exists(path => path.EndsWith(WholeFile.EndFormKey, StringComparison.Ordinal));
        return ofDrawing
            .Where(fault => !lacksEndForm || fault.Field?.Split('.') is not [.., "groundCoils" or "totalCoils"])
            .Where(fault => !unread.Exists(path => $"{path}.".StartsWith($"{fault.Field}.", StringComparison.Ordinal)))
            .Where(fault => !mayLackLoad || fault.Field != WholeFile.UnitsKey)
            .Where(fault =>
                !lacksMaterial || fault.Field is not ("material.shearModulus" or "material.elasticModulus")
            );
    }

    private void TakeShared(string kind, Dictionary<string, string> values)
    {
        var methods = Spring.KindNamed(kind)!.Methods;
        Take(WholeFile.MaterialKey);
        Take(WholeFile.MethodKey, spelt => methods.Any(method => ChoiceWords.Find("method", $"{method}") == spelt));
        if (methods.Count > 0)
        {
            Take(WholeFile.ClassKey);
        }

        // The RTM is the only method ever assumed. A disc must name its own, since the standards give different forces.
        HasAssumedMethod |= methods.Contains(Method.Rtm) && values.TryAdd(WholeFile.MethodKey, nameof(Method.Rtm));

        void Take(string key, Predicate<string>? fits = null)
        {
            if (!values.ContainsKey(key) && reading.Shared.Take(key, fits) is { } value)
            {
                values[key] = value;
            }
        }
    }

    private string? ReadKind(SheetRow row, DrawingCells cells, FaultList faults)
    {
        if (TwinColumns.Filled(table, row, RegisterColumns.Kind) is var (column, cell))
        {
            return cells.ReadWords(column, cell, RegisterColumns.KindField);
        }

        var kind = ChoiceWords.KindInName(lines.TextOf(row, "name") ?? "") ?? reading.Shared.Take(RegisterColumns.Kind);
        if (kind is null)
        {
            var missing = new Fault(
                InputCodes.Required,
                RegisterColumns.Kind,
                Translate("the kind of spring is required")
            );
            faults.Add(reading.Faults.Locate(missing, row));
        }

        return kind;
    }

    private string? ReadFamily(SheetRow row, FaultList faults)
    {
        if (TwinColumns.Filled(table, row, RegisterColumns.Family) is not var (column, cell))
        {
            return null;
        }

        var name = cell.Text.ReplaceLineEndings(" ").Replace('\t', ' ');
        var wrong = new FaultList();
        Identifier.Validate(RegisterColumns.Family, name, wrong);
        if (NumberCells.Damage(cell) is { } damage)
        {
            wrong.Add(InputCodes.Ambiguous, RegisterColumns.Family, damage);
        }

        faults.AddRange(wrong.Select(fault => table.PlaceOf(row, column).Fault(fault.Code, fault.Cause, fault.Field)));
        return name;
    }
}
