using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Materials;

/// <summary>What a wire table's rows do not say themselves.</summary>
/// <param name="Material">The material of the rows that name none.</param>
/// <param name="Source">The source of the rows that name none.</param>
public sealed record WireTableOptions(string? Material = null, string? Source = null);

/// <summary>A plant's own table of wires or strips: one size a row, with its tolerance, its strength or both.</summary>
/// <param name="Materials">The rows, by material.</param>
/// <param name="Notes">The columns and rows that were not read.</param>
public sealed record WireTable(IReadOnlyList<PlantMaterial> Materials, IReadOnlyList<Text> Notes)
{
    /// <summary>Any faulty cell refuses the table.</summary>
    public static Result<WireTable> Read(SheetFile file, WireTableOptions options)
    {
        var notes = new List<Text>();
        var faults = new FaultList();
        var tables = file.ReadTables(WireRows.Vocabulary, notes);
        if (!tables.IsAccepted)
        {
            return new(tables.Faults);
        }

        var rows = tables.Value.SelectMany(table => new WireRows(table, options, faults).Read(notes)).ToList();
        var materials = rows.GroupBy(row => Identifier.Fold(row.Material))
            .Select(same => Gather([.. same], faults))
            .ToList();
        if (faults.Count == 0 && materials is [])
        {
            faults.Add(InputCodes.Required, null, Translate("the table has no rows"));
        }

        return faults.Count > 0 ? faults : new WireTable(materials, notes);
    }

    private static PlantMaterial Gather(WireRow[] rows, FaultList faults)
    {
        var first = rows[0];
        foreach (var twin in rows.GroupBy(row => row.Size).SelectMany(same => same.Skip(1)))
        {
            var cause = Translate("this material has this size in another row too");
            faults.Add(twin.Place.Fault(InputCodes.Duplicate, cause));
        }

        if (Array.Find(rows, row => row.IsFlat != first.IsFlat) is { } other)
        {
            var cause = Translate("one material cannot hold both wire and strip");
            faults.Add(other.Place.Fault(InputCodes.Contradiction, cause));
        }

        return new()
        {
            Name = first.Material,
            Source = first.Wire.Source,
            Units = first.Units,
            IsFlat = first.IsFlat ? true : null,
            Wires =
            [
                .. rows.Select(row =>
                    row.In(first.Units) with
                    {
                        Source = row.Wire.Source == first.Wire.Source ? null : row.Wire.Source,
                    }
                ),
            ],
        };
    }
}

/// <summary>A wire table, once it is in the catalogue.</summary>
/// <param name="Items">Its materials as they stand afterwards.</param>
/// <param name="Notes">The columns and rows that were not read.</param>
public sealed record ImportedWires(IReadOnlyList<CatalogueItem> Items, IReadOnlyList<Text> Notes);

public static class WireTableImport
{
    /// <summary>
    /// Adds the table's figures to the catalogue, all or nothing. The same table again changes nothing.
    /// </summary>
    public static async Task<Result<ImportedWires>> ImportWiresAsync(
        this Commands commands,
        SheetFile file,
        WireTableOptions options,
        Actor actor,
        CancellationToken cancellation
    )
    {
        var read = WireTable.Read(file, options);
        if (read.Value is not { } table)
        {
            return new(read.Faults);
        }

        var added = await commands.ExecuteAsync(new AddFigures(table.Materials), actor, file.Source, cancellation);
        return added.Map(figures => new ImportedWires(figures.Items, table.Notes));
    }
}
