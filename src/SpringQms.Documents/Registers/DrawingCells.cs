using System.Text.RegularExpressions;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Registers;

/// <summary>What the rows of one table are read with.</summary>
internal sealed record TableReading(SheetTable Table, NumberCells Numbers, SharedValues Shared, RowFaults Faults);

/// <summary>Reads the cells of one row as the text of a drawing's fields.</summary>
internal sealed partial class DrawingCells(TableReading reading, SheetRow row, FaultList faults)
{
    private readonly SheetTable table = reading.Table;
    private readonly Dictionary<Field, List<SizePart>> sizes = [];

    /// <summary>By the field's path.</summary>
    public Dictionary<string, string> Values { get; } = [];

    /// <summary>The lengths that the row states although they follow from the others.</summary>
    public List<StatedFigure> Figures { get; } = [];

    /// <summary>The paths of the fields that lack a unit, whose shared fault may name another kind's path.</summary>
    public List<string> Unread { get; } = [];

    public void Read(string kind)
    {
        var stated = reading.Numbers.StatedUnit(row, faults);
        var seen = new Dictionary<(string Path, ColumnRole Role), Column>();

        // A size comes before its tolerance, which takes its unit.
        foreach (
            var column in table.Columns.Where(IsOfDrawing).OrderBy(column => column.Heading.Role != ColumnRole.Value)
        )
        {
            if (row.At(column.Index) is not { } cell || (cell.IsPlaceholder && column.Heading.Keys is not ["name"]))
            {
                continue;
            }

            var role = column.Heading.Role;
            var field = column
                .Heading.Keys.Select(key => RegisterColumns.FieldOf(kind, key))
                .FirstOrDefault(one => one is not null);
            if (field is null && CalculatedKey(column, kind) is { } key)
            {
                ReadFigure(column, cell, key, stated);
            }
            else if (field is null || (field.Kind != FieldKind.Size && role != ColumnRole.Value))
            {
                RefuseUnlessIdle(column, cell);
            }
            else if (!seen.TryAdd((field.Path, role), column))
            {
                RefuseUnlessSame(seen[(field.Path, role)], column, field);
            }
            else if (field.Kind is FieldKind.Size or FieldKind.Number or FieldKind.Whole)
            {
                ReadSize(column, cell, field, seen.GetValueOrDefault((field.Path, ColumnRole.Value)), stated);
            }
            else if (ReadWords(column, cell, field) is { } words)
            {
                Values[field.Path] = words;
            }
        }

        JoinSizes(stated is not null && SheetUnit.DependsOnSystem(stated.Quantity) ? stated.System : UnitsOfSizes());
    }

    /// <summary>Null, with a fault, if the cell cannot be read.</summary>
    public string? ReadWords(Column column, Cell cell, Field field)
    {
        if (DamageOf(cell, field) is { } damage)
        {
            Refuse(column, InputCodes.Ambiguous, damage, field.Path);
            return null;
        }

        if (field.Choices is [])
        {
            return field.HasLines ? cell.Text : cell.Text.ReplaceLineEndings(" ").Replace('\t', ' ');
        }

        var value = ChoiceWords.Find(RegisterColumns.KeyOf(field), cell.Text);
        if (value is null)
        {
            Refuse(column, InputCodes.Unreadable, ChoiceWords.Expected(field), field.Path);
        }

        return value;
    }

    private static Text? DamageOf(Cell cell, Field field)
    {
        if (field.Path == "partNumber" && Exponent().IsMatch(cell.Text))
        {
            return Translate("the spreadsheet has rounded the number; format the cell as text and type it again");
        }

        return RegisterLines.IsDitto(cell)
            ? Translate("it has a ditto mark, but the cell above is empty; write the value")
            : NumberCells.Damage(cell);
    }

    private static bool IsOfDrawing(Column column) =>
        column.Heading.Keys is not ([RegisterColumns.Kind] or [RegisterColumns.Family] or ["units"] or ["ordinal"]);

    // A spring that is drawn by its lengths may have its deflections beside them.
    private static string? CalculatedKey(Column column, string kind) =>
        column.Heading.Keys.FirstOrDefault(key =>
            RegisterColumns.Calculated.Contains(key)
            || (
                column.Heading.Role == ColumnRole.Value
                && key.Split('.') is [var point, "deflection"]
                && RegisterColumns.FieldOf(kind, $"{point}.length") is not null
            )
        );

    private void Refuse(Column column, string code, Text cause, string? field = null) =>
        faults.Add(table.PlaceOf(row, column).Fault(code, cause, field));

    // A register of several kinds has a zero where a figure does not apply, and all of a spring's coils may be active.
    private void RefuseUnlessIdle(Column column, Cell cell)
    {
        var number = PlainNumber.Parse(cell.Text);
        var active = PlainNumber.Parse(table.CellOf(row, "activeCoils")?.Text);
        if (number != 0 && !(column.Heading.Keys is ["totalCoils"] && number is not null && number == active))
        {
            Refuse(
                column,
                InputCodes.UnknownField,
                Translate("this kind of spring has no such figure; leave the cell empty")
            );
        }
    }

    private void RefuseUnlessSame(Column first, Column column, Field field)
    {
        if (!TwinColumns.Agree(row, first, column))
        {
            Refuse(
                column,
                InputCodes.Duplicate,
                Translate("another column gives this value too; keep only one of the two"),
                field.Path
            );
        }
    }

    private void ReadFigure(Column column, Cell cell, string key, SheetUnit? stated)
    {
        if (column.Heading.Role != ColumnRole.Value)
        {
            return;
        }

        var place = table.PlaceOf(row, column);
        var amount = reading.Numbers.Read(row, column, cell, Unit.Length, NumberCells.UnitFor(Unit.Length, stated));
        var givesSize = key == RegisterColumns.ConeHeight || !RegisterColumns.Calculated.Contains(key);
        if (SizeParser.Parse(amount.Value?.Text ?? "") is { } size && (size.Tolerance is null || !givesSize))
        {
            Figures.Add(new(key, size.Nominal * (amount.Value!.Unit?.Factor ?? 1), place));
        }
        else
        {
            faults.AddRange(amount.IsAccepted ? [SizeCells.Unreadable(place, cell.Text)] : amount.Faults);
        }
    }

    /// <param name="ofValue">The column in which the row has the size itself.</param>
    private void ReadSize(Column column, Cell cell, Field field, Column? ofValue, SheetUnit? stated)
    {
        var ofSize = ofValue?.Heading.Unit ?? sizes.GetValueOrDefault(field)?.Find(IsValue)?.Amount.Unit;
        var ofHeading = table.ColumnOf(RegisterColumns.KeyOf(field))?.Heading.Unit;
        var unit = column == ofValue ? null : (ofValue is null ? ofHeading : ofSize);
        unit ??= NumberCells.UnitFor(field.Unit, stated);
        var amount = reading.Numbers.Read(row, column, cell, field.Unit, unit);
        if (!amount.IsAccepted && unit is null && field.Unit is { } quantity && SheetUnit.DependsOnSystem(quantity))
        {
            amount = WithSharedUnits(column, cell, field, amount.Faults[0]);
        }

        faults.AddRange(amount.Faults.Select(fault => fault.Field is null ? fault with { Field = field.Path } : fault));
        if (amount.IsAccepted)
        {
            sizes.TryAdd(field, []);
            sizes[field].Add(new(column.Heading.Role, amount.Value, () => table.PlaceOf(row, column)));
        }

        static bool IsValue(SizePart part) => part.Role == ColumnRole.Value;
    }

    // If any unit would make the cell readable, then a unit is all that it lacks.
    private Result<Amount> WithSharedUnits(Column column, Cell cell, Field field, Fault fault)
    {
        if (!ReadIn(UnitSystem.Newton).IsAccepted)
        {
            return fault;
        }

        if (SharedUnits() is { } system)
        {
            return ReadIn(system);
        }

        Unread.Add(field.Path);
        return reading.Faults.OfColumn(column, fault with { Field = field.Path });

        Result<Amount> ReadIn(UnitSystem units) =>
            reading.Numbers.Read(row, column, cell, field.Unit, new(field.Unit!, units, 1));
    }

    private UnitSystem? SharedUnits() =>
        reading.Shared.Take(WholeFile.UnitsKey) is { } units ? Enum.Parse<UnitSystem>(units, ignoreCase: true) : null;

    private void JoinSizes(UnitSystem? ofRow)
    {
        var units = ofRow ?? SharedUnits();
        foreach (var (field, parts) in sizes.Where(size => !faults.Any(fault => fault.Field == size.Key.Path)))
        {
            var joined = SizeCells.Join(parts, units ?? default);
            faults.AddRange(joined.Faults.Select(fault => fault with { Field = field.Path }));
            Values[field.Path] = joined.Value ?? "";
        }

        Values[WholeFile.UnitsKey] = units?.ToString() ?? "";
    }

    // The units of the working load, or else of another load, a stress or any heading. This fixed order makes the
    // result independent of the order of the columns.
    private UnitSystem? UnitsOfSizes() =>
        sizes
            .OrderBy(size => size.Key.Unit == Unit.Stress)
            .ThenByDescending(size => size.Key.Path, StringComparer.Ordinal)
            .SelectMany(size => size.Value.OrderBy(part => part.Role))
            .Select(part => part.Amount.Unit)
            .Concat(
                table
                    .Columns.OrderByDescending(column => column.Heading.Keys[0], StringComparer.Ordinal)
                    .Select(column => column.Heading.Unit)
            )
            .FirstOrDefault(unit => unit is not null && SheetUnit.DependsOnSystem(unit.Quantity))
            ?.System;

    [GeneratedRegex(@"^\d[.,]\d+E\+\d\d$")]
    private static partial Regex Exponent();
}
