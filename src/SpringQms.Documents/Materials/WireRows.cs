using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Materials;

/// <summary>One size of a material, as a row gives it.</summary>
internal sealed record WireRow(Text Place, string Material, double Size, bool IsFlat, UnitSystem Units, PlantWire Wire)
{
    public PlantWire In(UnitSystem units) =>
        Wire with
        {
            TensileStrength = SizeParser
                .Parse(Wire.TensileStrength?.Text ?? "")
                ?.Times(Unit.Stress.Convert(1, Units, units))
                .ToRange(digits: 12),
        };
}

/// <summary>Reads the rows of one table of wires.</summary>
internal sealed class WireRows(SheetTable table, WireTableOptions options, FaultList faults)
{
    private const string Material = "material.designation";
    private const string Source = "source";
    private const string Strength = "material.tensileStrength";
    private const string Diameter = "wireDiameter";
    private const string Thickness = "thickness";

    /// <summary>A tolerance wider than this share of its size is taken for a range of sizes, and refused.</summary>
    private const double WidestTolerance = 0.3;

    private readonly NumberCells numbers = new(table, key => key is Diameter or Thickness or Strength);

    public static Vocabulary Vocabulary { get; } =
        new([
            .. new[] { Material, Strength, Diameter, Thickness, "units" }.SelectMany(key =>
                RegisterColumns.Spellings(RegisterColumns.ByKey[key].First()).Select(spelling => (key, spelling))
            ),
            .. new[] { Material, Diameter, Source }.SelectMany(key =>
                Synonyms.Of($"wires:{key}").Select(spelling => (key, spelling))
            ),
            .. Synonyms.Of("ordinal").Select(spelling => ("ordinal", spelling)),
        ]);

    public IEnumerable<WireRow> Read(List<Text> notes)
    {
        foreach (var row in table.Rows)
        {
            if (table.Overflow(row) is { } overflow)
            {
                faults.Add(overflow);
            }
            else if (IsRemark(row))
            {
                notes.Add(table.PassOver(row));
            }
            else if (Read(row) is { } read)
            {
                yield return read;
            }
        }
    }

    private bool IsRemark(SheetRow row) =>
        SheetTable.IsSummary(row.Cells[0])
        || !Filled(row, Diameter).Concat(Filled(row, Thickness)).Concat(Filled(row, Strength)).Any();

    private WireRow? Read(SheetRow row)
    {
        var place = table.Sheet.RowAt(row.Number);
        var before = faults.Count;
        var isFlat = Filled(row, Thickness).Any();
        var stated = numbers.StatedUnit(row, faults);
        var strengths = Parts(row, Strength, Unit.Stress, stated);
        var units = strengths
            .Select(part => part.Amount.Unit)
            .FirstOrDefault(unit => unit?.Quantity == Unit.Stress)
            ?.System
            ?? UnitSystem.Newton;
        var sizes = Parts(row, isFlat ? Thickness : Diameter, Unit.Length, stated);
        var name = Words(row, Material, options.Material);
        var source = Words(row, Source, options.Source);
        var wire = new PlantWire
        {
            Diameter = Joined(sizes, units),
            TensileStrength = Joined(strengths, units),
            Source = source,
        };
        if (faults.Count > before)
        {
            return null;
        }

        var size = SizeParser.Parse(wire.Diameter?.Text ?? "");
        if (FaultOf(row, sizes, size, wire, isFlat) is { } cause)
        {
            faults.Add(place.Fault(InputCodes.Ambiguous, cause));
            return null;
        }

        var own = new FaultList();
        new PlantMaterial
        {
            Name = name,
            Source = source,
            Units = units,
            Wires = [wire],
        }.Validate(own, "");
        faults.AddRange(
            own.Select(fault => place.Fault(fault.Code, FieldNames.NameOf(fault.Field ?? "").Says(fault.Cause)))
        );
        return own.Count > 0 ? null : new(place, name!, size!.Value.Nominal, isFlat, units, wire);
    }

    private Text? FaultOf(SheetRow row, List<SizePart> sizes, SizeValue? size, PlantWire wire, bool isFlat)
    {
        if (isFlat && Filled(row, Diameter).Any())
        {
            return Translate("give a diameter or a thickness, not both");
        }

        var isRange =
            sizes.Count > 0
            && (sizes.TrueForAll(part => part.Role != ColumnRole.Value) || SizeCells.IsRange(sizes[0].Amount.Text));
        if (isRange || size?.Tolerance?.Width > WidestTolerance * size?.Nominal)
        {
            return Translate(
                "a row is one size with its tolerance; for a range of sizes, give its smallest and its "
                    + "largest size in separate rows"
            );
        }

        return size is { Tolerance: null } && wire.TensileStrength is null
            ? Translate("the row gives neither a tolerance nor a strength")
            : null;
    }

    private IEnumerable<(Column Column, Cell Cell)> Filled(SheetRow row, string key)
    {
        foreach (var column in table.ByKey[key].OrderBy(column => column.Heading.Role))
        {
            if (row.At(column.Index) is { IsPlaceholder: false } cell)
            {
                yield return (column, cell);
            }
        }
    }

    private List<SizePart> Parts(SheetRow row, string key, Unit quantity, SheetUnit? stated)
    {
        var parts = new List<SizePart>();
        var unit = table.ColumnOf(key)?.Heading.Unit ?? NumberCells.UnitFor(quantity, stated);
        foreach (var (column, cell) in Filled(row, key))
        {
            var amount = numbers.Read(row, column, cell, quantity, unit);
            faults.AddRange(amount.Faults);
            if (amount.IsAccepted)
            {
                parts.Add(new(column.Heading.Role, amount.Value, () => table.PlaceOf(row, column)));
            }
        }

        return parts;
    }

    private Size? Joined(List<SizePart> parts, UnitSystem units)
    {
        if (parts is [])
        {
            return null;
        }

        var joined = SizeCells.Join(parts, units);
        faults.AddRange(joined.Faults);
        return joined.Value is { } text ? new(text) : null;
    }

    private string? Words(SheetRow row, string key, string? otherwise)
    {
        if (table.ColumnOf(key) is not { } column || row.At(column.Index) is not { IsPlaceholder: false } cell)
        {
            return otherwise;
        }

        if (NumberCells.Damage(cell) is { } damage)
        {
            faults.Add(table.PlaceOf(row, column).Fault(InputCodes.Ambiguous, damage));
        }

        return cell.Text.ReplaceLineEndings(" ");
    }
}
