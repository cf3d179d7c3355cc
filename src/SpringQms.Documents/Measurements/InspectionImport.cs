using Marten;
using SpringQms.Documents.Sheets;
using SpringQms.Quality;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Measurements;

/// <summary>A lot's inspection from a measurement sheet.</summary>
/// <param name="Lot">The lot after the import.</param>
/// <param name="Sheet">What was read. Readings that the lot already had are left out, unless none is new.</param>
/// <param name="IsRepeat">Whether the lot already had all the file's readings, so that nothing was stored.</param>
public sealed record ImportedInspection(Lot Lot, MeasurementSheet Sheet, bool IsRepeat)
{
    /// <summary>The version makes sure that no other import has brought the same readings meanwhile.</summary>
    internal JournalEntry ToEntry(SheetFile file, InspectionOptions options)
    {
        var inspection = new RecordInspection(Sheet.Readings)
        {
            Lot = Lot.Number,
            Stage = options.Stage,
            Attributes = Sheet.Attributes,
            Curve = Sheet.Curve,
            Version = Lot.Updated.Version,
        };
        var answer = Sheet.Questions is [] ? null : FileAnswer.To(Sheet.Questions, options.Answer!);
        return new(inspection, file.Source with { Answer = answer });
    }
}

/// <summary>How a file becomes an inspection.</summary>
/// <param name="Stage">The stage of the lot's control plan; final unless stated.</param>
/// <param name="Gauge">The gauge of every reading, in place of any that the file names.</param>
/// <param name="ZeroAt">For a tester's curve, the spring's length in mm where the travel is zero.</param>
public sealed record InspectionOptions(InspectionStage? Stage = null, string? Gauge = null, double? ZeroAt = null)
{
    /// <summary>
    /// Why the readings may be stored although the file has differences. It is stored with them, under the user's
    /// name. Without it such a file is refused, with a FILE_DIFFERS for each difference.
    /// </summary>
    public string? Answer { get; init; }
}

public static class InspectionImport
{
    private const int MostTries = 20;

    /// <summary>Reads the file, by a saved mapping if one fits, and stores nothing.</summary>
    public static Task<Result<MeasurementSheet>> ReadMeasurementsAsync(
        this IQuerySession session,
        SheetFile file,
        string partNumber,
        Verification verification,
        InspectionOptions options,
        CancellationToken cancellation
    ) => ReadAsync(session, new(file, new(partNumber, options.Gauge, options.ZeroAt)), verification, cancellation);

    /// <summary>What the import would give the lot, and what it would ask. Nothing is stored.</summary>
    public static async Task<Result<ImportedInspection>> PreviewInspectionAsync(
        this Commands commands,
        IQuerySession session,
        string lotNumber,
        SheetFile file,
        InspectionOptions options,
        CancellationToken cancellation
    )
    {
        var found = await session.MeasuredLotAsync(lotNumber, cancellation);
        if (found.Value is not (var lot, var verification) target)
        {
            return new(found.Faults);
        }

        var known = new MeasurementOptions(lot.Opening.PartNumber, options.Gauge, options.ZeroAt) { Lot = lot.Number };
        var read = await ReadAsync(session, new(file, known), verification, cancellation);
        if (!read.IsAccepted)
        {
            return new(read.Faults);
        }

        var sheet = await session.CompareWithLotAsync(read.Value, file.Source, target, commands.Clock, cancellation);
        return new ImportedInspection(lot, sheet, sheet.IsRepeat);
    }

    [Obsolete("Use the overload that takes InspectionOptions.")]
    public static Task<Result<ImportedInspection>> ImportInspectionAsync(
        this Commands commands,
        IQuerySession session,
        string lotNumber,
        SheetFile file,
        Actor actor,
        CancellationToken cancellation
    ) => commands.ImportInspectionAsync(session, lotNumber, file, new InspectionOptions(), actor, cancellation);

    /// <summary>Records the lot's new readings as one subgroup, against the card that the lot is bound to.</summary>
    public static Task<Result<ImportedInspection>> ImportInspectionAsync(
        this Commands commands,
        IQuerySession session,
        string lotNumber,
        SheetFile file,
        InspectionOptions options,
        Actor actor,
        CancellationToken cancellation
    ) => WhileLotsChangeAsync(actor, async () =>
        {
            var read = await commands.PreviewInspectionAsync(session, lotNumber, file, options, cancellation);
            if (Unanswered(read.Value?.Sheet.Questions ?? [], options) is [_, ..] unanswered)
            {
                return new(unanswered);
            }

            if (read.Value is not { IsRepeat: false } preview)
            {
                return read;
            }

            var (inspection, source) = preview.ToEntry(file, options);
            var recorded = await commands.ExecuteAsync(inspection, actor, source, cancellation);
            return recorded.Map(after => preview with { Lot = after });
        });

    internal static List<Fault> Unanswered(IReadOnlyList<Text> questions, InspectionOptions options) =>
        string.IsNullOrWhiteSpace(options.Answer)
            ? [.. questions.Select(question => new Fault(RuleCodes.FileDiffers, null, question))]
            : [];

    /// <summary>Reads the file again if a lot has changed since it was compared with it.</summary>
    internal static async Task<Result<T>> WhileLotsChangeAsync<T>(Actor actor, Func<Task<Result<T>>> import)
        where T : class
    {
        if (actor.Lacks(LotCommand.Inspecting) is { } forbidden)
        {
            return forbidden;
        }

        for (var tries = 1; ; tries++)
        {
            var result = await import();
            if (tries == MostTries || result.Faults.All(fault => fault.Code != RuleCodes.StaleVersion))
            {
                return result;
            }
        }
    }

    private static async Task<Result<MeasurementSheet>> ReadAsync(
        IQuerySession session,
        MappedFile upload,
        Verification verification,
        CancellationToken cancellation
    )
    {
        var mapped = await MeasurementSheet.MappedAsync(session, upload, verification, cancellation);
        return mapped.Then(found => MeasurementSheet.Read(found.File, verification, found.Options));
    }
}
