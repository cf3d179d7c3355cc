using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Measurements;

/// <summary>A lot's inspection from a measurement sheet.</summary>
/// <param name="Lot">The lot afterwards.</param>
/// <param name="Sheet">What was read.</param>
/// <param name="IsRepeat">Whether the lot already had this file's inspection, so that nothing was stored.</param>
public sealed record ImportedInspection(Lot Lot, MeasurementSheet Sheet, bool IsRepeat);

public static class InspectionImport
{
    /// <summary>Records the sheet as one subgroup, against the card that the lot is bound to.</summary>
    public static Task<Result<ImportedInspection>> ImportInspectionAsync(
        this Commands commands,
        IQuerySession session,
        string lotNumber,
        SheetFile file,
        Actor actor,
        CancellationToken cancellation
    ) => commands.ImportInspectionAsync(session, lotNumber, stage: null, file, actor, cancellation);

    /// <summary>The same, at a stage of the lot's control plan.</summary>
    public static async Task<Result<ImportedInspection>> ImportInspectionAsync(
        this Commands commands,
        IQuerySession session,
        string lotNumber,
        InspectionStage? stage,
        SheetFile file,
        Actor actor,
        CancellationToken cancellation
    )
    {
        if (actor.Lacks(LotCommand.Inspecting) is { } forbidden)
        {
            return forbidden;
        }

        var found = await session.MeasuredLotAsync(lotNumber, cancellation);
        var read = found.Then(target => MeasurementSheet.Read(file, target.Verification));
        if (found.Value?.Lot is not { } lot || read.Value is not { } sheet)
        {
            return new(read.Faults);
        }

        var source = file.Source;
        if (lot.HasInspectionFrom(source))
        {
            return new ImportedInspection(lot, sheet, IsRepeat: true);
        }

        // The id makes one inspection of two uploads that arrive together.
        var inspection = new RecordInspection(sheet.Readings)
        {
            Lot = lot.Number,
            Stage = stage,
            RequestId = $"{source.Sha256[..32]}-{lot.Updated.Hash[..32]}",
        };
        return (await commands.ExecuteAsync(inspection, actor, source, cancellation)).Map(
            after => new ImportedInspection(after, sheet, IsRepeat: false)
        );
    }
}
