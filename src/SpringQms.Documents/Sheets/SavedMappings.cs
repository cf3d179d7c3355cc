using Marten;
using SpringQms.Quality;
using SpringQms.Quality.Mappings;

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
            .Where(one => one.IsFor(purpose, partNumber))
            .ToList();
        if (name is not null)
        {
            return saved.Find(one => SheetMapping.IdOf(one.Name) == SheetMapping.IdOf(name)) is { } chosen
                ? new[] { chosen }
                : new Fault(
                    RuleCodes.NotFound,
                    "mapping",
                    Translate($"no layout \"{FaultList.Quote(name)}\" is saved for this kind of file and this part")
                );
        }

        List<SheetRow> rows = saved is []
            ? []
            : [.. readSheets().SelectMany(sheet => sheet.Rows.Take(SheetLimits.MaxColumns))];
        var texts = rows.SelectMany(row => row.Cells).SelectMany(cell => HeadingReader.PartsOf(cell.Text)).ToHashSet();
        var fitting = saved.Where(one => HasHeadings(texts, one) && KeepsPositions(rows, one));
        var alike = fitting.GroupBy(one => (one.PartNumber is not null, CountHeadings(one))).MaxBy(same => same.Key);
        MappingSaved[] best = [.. alike?.Where(one => one == alike.First() || !Agree(one, alike.First())) ?? []];
        if (best.Length > 1)
        {
            var names = string.Join(", ", best.Select(one => one.Name));
            return new Fault(
                InputCodes.Ambiguous,
                "mapping",
                Translate($"several saved layouts fit the file; choose one of them: {names}")
            );
        }

        return best;
    }

    /// <summary>The user's own choices go before the mapping's.</summary>
    public static SheetFile ReadBy(this SheetFile file, MappingSaved mapping)
    {
        var headers = file.Choices.Select(choice => choice.Header).OfType<HeaderLine>().Distinct().ToList();
        var saved = mapping.Columns.Where(choice => !headers.Exists(header => choice.GivesWayTo(header)));
        var kept = saved.Where(choice => !file.Choices.Any(own => Overrides(own, choice)));
        return file with
        {
            Choices = [.. file.Choices.Concat(kept).OrderBy(choice => choice.Header is not null)],
            OwnChoices = file.OwnChoices,
            Mapping = mapping.Name,
            Remembered = mapping,
        };
    }

    private static bool Overrides(ColumnChoice own, ColumnChoice saved) =>
        (own.Header, saved.Header) is (null, null)
        && own.Heading == saved.Heading
        && (own.Position is null || own.Position == saved.Position);

    private static int CountHeadings(MappingSaved mapping) => mapping.Columns.DistinctBy(one => one.Heading).Count();

    private static bool Agree(MappingSaved one, MappingSaved other) =>
        one.Gauge == other.Gauge
        && one.Columns.Where(choice => choice.SaysSomething)
            .ToHashSet()
            .SetEquals(other.Columns.Where(choice => choice.SaysSomething));

    private static bool HasHeadings(HashSet<string> texts, MappingSaved mapping) =>
        mapping.Columns.Any(column => column.Heading != "")
        && mapping
            .Columns.Where(column => column.Heading != "")
            .SelectMany(column => HeadingReader.PartsOf(column.Heading))
            .All(texts.Contains);

    /// <summary>A column that is known by its position would be another one if a column were added or moved.</summary>
    private static bool KeepsPositions(List<SheetRow> rows, MappingSaved mapping)
    {
        var header = mapping
            .Columns.Where(one => one.IsOfHeaderRow)
            .Select(one => HeadingReader.KeyOf(one.Heading))
            .ToList();
        return header is []
            || mapping.Columns.All(column => column.Position is null)
            || rows.Exists(row => row.Cells.Select(cell => HeadingReader.KeyOf(cell.Text)).SequenceEqual(header));
    }
}
