using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Registers;

/// <summary>One drawing of a register, or its faults, each of which names its cell.</summary>
public sealed record RegisterRow(Text Place, string? PartNumber, Result<Drawing> Drawing);

/// <summary>A spreadsheet with one drawing a row. The notes say what was not read, and what was assumed.</summary>
public sealed record Register(IReadOnlyList<RegisterRow> Rows, IReadOnlyList<Text> Notes)
{
    /// <summary>It is refused only for a fault of the whole file or of its header.</summary>
    public static Result<Register> Read(SheetFile file, Library library)
    {
        var notes = new List<Text>();
        return file.ReadTables(RegisterColumns.Vocabulary, notes).Then(tables => Read(tables, library, notes));
    }

    private static Result<Register> Read(List<SheetTable> tables, Library library, List<Text> notes)
    {
        var rows = new List<RegisterRow>();
        var hasAssumedMethod = false;
        foreach (var table in tables)
        {
            var reader = new RegisterRows(table, library);
            var remarks = table.Rows.ToLookup(reader.IsRemark);
            rows.AddRange(remarks[false].Select(reader.Read));
            notes.AddRange(remarks[true].Select(table.PassOver));
            hasAssumedMethod |= reader.HasAssumedMethod;
        }

        if (hasAssumedMethod)
        {
            notes.Add(
                Translate("drawings that name no method are calculated by the RTM; a column \"Method\" gives another")
            );
        }

        return rows is [] ? JsonFile.Unreadable(Translate("the file holds no drawing")) : new Register(rows, notes);
    }
}
