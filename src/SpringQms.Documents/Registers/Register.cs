using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Registers;

/// <summary>One drawing of a register, or its faults, each of which names its cell.</summary>
public sealed record RegisterRow(Text Place, string? PartNumber, Result<Drawing> Drawing)
{
    /// <summary>The family that the row puts the part in; null if it names none.</summary>
    public string? Family { get; init; }
}

/// <summary>A spreadsheet with one drawing a row. The notes say what was not read, and what was assumed.</summary>
public sealed record Register(IReadOnlyList<RegisterRow> Rows, IReadOnlyList<Text> Notes)
{
    /// <summary>
    /// What the file lacks for some of its rows, such as a column. Each of those rows has the same fault.
    /// </summary>
    public IReadOnlyList<Fault> Lacks { get; init; } = [];

    /// <summary>The kinds of spring.</summary>
    public static IReadOnlyList<Choice> Kinds => RegisterColumns.KindField.Choices;

    /// <summary>It is refused only for a fault of the whole file or of its header.</summary>
    public static Result<Register> Read(SheetFile file, Library library) => Read(file, library, new());

    /// <summary>The same, with the values that the user has given for the whole file.</summary>
    public static Result<Register> Read(SheetFile file, Library library, WholeFile wholeFile)
    {
        var notes = new List<Text>();
        return wholeFile
            .ByKey()
            .Then(given =>
                RegisterTables
                    .Accepted(file, notes)
                    .Then(tables => Join(tables.ConvertAll(table => new RegisterRows(table, given, library)), notes))
            );
    }

    /// <summary>
    /// The keys of the values that may be given for the whole file, because it has no column for them.
    /// </summary>
    public static IReadOnlyList<string> OpenValuesOf(SheetFile file)
    {
        var tables = RegisterTables.Accepted(file, []).Value ?? [];
        return [.. WholeFile.Keys.Where(key => tables.Exists(one => WholeFile.IsOpen(key, one.Table)))];
    }

    /// <summary>
    /// The values that were last chosen for a file of this layout, less those on which its own titles speak. They are
    /// only offered, because two files of one layout may be of different classes or materials.
    /// </summary>
    public static IReadOnlyList<WholeFileValue> RememberedValuesOf(SheetFile file)
    {
        if (file.Remembered?.WholeFile is not { } remembered)
        {
            return [];
        }

        var ofTitles = TitleValues.Of((RegisterTables.Accepted(file, []).Value ?? []).SelectMany(one => one.Titles));
        return [.. remembered.Where(one => !ofTitles.ContainsKey(one.Field))];
    }

    /// <summary>What a column may be assigned to.</summary>
    public static IReadOnlyList<Choice> Fields { get; } =
    [
        .. RegisterColumns.ByKey.Select(same => new Choice(same.Key, RegisterColumns.TitleOf(same.First()))),
        .. RegisterColumns
            .Calculated.Concat([RegisterColumns.Family, "ordinal"])
            .Select(key => new Choice(key, Terms.Say(key))),
    ];

    /// <summary>Of each sheet, even if the file is refused for its headings.</summary>
    public static IReadOnlyList<SheetLayout> LayoutsOf(SheetFile file)
    {
        var tables = (RegisterTables.Of(file, []).Value ?? []).ConvertAll(found => found.Table);
        var shown = tables.Exists(RegisterTables.HoldsSizes) ? tables.Where(RegisterTables.HoldsSizes) : tables.Take(1);
        return
        [
            .. shown.Select(table =>
                SheetLayout.Of(
                    table,
                    table.Rows.Take(SheetLayout.UsualRows).Select(row => (row, "", (ColumnRole?)null)),
                    UnreadSizes.In(table)
                )
            ),
        ];
    }

    /// <summary>The file with the choices of its saved mapping, if it has one.</summary>
    public static async Task<Result<SheetFile>> MappedAsync(
        IQuerySession session,
        SheetFile file,
        CancellationToken cancellation
    )
    {
        var found = await SavedMappings.FindAsync(
            session,
            SheetPurpose.Register,
            file.Mapping,
            null,
            () => file.ReadSheets(RegisterColumns.Vocabulary, []).Value ?? [],
            cancellation
        );
        return found.Map(mappings => mappings.Aggregate(file, SavedMappings.ReadBy));
    }

    private static Result<Register> Join(List<RegisterRows> tables, List<Text> notes)
    {
        var rows = tables.SelectMany(table => table.Rows).ToList();
        var lacks = tables.SelectMany(table => table.Lacks).ToList();
        if (rows is [])
        {
            return JsonFile.Unreadable(Translate("the file holds no drawing"));
        }

        notes.AddRange(tables.SelectMany(table => table.Notes));
        if (tables.Exists(table => table.HasAssumedMethod))
        {
            notes.Add(
                Translate(
                    "drawings that name no method are calculated by the RTM; to use another method, add a "
                        + "column \"Method\""
                )
            );
        }

        return new Register(rows, notes) { Lacks = lacks };
    }
}
