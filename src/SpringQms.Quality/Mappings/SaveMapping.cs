using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Mappings;

/// <summary>Saves how a kind of file is read, in place of any mapping of that name.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Purpose">The files that it is for.</param>
/// <param name="Columns">A file with all these headings is read by it. None retires it.</param>
/// <param name="PartNumber">The one part that it is for; all unless stated.</param>
/// <param name="Gauge">The gauge of every reading, in place of any that the file names.</param>
public sealed record SaveMapping(
    string Name,
    SheetPurpose Purpose,
    IReadOnlyList<ColumnChoice> Columns,
    string? PartNumber = null,
    string? Gauge = null
) : StreamCommand<SheetMapping>
{
    private const int MostColumns = 1000;

    /// <summary>The values that the import page offers for a whole register of this layout.</summary>
    public IReadOnlyList<WholeFileValue>? WholeFile { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override Task<Result<SheetMapping>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<SheetMapping>(SheetMapping.IdOf(Name), Version, _ => Decide());

    internal EventsOrFaults Decide()
    {
        var faults = new FaultList();
        Identifier.Validate("name", Name, faults);
        Identifier.Validate("partNumber", PartNumber, faults, required: false);
        Identifier.Validate("gauge", Gauge, faults, required: false);
        if (Columns.Count > MostColumns)
        {
            faults.Add(InputCodes.OutOfRange, "columns", Translate($"must have at most {MostColumns} lines"));
        }

        foreach (var (index, column) in Columns.Take(MostColumns).Index())
        {
            faults.Words(
                $"columns[{index}].heading",
                column.Heading,
                maxLength: 1000,
                required: column.Position is null
            );
            faults.Name($"columns[{index}].field", column.Field);
            faults.Name($"columns[{index}].unit", column.Unit);
        }

        foreach (var (index, given) in (WholeFile ?? []).Index())
        {
            faults.Words($"wholeFile[{index}].field", given.Field, maxLength: 100);
            faults.Words($"wholeFile[{index}].value", given.Value, maxLength: 1000);
        }

        var saved = new MappingSaved(Name.Trim(), Purpose, Columns, PartNumber?.Trim(), Gauge?.Trim());
        return faults.OrElse(saved with { WholeFile = WholeFile });
    }
}
