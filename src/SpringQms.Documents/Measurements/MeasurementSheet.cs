using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>A spreadsheet with one sample a row and one characteristic a column, or the other way round.</summary>
/// <param name="Readings">As a trial or an inspection takes them.</param>
/// <param name="Notes">The columns and rows that were not read.</param>
public sealed record MeasurementSheet(IReadOnlyList<Reading> Readings, IReadOnlyList<Text> Notes)
{
    /// <summary>The verification says what can be measured on the part. Any faulty cell refuses the sheet.</summary>
    public static Result<MeasurementSheet> Read(SheetFile file, Verification verification)
    {
        var notes = new List<Text>();
        var columns = new MeasurementColumns(verification);
        return file.ReadTables(columns.Vocabulary, notes)
            .Then(tables =>
                tables is [var only]
                    ? new SampleRows(only, columns).Read(notes)
                    : JsonFile.Unreadable(Translate("several sheets hold measurements; keep one in the file"))
            )
            .Map(readings => new MeasurementSheet(readings, notes));
    }
}
