using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.FirstDay;

/// <summary>A cell that differs from the stored record.</summary>
/// <param name="Column">The column's heading.</param>
/// <param name="Stored">The value in the saved record.</param>
/// <param name="InRow">The value in the file's row.</param>
public sealed record CellDifference(Text Column, Text Stored, Text InRow)
{
    /// <summary>The column and both values, in one line of text.</summary>
    public Text Description => Translate($"{Column}: the saved record has {Stored}, but the file has {InRow}");
}

/// <summary>One row of a first-day list, and what an import does with it.</summary>
/// <param name="List">The list that the row's sheet was recognised as.</param>
/// <param name="Place">The row's number in the file, and its sheet if the file has several.</param>
/// <param name="Subject">The name or the number of its record, as the row has it.</param>
/// <param name="Standing">What an import does with this row.</param>
/// <param name="Faults">Each names its cell and its cause.</param>
/// <param name="Differences">Where it differs from the stored record.</param>
public sealed record ListRow(
    FirstDayList List,
    Text Place,
    string? Subject,
    RowStanding Standing,
    IReadOnlyList<Fault> Faults,
    IReadOnlyList<CellDifference> Differences
)
{
    /// <summary>Its other cells that are read, each after its heading.</summary>
    public IReadOnlyList<Text> Cells { get; init; } = [];
}

/// <summary>The lists of a first-day file, compared with the saved records.</summary>
/// <param name="File">The file's name and checksum.</param>
/// <param name="Rows">Its rows, in the file's order.</param>
/// <param name="Notes">The sheets, columns and rows that were not read.</param>
public sealed record FirstDayPreview(SourceFile File, IReadOnlyList<ListRow> Rows, IReadOnlyList<Text> Notes)
{
    /// <summary>The number of rows with which an import does the given thing.</summary>
    /// <param name="standing">The standing.</param>
    public int Count(RowStanding standing) => Rows.Count(row => row.Standing == standing);
}
