using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.FirstDay;

/// <summary>A sheet of a file, as it reads if it is taken for one list.</summary>
internal sealed class ListTable(ListSheet list, SheetTable table)
{
    public ListSheet List => list;

    public SheetTable Table => table;

    public NumberCells Numbers => field ??= new(table, key => list.ColumnOf(key)?.Unit is not null);

    public int KnownColumns => list.Columns.Count(Has);

    public IReadOnlyList<ListColumn> Missing => [.. list.Columns.Where(column => column.IsRequired && !Has(column))];

    /// <summary>The faults of its headings, which leave no row to read.</summary>
    public IEnumerable<Fault> Faults =>
        [
            .. table.Faults,
            .. from refused in list.RefusedColumns
            from column in table.ByKey[refused.Key]
            select table.PlaceOfHeading(column.Index, column.Title).Fault(InputCodes.UnknownField, refused.Value),
            .. Missing is [] ? Array.Empty<Fault>() : [new(InputCodes.Required, null, Lack)],
        ];

    public Text Lack
    {
        get
        {
            var titles = Text.Join("; ", Missing.Select(column => column.Title));
            return Place.Says(Translate($"the list \"{list.Name}\" also needs these columns: {titles}"));
        }
    }

    public Text Place => table.Sheet.Name is { } name ? Translate("sheet").Quoting(name) : Translate("the file");

    /// <summary>What is not read: unknown columns, those of limits and tolerances, and hidden content.</summary>
    public IEnumerable<Text> Notes =>
        [
            .. table.Unread().Select(unread => unread.Note),
            .. from column in table.Columns
            where column.Heading.Role != ColumnRole.Value
            select table
                .Sheet.ColumnAt(column.Index)
                .Quoting(column.Title)
                .Says(Translate("not read, because the heading is not recognised")),
        ];

    public IReadOnlyList<RowCells> Rows => field ??= [.. table.Rows.Select(row => new RowCells(this, row))];

    private bool Has(ListColumn column) => table.ColumnOf(column.Key) is not null;
}
