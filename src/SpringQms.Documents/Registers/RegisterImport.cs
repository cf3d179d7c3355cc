using Marten;
using SpringQms.Documents.Sheets;
using SpringQms.Quality;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Registers;

/// <summary>What an import may do beyond registering new parts.</summary>
/// <param name="RevisionReason">Accepts changed drawings as new revisions, for this reason.</param>
/// <param name="SkipFaulty">
/// Leaves out faulty rows, and changed drawings that are not accepted, instead of refusing the whole file.
/// </param>
public sealed record ImportOptions(string? RevisionReason = null, bool SkipFaulty = false)
{
    /// <summary>
    /// The token of a preview of the file. If it is given, the import stores what that preview showed, or is refused
    /// with STALE_VERSION.
    /// </summary>
    public string? PreviewToken { get; init; }

    /// <summary>
    /// True if the plant already makes the new parts, and is going to adopt them. Their failed calculations then raise
    /// no reports.
    /// </summary>
    public bool? InProduction { get; init; }

    /// <summary>What holds for every row that does not say otherwise.</summary>
    public WholeFile? WholeFile { get; init; }
}

/// <summary>What an import stored.</summary>
/// <param name="Preview">The file's rows, compared with the database as it was before the import.</param>
/// <param name="Added">The number of new parts.</param>
/// <param name="Revised">The number of new revisions.</param>
/// <param name="Unchanged">The number of rows that were stored already.</param>
/// <param name="Skipped">The number of rows that were left out.</param>
public sealed record ImportedRegister(RegisterPreview Preview, int Added, int Revised, int Unchanged, int Skipped);

public static class RegisterImport
{
    /// <summary>
    /// Stores the rows with their calculations in one transaction. A refusal has the faults of every row.
    /// </summary>
    public static async Task<Result<ImportedRegister>> ImportRegisterAsync(
        this Commands commands,
        IQuerySession session,
        SheetFile file,
        ImportOptions options,
        Actor actor,
        Func<ImportProgress, ValueTask>? progress,
        CancellationToken cancellation
    )
    {
        if (actor.Lacks(DrawingCommand.Roles) is { } forbidden)
        {
            return forbidden;
        }

        var read = await session.PreviewRegisterAsync(file, options.WholeFile ?? new(), cancellation);
        if (read.Value is not { } preview)
        {
            return new(read.Faults);
        }

        var seen = PreviewTokens.Read(options.PreviewToken ?? preview.Token);
        if (Outdated(preview, seen) is [_, ..] outdated)
        {
            return new(outdated);
        }

        var leftOut = preview
            .Rows.Where(row =>
                row.Action == RowAction.Faulty || (row.Action == RowAction.Revision && options.RevisionReason is null)
            )
            .ToList();
        if (leftOut is not [] && !options.SkipFaulty)
        {
            var reasons = leftOut.SelectMany(row => row.Action == RowAction.Faulty ? row.Faults : [NeedsReason(row)]);
            return new([.. reasons.Distinct()]);
        }

        var drawings = preview
            .Rows.Zip(seen, (row, shown) => row.Action switch
                {
                    RowAction.New => new SubmitPart(row.Drawing!) { InProduction = options.InProduction },
                    RowAction.Revision when options.RevisionReason is { } reason => new ReviseDrawing(
                        row.Drawing!,
                        reason,
                        shown.Version
                    ),
                    _ => (DrawingCommand?)null,
                })
            .OfType<DrawingCommand>()
            .ToList();
        var added = preview.Count(RowAction.New);
        if (await commands.ImportAsync(drawings, preview.File, actor, progress, cancellation) is [_, ..] faults)
        {
            return new Result<ImportedRegister>(faults);
        }

        var taken = preview.Rows.Except(leftOut);
        if (await RegisterFamilies.JoinAsync(commands, taken, preview.File, actor, cancellation) is [_, ..] unjoined)
        {
            return new Result<ImportedRegister>(unjoined);
        }

        return new ImportedRegister(
            preview,
            added,
            drawings.Count - added,
            preview.Count(RowAction.Unchanged),
            leftOut.Count
        );
    }

    private static List<Fault> Outdated(RegisterPreview preview, List<PreviewTokens.SeenRow> seen)
    {
        if (seen.Count != preview.Rows.Count)
        {
            var cause = Translate("The preview was of another file. Preview this file, and then import it.");
            return [new(RuleCodes.StaleVersion, null, cause)];
        }

        return [.. preview.Rows.Where((row, index) => !seen[index].Allows(row)).Select(ChangedSincePreview)];
    }

    private static Fault ChangedSincePreview(PreviewRow row)
    {
        var changes = row.Changes.Select(change =>
            Text.Of($"{change.Name}: {change.Before ?? "—"} → {change.After ?? "—"}")
        );
        var outcome = Text.Join("; ", changes.Prepend(row.Action.Name()));
        var cause = Translate(
            $"the saved data changed after the preview, so preview the file again. The row's result is now: "
                + $"{outcome}"
        );
        return new(RuleCodes.StaleVersion, null, row.Place.Quoting(row.PartNumber ?? "").Says(cause));
    }

    private static Fault NeedsReason(PreviewRow row)
    {
        var changed = Text.Join("; ", row.Changes.Select(change => change.Name));
        var cause = Translate(
            $"the saved drawing differs ({changed}); give a reason to save this one as a new revision"
        );
        return new(RuleCodes.AlreadyExists, "partNumber", row.Place.Quoting(row.PartNumber!).Says(cause));
    }
}
