using System.Security.Cryptography;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Sheets;

/// <summary>A CSV, TSV, XLSX or XLS file as it was handed in. Its content, not its name, says which it is.</summary>
public sealed record SheetFile(string Name, byte[] Content)
{
    /// <summary>What the events say of it. Some browsers send the folder too.</summary>
    public SourceFile Source =>
        new(Name[(Name.LastIndexOfAny(['/', '\\']) + 1)..], Convert.ToHexStringLower(SHA256.HashData(Content)));

    /// <summary>The table of each sheet that has a header in this vocabulary.</summary>
    internal Result<List<SheetTable>> ReadTables(Vocabulary vocabulary, List<Text> notes)
    {
        if (Content.Length > SheetLimits.MaxBytes)
        {
            return SheetLimits.TooLarge;
        }

        var read = Workbook.IsOne(Content)
            ? Workbook.Read(Content)
            : TextDecoder.Decode(Content, notes).Then(text => DelimitedText.Read(text, vocabulary));
        return read.Then(sheets => FindTables(sheets, vocabulary, notes));
    }

    private static Result<List<SheetTable>> FindTables(List<Sheet> sheets, Vocabulary vocabulary, List<Text> notes)
    {
        var tables = new List<SheetTable>();
        var faults = new FaultList();
        foreach (var sheet in sheets)
        {
            if (SheetTable.Find(sheet, vocabulary, notes, faults) is { } table)
            {
                tables.Add(table);
            }
            else if (sheet.Name is { } name)
            {
                notes.Add(Translate("sheet").Quoting(name).Says(Translate("it has no known header and is not read")));
            }
        }

        if (tables is [])
        {
            faults.Add(
                InputCodes.Unreadable,
                null,
                Translate("no row of the file is a header with known columns; the template shows them")
            );
        }
        else if (tables.Sum(table => table.Rows.Count) > SheetLimits.MaxRows)
        {
            faults.Add(SheetLimits.TooManyRows);
        }

        return faults.Count > 0 ? faults : tables;
    }
}
