using SpringQms.Documents.Cards;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Adopting;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Adopting;

/// <summary>What the import of a sheet of known settings stored.</summary>
/// <param name="Parts">How many parts it changed.</param>
/// <param name="Notes">The columns that were not read.</param>
public sealed record ImportedSettings(PartsChanged Parts, IReadOnlyList<Text> Notes);

/// <summary>A spreadsheet of the settings with which a plant makes its parts, one part a row.</summary>
public static class KnownSettingsSheet
{
    /// <summary>A sheet to fill in: a row for each part, with what is known of it so far.</summary>
    public static Download Template(IEnumerable<AdoptablePart> parts, SheetFormat format, Language language)
    {
        var columns = KnownSettingsColumns.All;
        string[] header = [Terms.Say("partNumber")[language], .. columns.Select(column => column.Title[language])];
        return new OutputTable("settings-template", header, parts.Select(RowOf)).Write(format);

        OutputCell[] RowOf(AdoptablePart part) =>
            [part.Number, .. columns.Select(column => (OutputCell)column.Read(part.KnownSettings ?? new()))];
    }

    /// <summary>With any faulty row, nothing is stored. The same sheet again changes nothing.</summary>
    public static async Task<Result<ImportedSettings>> ImportKnownSettingsAsync(
        this Commands commands,
        SheetFile file,
        Actor actor,
        CancellationToken cancellation
    )
    {
        List<Text> notes = [];
        var read = Read(file, notes);
        if (read.Value is not { } parts)
        {
            return new(read.Faults);
        }

        var stored = await commands.ExecuteAsync(new RecordKnownSettings(parts), actor, file.Source, cancellation);
        return stored.Map(changed => new ImportedSettings(changed, notes));
    }

    /// <param name="notes">Gets a note on each column that is not read.</param>
    public static Result<List<PartSettings>> Read(SheetFile file, List<Text> notes)
    {
        var tables = file.ReadTables(KnownSettingsRows.Vocabulary, notes);
        if (!tables.IsAccepted)
        {
            return new(tables.Faults);
        }

        var faults = new FaultList();
        var parts = tables.Value.SelectMany(table => new KnownSettingsRows(table, faults).Read()).ToList();
        if (faults.Count == 0 && parts is [])
        {
            var cause = Translate("No row of the sheet holds a setting. Download the template and use its headings.");
            faults.Add(InputCodes.Required, null, cause);
        }

        return faults.Count > 0 ? faults : parts;
    }
}
