using Marten;
using SpringQms.Quality;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Parts;

namespace SpringQms.Documents.Sheets;

/// <summary>Finds the saved mapping that a file is read by.</summary>
internal static class SavedMappings
{
    /// <summary>
    /// The one of that name, or else the one whose headings the file has all of. Of several, one for this part goes
    /// first, and then the one with more headings. The list is empty if there is none.
    /// </summary>
    public static async Task<Result<MappingSaved[]>> FindAsync(
        IQuerySession session,
        SheetPurpose purpose,
        string? name,
        string? partNumber,
        Func<IEnumerable<Sheet>> readSheets,
        CancellationToken cancellation
    )
    {
        var saved = (await session.Query<SheetMapping>().ToListAsync(cancellation))
            .Select(mapping => mapping.Saved)
            .Where(one =>
                one.Purpose == purpose
                && one.Columns.Count > 0
                && (one.PartNumber is null || Part.IdOf(one.PartNumber) == Part.IdOf(partNumber ?? ""))
            )
            .ToList();
        if (name is not null)
        {
            return saved.Find(one => SheetMapping.IdOf(one.Name) == SheetMapping.IdOf(name)) is { } chosen
                ? new[] { chosen }
                : new Fault(
                    RuleCodes.NotFound,
                    "mapping",
                    Translate($"no mapping \"{FaultList.Quote(name)}\" is saved for this kind of file and this part")
                );
        }

        var texts = saved is [] ? [] : TextsOf(readSheets());
        var fitting = saved.Where(one =>
            one.Columns.SelectMany(column => HeadingReader.PartsOf(column.Heading)).All(texts.Contains)
        );
        MappingSaved[] best =
        [
            .. fitting
                .GroupBy(one => (one.PartNumber is not null, one.Columns.Count))
                .MaxBy(same => same.Key)
                ?.ToArray()
                ?? [],
        ];
        if (best.Length > 1)
        {
            var names = string.Join(", ", best.Select(one => one.Name));
            return new Fault(
                InputCodes.Ambiguous,
                "mapping",
                Translate($"several mappings fit the file; name one of {names}")
            );
        }

        return best;
    }

    /// <summary>The user's own choices go before the mapping's.</summary>
    public static SheetFile ReadBy(this SheetFile file, MappingSaved mapping) =>
        file with
        {
            Choices = [.. file.Choices, .. mapping.Columns],
            Mapping = mapping.Name,
        };

    private static HashSet<string> TextsOf(IEnumerable<Sheet> sheets) =>
        [
            .. sheets
                .SelectMany(sheet => sheet.Rows.Take(SheetLimits.MaxColumns))
                .SelectMany(row => row.Cells)
                .SelectMany(cell => HeadingReader.PartsOf(cell.Text)),
        ];
}
