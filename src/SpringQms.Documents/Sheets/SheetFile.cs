using System.Security.Cryptography;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// A table, or a measuring machine's file, as it was handed in. Its content, not its name, says which it is.
/// </summary>
public sealed record SheetFile(string Name, byte[] Content)
{
    /// <summary>What the events say of it. Some browsers send the folder too.</summary>
    public SourceFile Source =>
        new(Name[(Name.LastIndexOfAny(['/', '\\']) + 1)..], Convert.ToHexStringLower(SHA256.HashData(Content)));

    /// <summary>What a user has said of its columns.</summary>
    public IReadOnlyList<ColumnChoice> Choices { get; init; } = [];

    /// <summary>
    /// The saved mapping to read it by. Unless one is named, one is looked for by the file's headings.
    /// </summary>
    public string? Mapping { get; init; }

    /// <summary>The saved mapping that it is read by, once that has been found.</summary>
    public MappingSaved? Remembered { get; internal init; }

    /// <summary>Its choices without those of the saved mapping.</summary>
    public IReadOnlyList<ColumnChoice> OwnChoices
    {
        get => Remembered is null ? Choices : field;
        internal init;
    } = [];

    /// <summary>The values of a Q-DAS pair after their description, which together are one .dfq.</summary>
    public SheetFile DescribedBy(byte[] description) =>
        this with
        {
            Content = [.. description, .. "\r\n"u8, .. Content],
        };

    internal Result<List<Sheet>> ReadSheets(Vocabulary vocabulary, List<Text> notes)
    {
        if (Content.Length > SheetLimits.MaxBytes)
        {
            return SheetLimits.TooLarge;
        }

        if (Workbook.IsOne(Content))
        {
            return Workbook.Read(Content, notes);
        }

        return TextDecoder
            .Decode(Content, notes)
            .Then(text =>
                Workbook.IsMarkup(text) ? Workbook.ReadMarkup(text, notes)
                : vocabulary.IsOfMeasurements && PcDmisReport.IsOne(text) ? PcDmisReport.Read(text)
                : DelimitedText.Read(text, vocabulary)
            );
    }

    internal List<SheetTable> TablesOf(List<Sheet> sheets, Vocabulary vocabulary)
    {
        var reader = new HeadingReader(vocabulary, Choices);
        return [.. sheets.Where(sheet => sheet.Rows.Count > 0).SelectMany(sheet => SheetTables.Of(sheet, reader))];
    }

    /// <summary>The table of each sheet that has a header in this vocabulary.</summary>
    internal Result<List<SheetTable>> ReadTables(
        Vocabulary vocabulary,
        List<Text> notes,
        Func<SheetTable, bool>? holdsFigures = null
    ) => ReadSheets(vocabulary, notes).Then(sheets => Accept(TablesOf(sheets, vocabulary), notes, holdsFigures));

    /// <param name="holdsFigures">
    /// Whether a table is one to read. If none is, all are, and their faults say why not.
    /// </param>
    /// <param name="faultsOf">The faults that refuse a table, if not all those of its headings.</param>
    internal Result<List<SheetTable>> Accept(
        List<SheetTable> all,
        List<Text> notes,
        Func<SheetTable, bool>? holdsFigures,
        Func<SheetTable, IEnumerable<Fault>>? faultsOf = null
    )
    {
        // A choice by position that was made for a sheet with headings says nothing of a sheet without any.
        var headed = all.Exists(table => table.HasHeader)
            ? all.FindAll(table => table.HasHeader)
            : all.FindAll(table => table.Columns.Any(column => column.Title == ""));
        var tables = headed.FindAll(table => table.Faults.Count > 0 || holdsFigures?.Invoke(table) != false)
            is [_, ..] some
            ? some
            : headed;
        notes.AddRange(Mapping is null ? [] : [Translate($"the file is read with the saved layout \"{Mapping}\"")]);
        foreach (var table in all.Except(tables).Where(table => table.Sheet.Name is not null))
        {
            var cause = table.HasHeader
                ? Translate("it holds no sizes and is not read")
                : Translate("not read, because none of its headings is recognised");
            notes.Add(Translate("sheet").Quoting(table.Sheet.Name!).Says(cause));
        }

        notes.AddRange(tables.SelectMany(table => table.Unread()).Select(unread => unread.Note));
        var faults = new FaultList();
        faults.AddRange(tables.SelectMany(faultsOf ?? (table => table.Faults)));
        if (tables is [])
        {
            faults.Add(
                InputCodes.Unreadable,
                null,
                Translate(
                    "the file has no row of recognised column headings; download the template and use its " + "headings"
                )
            );
        }
        else if (tables.Sum(table => table.Rows.Count) > SheetLimits.MaxRows)
        {
            faults.Add(SheetLimits.TooManyRows);
        }

        return faults.Count > 0 ? faults : tables;
    }
}
