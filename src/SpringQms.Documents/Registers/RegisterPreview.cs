using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Sheets;
using SpringQms.Quality;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Registers;

/// <summary>What an import does with a row.</summary>
public enum RowAction
{
    /// <summary>It registers a new part.</summary>
    New,

    /// <summary>Nothing: the part's latest revision is this drawing.</summary>
    Unchanged,

    /// <summary>It begins a new revision, if the import is given a reason.</summary>
    Revision,

    /// <summary>Nothing can be stored.</summary>
    Faulty,
}

/// <summary>A field in which a row differs from the part's latest revision.</summary>
/// <param name="Field">Its path.</param>
/// <param name="Name">What it is called.</param>
/// <param name="Before">The value in the latest revision; null if the revision has none.</param>
/// <param name="After">The value in the row; null if the row has none.</param>
public sealed record FieldChange(string Field, Text Name, string? Before, string? After);

/// <summary>One drawing of a register, and what an import does with it.</summary>
/// <param name="Place">The row's number in the file, and its sheet if the file has several.</param>
/// <param name="PartNumber">The part's number, as the row gives it.</param>
/// <param name="Action">What an import does with this row.</param>
/// <param name="Drawing">What would be stored; null for a faulty row.</param>
/// <param name="Faults">Each names its cell and its cause.</param>
/// <param name="Changes">What a revision would change.</param>
public sealed record PreviewRow(
    Text Place,
    string? PartNumber,
    RowAction Action,
    Drawing? Drawing,
    IReadOnlyList<Fault> Faults,
    IReadOnlyList<FieldChange> Changes
)
{
    /// <summary>The version of the stored part that the row was compared with; 0 for a new or faulty row.</summary>
    public int PartVersion { get; init; }

    /// <summary>
    /// The family that the part joins or moves to; null if the row names none, or the one that it is in.
    /// </summary>
    public FieldChange? Family { get; init; }
}

/// <summary>A register, compared with the saved drawings.</summary>
/// <param name="File">The file's name and checksum.</param>
/// <param name="Rows">Its drawings, in the file's order.</param>
/// <param name="Notes">The columns and rows that were not read, and what was assumed.</param>
public sealed record RegisterPreview(SourceFile File, IReadOnlyList<PreviewRow> Rows, IReadOnlyList<Text> Notes)
{
    /// <summary>Give it to the import as previewToken, to store nothing but what this preview shows.</summary>
    public string Token => PreviewTokens.Write(Rows);

    /// <summary>
    /// What the file lacks for some of its rows, such as a column. Each of those rows has the same fault.
    /// </summary>
    public IReadOnlyList<Fault> Lacks { get; init; } = [];

    /// <summary>The number of rows with this action.</summary>
    /// <param name="action">The action.</param>
    public int Count(RowAction action) => Rows.Count(row => row.Action == action);
}

public static class RegisterPreviews
{
    public static Text Name(this RowAction action) =>
        action switch
        {
            RowAction.New => Translate("New part"),
            RowAction.Unchanged => Translate("Unchanged"),
            RowAction.Revision => Translate("New revision"),
            _ => Translate("Faulty"),
        };

    /// <summary>Stores nothing. It is refused only for a fault of the whole file or of its header.</summary>
    public static Task<Result<RegisterPreview>> PreviewRegisterAsync(
        this IQuerySession session,
        SheetFile file,
        CancellationToken cancellation
    ) => session.PreviewRegisterAsync(file, new(), cancellation);

    /// <summary>The same, with the values that the user has given for the whole file.</summary>
    public static async Task<Result<RegisterPreview>> PreviewRegisterAsync(
        this IQuerySession session,
        SheetFile file,
        WholeFile wholeFile,
        CancellationToken cancellation
    )
    {
        var library = await session.LibraryAsync(cancellation);
        var read = (await Register.MappedAsync(session, file, cancellation)).Then(mapped =>
            Register.Read(mapped, library, wholeFile)
        );
        if (read.Value is not { } register)
        {
            return new(read.Faults);
        }

        var byPart = register.Rows.Where(row => row.PartNumber is not null).ToLookup(row => Part.IdOf(row.PartNumber!));
        var stored = (
            await session.LatestDrawingsAsync([.. byPart.Select(part => part.Key)], cancellation)
        ).ToDictionary(part => part.Id);
        var families = await RegisterFamilies.ReadAsync(session, register, cancellation);
        var rows = register.Rows.Select(row => Compare(row, byPart, stored) with { Family = families.ChangeOf(row) });
        return new RegisterPreview(file.Source, [.. rows], register.Notes) { Lacks = register.Lacks };
    }

    /// <summary>The preview, or else what the file lacks if no row can be read without that.</summary>
    public static Result<RegisterPreview> OrLacks(this RegisterPreview preview) =>
        preview.Rows.All(row => row.Faults.Any(preview.Lacks.Contains))
            ? new Result<RegisterPreview>(preview.Lacks)
            : preview;

    private static PreviewRow Compare(
        RegisterRow row,
        ILookup<string, RegisterRow> byPart,
        Dictionary<string, LatestDrawing> stored
    )
    {
        var id = Part.IdOf(row.PartNumber ?? "");
        if (byPart[id].FirstOrDefault(other => !ReferenceEquals(other, row)) is { Place: var twin })
        {
            return Faulty(InputCodes.Duplicate, Translate($"{twin} has the same part; keep only one of the two"));
        }

        if (row.Drawing.Value is not { } drawing)
        {
            return new(row.Place, row.PartNumber, RowAction.Faulty, null, row.Drawing.Faults, []);
        }

        if (!stored.TryGetValue(id, out var latest))
        {
            return new(row.Place, row.PartNumber, RowAction.New, drawing, [], []);
        }

        var changes = Changes(latest.Drawing, drawing);
        if (changes is not [] && latest.Status == PartStatus.Obsolete)
        {
            return Faulty(RuleCodes.Obsolete, Translate("the part is obsolete, and its drawing cannot change"));
        }

        return new(
            row.Place,
            row.PartNumber,
            changes is [] ? RowAction.Unchanged : RowAction.Revision,
            drawing,
            [],
            changes
        )
        {
            PartVersion = latest.Version,
        };

        PreviewRow Faulty(string code, Text cause) =>
            new(
                row.Place,
                row.PartNumber,
                RowAction.Faulty,
                null,
                [new(code, "partNumber", row.Place.Says(cause)), .. row.Drawing.Faults],
                []
            );
    }

    // Sizes are compared by what they mean, so "4,5" and "4.50" are no revision.
    private static List<FieldChange> Changes(Drawing latest, Drawing drawing)
    {
        var before = FieldSets.Drawing.Write(latest);
        var after = FieldSets.Drawing.Write(drawing);
        return
        [
            .. from field in FieldSets.Drawing.Fields
            let was = before.GetValueOrDefault(field.Path)
            let now = after.GetValueOrDefault(field.Path)
            where was != now && field.Path != "partNumber" && Meaning(field, was) != Meaning(field, now)
            select new FieldChange(field.Path, RegisterColumns.TitleOf(field), was, now),
        ];
    }

    private static string Meaning(Field field, string? text) =>
        field.Kind == FieldKind.Size ? SizeCells.Canonical(text ?? "") : text?.Trim() ?? "";
}
