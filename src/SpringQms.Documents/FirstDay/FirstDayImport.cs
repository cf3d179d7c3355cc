using SpringQms.Documents.Sheets;
using SpringQms.Quality;
using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.FirstDay;

/// <summary>How a first-day file is imported.</summary>
/// <param name="List">Which list the file is. By default each sheet is recognised by its name or headings.</param>
/// <param name="SkipFaulty">Leaves out faulty rows and those that differ, instead of refusing the whole file.</param>
public sealed record FirstDayOptions(FirstDayList? List = null, bool SkipFaulty = false);

/// <summary>What the import of a first-day file stored.</summary>
/// <param name="Preview">The file's rows, compared with the database as it was before the import.</param>
/// <param name="Stored">The number of rows that the import saved.</param>
/// <param name="Invitations">The one-time codes of the new users, which are never shown again.</param>
public sealed record ImportedFirstDay(FirstDayPreview Preview, int Stored, IReadOnlyList<Invitation> Invitations);

/// <summary>
/// An import adds what the store lacks, and changes no record but an order, on which the ERP has the last word. So it
/// needs no token of its preview: whatever has been stored since then shows as a row that is unchanged or differs.
/// </summary>
public static class FirstDayImport
{
    /// <summary>Stores nothing. It is refused only for a fault of the whole file or of a header.</summary>
    public static async Task<Result<FirstDayPreview>> PreviewFirstDayAsync(
        this Commands commands,
        SheetFile file,
        FirstDayList? list,
        Actor actor,
        CancellationToken cancellation
    )
    {
        var read = FirstDayFile.Read(file, list);
        return read.IsAccepted
            ? await commands.PreviewAsync(read.Value, file.Source, actor, cancellation)
            : new Result<FirstDayPreview>(read.Faults);
    }

    /// <summary>
    /// Stores the new and amended rows in one transaction. Rows that need another role are left for that user.
    /// </summary>
    public static async Task<Result<ImportedFirstDay>> ImportFirstDayAsync(
        this Commands commands,
        SheetFile file,
        FirstDayOptions options,
        Actor actor,
        CancellationToken cancellation
    )
    {
        var read = FirstDayFile.Read(file, options.List);
        if (!read.IsAccepted)
        {
            return new(read.Faults);
        }

        var previewed = await commands.PreviewAsync(read.Value, file.Source, actor, cancellation);
        if (previewed.Value is not { } preview)
        {
            return new(previewed.Faults);
        }

        if (Obstacles(preview, options.SkipFaulty) is [_, ..] obstacles)
        {
            return new(obstacles);
        }

        var added = read.Value.Rows.Where((_, index) => preview.Rows[index].Standing <= RowStanding.Amended);
        var command = new EnterRows([.. added.Select(one => one.Row.OrThrow())], IsPreview: false);
        var entered = await commands.ExecuteAsync(command, actor, file.Source, cancellation);
        return entered.Map(outcomes => new ImportedFirstDay(
            preview,
            outcomes.Rows.Count(row => row.Standing <= RowStanding.Amended),
            [.. outcomes.Rows.Select(row => row.Invitation).OfType<Invitation>()]
        ));
    }

    private static async Task<Result<FirstDayPreview>> PreviewAsync(
        this Commands commands,
        FirstDayFile file,
        SourceFile source,
        Actor actor,
        CancellationToken cancellation
    )
    {
        var command = new EnterRows(
            [.. file.Rows.Select(read => read.Row.Value).OfType<FirstDayRow>()],
            IsPreview: true
        );
        var rehearsed = await commands.ExecuteAsync(command, actor, source, cancellation);
        return rehearsed.Map(outcomes =>
        {
            var waiting = new Queue<RowOutcome>(outcomes.Rows);
            var rows = file.Rows.Select(read => RowOf(read, read.Row.IsAccepted ? waiting.Dequeue() : null));
            return new FirstDayPreview(source, [.. rows], file.Notes);
        });
    }

    /// <param name="outcome">Null for a row whose cells could not be read.</param>
    private static ListRow RowOf(ReadRow read, RowOutcome? outcome)
    {
        var cells = read.Cells;
        var list = cells.List.List;
        var differences =
            from difference in outcome?.Differences ?? []
            let column = list.ColumnOf(difference.Field)!
            select new CellDifference(column.Heading, column.Show(difference.Stored), column.Show(difference.InRow));
        var written =
            from column in list.Columns.Skip(1)
            where cells.Has(column.Key)
            let shown = column.InEitherLanguage(FaultList.Quote(cells.Written(column.Key)!))
            select Text.Of($"{column.Title}: {shown}");
        return new(
            list.List,
            cells.Place,
            cells.Subject is { } subject ? FaultList.Quote(subject) : null,
            outcome?.Standing ?? RowStanding.Faulty,
            outcome is null ? read.Row.Faults : [.. outcome.Faults.Select(cells.Locate)],
            [.. differences]
        )
        {
            Cells = [.. written],
        };
    }

    private static List<Fault> Obstacles(FirstDayPreview preview, bool skipsFaulty)
    {
        if (preview.Rows is [var first, ..] && preview.Count(RowStanding.ForAnotherRole) == preview.Rows.Count)
        {
            return [.. first.Faults];
        }

        var blocking = preview.Rows.Where(row => !skipsFaulty && row.Standing > RowStanding.ForAnotherRole);
        return [.. blocking.SelectMany(row => row.Standing == RowStanding.Faulty ? row.Faults : [Differs(row)])];
    }

    private static Fault Differs(ListRow row)
    {
        var differences = Text.Join("; ", row.Differences.Select(difference => difference.Description));
        var cause = Translate(
            $"{differences}. Correct the row in the file, or correct the saved record on its own page."
        );
        return row.Place.Quoting(row.Subject!).Fault(RuleCodes.AlreadyExists, cause);
    }
}
