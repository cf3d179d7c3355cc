using SpringQms.Documents.Sheets;
using SpringQms.Quality.FirstDay;

namespace SpringQms.Documents.FirstDay;

/// <summary>
/// The sheet of one first-day list. Its template, its headings and the help on the import page follow from its columns.
/// </summary>
public abstract class ListSheet
{
    /// <summary>The key of a column that numbers the rows, and holds nothing to store.</summary>
    private const string Ordinal = "ordinal";

    private protected ListSheet() { }

    public static IReadOnlyList<ListSheet> All { get; } =
    [new UserSheet(), new EquipmentSheet(), new GaugeSheet(), new WireLotSheet(), new LotSheet(), new OrderSheet()];

    public abstract FirstDayList List { get; }

    /// <summary>The name of its template's file.</summary>
    public abstract string FileName { get; }

    /// <summary>The first column names the record.</summary>
    public abstract IReadOnlyList<ListColumn> Columns { get; }

    public Text Name => Terms.Of(List);

    internal Vocabulary Vocabulary => field ??= new(Headings);

    internal IEnumerable<(string Key, string Spelling)> Headings =>
        [
            .. Columns.SelectMany(column => new[] { (column.Key, column.Title.En), (column.Key, column.Title.Ru) }),
            .. from key in Columns.Select(column => column.Key).Concat(RefusedColumns.Keys)
            from spelling in Synonyms.Of($"{List}:{key}")
            select (key, spelling),
            .. Synonyms.Of(Ordinal).Select(spelling => (Ordinal, spelling)),
        ];

    /// <summary>The columns that the sheet must not have, each with the reason.</summary>
    internal virtual Dictionary<string, Text> RefusedColumns => [];

    internal bool IsCalled(string? sheetName) =>
        sheetName is not null
        && Synonyms.Of($"{List}").Concat([Name.En, Name.Ru]).Select(Spelling.KeyOf).Contains(Spelling.KeyOf(sheetName));

    internal ListColumn? ColumnOf(string? key) => Columns.FirstOrDefault(column => column.Key == key);

    /// <summary>Reads a row, whose cells collect their faults. With any fault the result is not used.</summary>
    internal abstract FirstDayRow Read(RowCells cells);
}
