using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Materials;
using SpringQms.Documents.Measurements;
using SpringQms.Documents.Registers;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.GraphQL;

internal static class ImportSchema
{
    /// <summary>Hot Chocolate has one limit for all requests, and its usual half minute would cut off a long import.</summary>
    private static readonly TimeSpan LongestRequest = TimeSpan.FromMinutes(15);

    public static IRequestExecutorBuilder AddImports(this IRequestExecutorBuilder schema) =>
        schema
            .ModifyRequestOptions(request => request.ExecutionTimeout = LongestRequest)
            .AddObjectType<PreviewRow>(type => type.Ignore(row => row.Faults))
            .AddInputObjectType<SheetUpload>()
            .AddObjectType<ImportRegisterPayload>()
            .AddObjectType<ImportInspectionPayload>()
            .AddObjectType<ImportWiresPayload>()
            .AddTypeExtension<PreviewRowFields>()
            .AddTypeExtension<ImportQuery>()
            .AddTypeExtension<ImportMutation>()
            .AddTypeExtension<ImportSubscription>();
}

/// <summary>A CSV, TSV, XLSX or XLS file of up to 20 MB.</summary>
/// <param name="Name">Its name, which goes into the events.</param>
/// <param name="Base64">Its bytes, in base64.</param>
internal sealed record SheetUpload(string Name, string Base64)
{
    internal Result<SheetFile> Decode() =>
        System.Buffers.Text.Base64.IsValid(Base64)
            ? new SheetFile(Name, Convert.FromBase64String(Base64))
            : new Fault(InputCodes.Unreadable, "file.base64", Translate("this is not base64"));
}

/// <summary>The answer to the import of a register.</summary>
/// <param name="Result">What was stored; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ImportRegisterPayload(ImportedRegister? Result, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to the import of a measurement sheet.</summary>
/// <param name="Result">What was stored; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ImportInspectionPayload(ImportedInspection? Result, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to the import of a table of wires.</summary>
/// <param name="Result">What was stored; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record ImportWiresPayload(ImportedWires? Result, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType<PreviewRow>]
internal sealed class PreviewRowFields
{
    /// <summary>Its faults. Each names its cell and its cause.</summary>
    public IReadOnlyList<IRefusal> GetErrors([Parent] PreviewRow row) =>
        row.Faults is [] ? [] : new Result<PreviewRow>(row.Faults).Refusals()!;
}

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

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class ImportMutation
{
    /// <summary>Stores a register's drawings with their calculations, all or nothing. For a TECHNOLOGIST.</summary>
    /// <param name="file">The register.</param>
    /// <param name="options">What to do with changed and faulty rows.</param>
    public async Task<ImportRegisterPayload> ImportRegisterAsync(
        SheetUpload file,
        ImportOptions? options,
        [Current] Actor actor,
        IResolverContext context,
        IQuerySession session
    )
    {
        var result = await ImportAsync(file, context, (commands, sheet) =>
            commands.ImportRegisterAsync(
                session,
                sheet,
                options ?? new(),
                actor,
                progress: null,
                context.RequestAborted
            )
        );
        return new(result.Value, result.Refusals());
    }

    /// <summary>Records a measurement sheet as one inspection of a lot. The same file again changes nothing. For an INSPECTOR.</summary>
    /// <param name="lot">The lot's number.</param>
    /// <param name="file">The sheet.</param>
    public async Task<ImportInspectionPayload> ImportInspectionAsync(
        string lot,
        SheetUpload file,
        [Current] Actor actor,
        IResolverContext context,
        IQuerySession session
    )
    {
        var result = await ImportAsync(file, context, (commands, sheet) =>
            commands.ImportInspectionAsync(session, lot, sheet, actor, context.RequestAborted)
        );
        return new(result.Value, result.Refusals());
    }

    /// <summary>Adds a table of wires or strips to the plant's catalogue, all or nothing. For a TECHNOLOGIST or an APPROVER.</summary>
    /// <param name="file">The table.</param>
    /// <param name="options">What its rows do not say themselves.</param>
    public async Task<ImportWiresPayload> ImportWiresAsync(
        SheetUpload file,
        WireTableOptions? options,
        [Current] Actor actor,
        IResolverContext context
    )
    {
        var result = await ImportAsync(file, context, (commands, sheet) =>
            commands.ImportWiresAsync(sheet, options ?? new(), actor, context.RequestAborted)
        );
        return new(result.Value, result.Refusals());
    }

    private static async Task<Result<T>> ImportAsync<T>(
        SheetUpload upload,
        IResolverContext context,
        Func<Commands, SheetFile, Task<Result<T>>> import
    )
        where T : class
    {
        var file = upload.Decode();
        var result = file.IsAccepted ? await import(context.Service<Commands>(), file.Value) : new(file.Faults);
        context.Service<GreenDonut.DataLoaderOptions>().Cache?.Clear();
        return result;
    }
}

[ExtendObjectType(OperationTypeNames.Subscription)]
internal sealed class ImportSubscription
{
    /// <summary>How far the user's own importRegister has come.</summary>
    [Subscribe(With = nameof(ListenAsync))]
    public async Task<ImportProgress> GetImportProgressAsync(
        [EventMessage] string id,
        IQuerySession session,
        CancellationToken cancellation
    ) => (await session.LoadAsync<LatestImport>(id, cancellation))!.Progress;

    public ValueTask<IAsyncEnumerable<string>> ListenAsync(
        [Current] Actor actor,
        Watch watch,
        HttpContext http,
        CancellationToken cancellation
    ) => watch.FollowAsync(LatestImport.IdOf(actor), http, cancellation);
}
