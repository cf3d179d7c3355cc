using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>A comment on a sample's cell is a remark on its spring. Elsewhere it may only explain the form.</summary>
internal static class CellComments
{
    /// <param name="all">The samples of the sheet, of whichever lot.</param>
    /// <param name="taken">Those of them that are to be stored.</param>
    public static IEnumerable<Text> Differences(
        SampleStatements said,
        IEnumerable<SheetSample> all,
        IEnumerable<SheetSample> taken
    )
    {
        if (said.Sheet.Comments is [])
        {
            return Unread(said.Sheet);
        }

        var ofOthers = all.SelectMany(PositionsOf).Except(taken.SelectMany(PositionsOf)).ToHashSet();
        return Differences(said.Sheet, comment =>
            !ofOthers.Contains((comment.Row, comment.Column))
            && (Condemns(comment) || (said.IsOfSample(comment) && !Remarks.IsHarmless(WithoutAuthor(comment.Text))))
        );
    }

    /// <summary>The same for a sheet that has no samples, such as a cover or a curve.</summary>
    public static IEnumerable<Text> Differences(Sheet sheet) => Differences(sheet, Condemns);

    private static IEnumerable<Text> Differences(Sheet sheet, Func<Cell, bool> isInDoubt) =>
        Unread(sheet)
            .Concat(
                from comment in sheet.Comments.Where(isInDoubt)
                let words = FaultList.Quote(comment.Text.ReplaceLineEndings(" "))
                select sheet
                    .CellAt(comment.Row, comment.Column)
                    .Says(
                        Translate($"the cell has the comment \"{words}\"; if a spring is defective, record the defect")
                    )
            );

    private static Text[] Unread(Sheet sheet) =>
        sheet.HasUnreadComments
            ?
            [
                Translate(
                    "the workbook has comments on its cells, which cannot be read in this format and may say "
                        + "that a spring is defective; look at them, or save the workbook as XLSX"
                ),
            ]
            : [];

    private static bool Condemns(Cell comment) =>
        VerdictWords.Rejects(comment.Text) || VerdictWords.NamesDefect(comment.Text);

    private static IEnumerable<(int Row, int Column)> PositionsOf(SheetSample sample) =>
        sample
            .Values.Select(value => value.Cell)
            .Concat(sample.Checks.Select(check => check.Cell))
            .Concat(sample.Unread.Select(unread => unread.Cell))
            .Select(SampleStatements.PositionOf);

    // Excel begins a comment with a line that names its author.
    private static string WithoutAuthor(string text) => text.Split(":\n", 2)[^1];
}
