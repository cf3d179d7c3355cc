using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Registers;
using SpringQms.Quality.Importing;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Import;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class ImportQuery
{
    /// <summary>What importing a register would store, with every faulty row.</summary>
    /// <param name="file">The register.</param>
    public async Task<RegisterPreview?> GetRegisterPreviewAsync(
        SheetUpload file,
        IQuerySession session,
        CancellationToken cancellation
    ) => (await session.PreviewRegisterAsync(file.Decode().OrErrors(), cancellation)).OrErrors();

    /// <summary>The readings in a measurement sheet, for a step of a trial.</summary>
    /// <param name="partNumber">The part, whose latest revision says what can be measured.</param>
    /// <param name="file">The sheet.</param>
    public async Task<MeasurementSheet?> GetMeasurementSheetAsync(
        string partNumber,
        SheetUpload file,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        MeasurementSheet
            .Read(
                file.Decode().OrErrors(),
                (await session.LatestVerificationAsync(partNumber, cancellation)).OrErrors()
            )
            .OrErrors();
}

[ExtendObjectType<PreviewRow>]
internal sealed class PreviewRowFields
{
    /// <summary>Its faults. Each names its cell and its cause.</summary>
    public IReadOnlyList<IRefusal> GetErrors([Parent] PreviewRow row) =>
        row.Faults is [] ? [] : new Result<PreviewRow>(row.Faults).Refusals()!;
}
