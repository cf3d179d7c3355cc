using SpringQms.Calculations.Units;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>Gives each figure of a table its unit, and finds the nominals and limits that the table states.</summary>
internal sealed class FigureCells(
    SheetTable table,
    MeasurementColumns known,
    ReadingColumns columns,
    List<LabelledRow> rows
)
{
    private const int MostStatedRows = 60;

    private readonly NumberCells numbers = new(table, known.Quantities.ContainsKey);
    private readonly LabelledRow? units = rows.Find(one => one.HoldsUnits);
    private readonly List<LabelledRow> nominals = rows.FindAll(one => one.Role == ColumnRole.Nominal);
    private readonly ILookup<string, SheetUnit?> unitsOfSize = columns
        .Figures.DistinctBy(column => (columns.KeyOf(column), column.Heading.Unit))
        .ToLookup(columns.KeyOf, column => column.Heading.Unit);

    /// <summary>The figure of one of the plant's own characteristics comes with a factor to the plant's unit.</summary>
    public Result<Amount> Read(LabelledRow one, Column column, Cell cell)
    {
        var key = columns.KeyOf(column);
        var faults = new FaultList();
        var otherwise = UnitFor(one, column, known.Quantities[key], faults);
        var amount = faults.Count > 0 ? faults : numbers.Read(one.Row, column, cell, known.Quantities[key], otherwise);
        return known.OwnOf(key) is { } own
            ? amount.Map(read => new Amount(own.WithoutOwnUnit(read.Text), own.Relative(read.Unit)))
            : amount;
    }

    /// <summary>The sheet's own nominals, limits and tolerances, from the first row that gives each.</summary>
    public ILookup<string, SizePart> Stated(List<Column> measured)
    {
        var inColumns =
            from column in columns.Figures.Except(measured)
            from one in rows.Where(one => one.IsSample && one.Row.At(column.Index) is not null).Take(1)
            select (one, column, column.Heading.Role);
        var inRows =
            from one in rows.Where(one => !one.IsSample).Take(MostStatedRows)
            where one.Role is not null
            from column in measured.DistinctBy(columns.KeyOf)
            select (one, column, Role: one.Role!.Value);
        var parts =
            from place in inColumns.Concat(inRows)
            let role = place.Role == ColumnRole.Nominal ? ColumnRole.Value : place.Role
            where role <= ColumnRole.Most
            let amount = ReadAs(role, place.one, place.column)
            where amount is not null
            select (
                Key: columns.KeyOf(place.column),
                Part: new SizePart(role, amount, () => table.PlaceOf(place.one.Row, place.column))
            );
        return parts.ToLookup(one => one.Key, one => one.Part);
    }

    /// <summary>The nominal that the sheet gives for a reading. A range has none.</summary>
    public (double Value, SheetUnit? Unit)? NominalOf(LabelledRow sample, Column column)
    {
        var beside =
            from other in columns.ByRole[(columns.KeyOf(column), ColumnRole.Nominal)]
            from one in rows.Where(one => one.Filled(other.Index) is not null).Take(1).Prepend(sample)
            select ReadAs(ColumnRole.Value, one, other);
        var above = nominals.Select(one => ReadAs(ColumnRole.Value, one, column));
        var drawn = column.Heading.Drawn is { } size ? new Amount(size, column.Heading.Unit) : null;
        var amount = beside.Concat(above).FirstOrDefault(one => one is not null) ?? drawn;
        return amount is not null && !SizeCells.IsRange(amount.Text) && SizeParser.Parse(amount.Text) is { } nominal
            ? (nominal.Nominal, amount.Unit)
            : null;
    }

    private Amount? ReadAs(ColumnRole role, LabelledRow one, Column column) =>
        one.Filled(column.Index) is { } cell
            ? Read(one, column with { Heading = column.Heading with { Role = role } }, cell).Value
            : null;

    /// <summary>
    /// The unit of a figure that has none: from a row of units, its own row, a column of the same size, or its nominal.
    /// </summary>
    private SheetUnit? UnitFor(LabelledRow one, Column column, Unit quantity, FaultList unreadable)
    {
        var key = columns.KeyOf(column);
        var own = known.OwnOf(key);
        if (units?.Filled(column.Index) is { } cell)
        {
            var unit = own?.IsOwnUnit(cell.Text) == true ? own.OwnUnit : SheetUnit.Find(cell.Text);
            if (unit is null && quantity != Unit.Coils && column.Heading.Unit is null)
            {
                var cause = Translate($"the unit \"{FaultList.Quote(cell.Text)}\" is not recognised");
                unreadable.Add(table.PlaceOf(units.Row, column).Fault(InputCodes.Unreadable, cause));
            }

            return unit;
        }

        var ofNominals = nominals
            .Take(MostStatedRows)
            .Select(nominal => nominal.Filled(column.Index))
            .Select(nominal => nominal is null ? null : SheetUnit.Endings(nominal.Value.Text).FirstOrDefault().Unit);
        var labelled = unitsOfSize[key]
            .Prepend(one.Unit)
            .Concat(ofNominals)
            .FirstOrDefault(unit => unit?.Quantity == quantity);
        var stated = numbers.StatedUnit(one.Row, unreadable);
        if (own is null)
        {
            return NumberCells.UnitFor(quantity, stated) ?? labelled;
        }

        // "Units: kgf" on a row says nothing of a thickness in µm.
        return (stated?.Quantity == quantity ? stated : labelled) ?? column.Heading.UnitAbove(quantity) ?? own.OwnUnit;
    }
}
