using HotChocolate.Execution;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>
/// Each user's operations take turns among themselves. Only one with a file may be large, and only such a one, or one
/// that reads the whole store, may be long.
/// </summary>
internal static class OperationLimits
{
    private static readonly TimeSpan Usual = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Longest = TimeSpan.FromMinutes(15);

    private static readonly string[] InputsWithFile = ["SheetUploadInput", "AttachFileInput", "DescribePlantInput"];

    public static IRequestExecutorBuilder AddOperationLimits(this IRequestExecutorBuilder schema) =>
        schema
            .ModifyRequestOptions(request => request.ExecutionTimeout = Longest)
            .UseRequest(
                next => context => RunAsync(context, next),
                key: nameof(OperationLimits),
                before: WellKnownRequestMiddleware.OperationExecutionMiddleware
            );

    private static async ValueTask RunAsync(RequestContext context, HotChocolate.Execution.RequestDelegate next)
    {
        if (
            !context.ContextData.TryGetValue(CurrentAttribute.State, out var state)
            || state is not Actor user
            || !context.TryGetOperation(out var operation)
        )
        {
            await next(context);
            return;
        }

        var fields = operation.RootSelectionSet.Selections.ToArray();
        var takesFile = fields.Any(field =>
            field.Field.Arguments.Any(one => InputsWithFile.Contains(one.Type.NamedType().Name))
        );
        var http = context.RequestServices.GetRequiredService<IHttpContextAccessor>().HttpContext;
        if (!takesFile && http is not null && RequestLimits.BytesRead(http.Request) > RequestLimits.UsualBytes)
        {
            context.Result = OperationResult.FromError([.. Errors.Raise(RequestLimits.TooLarge.Fault).Errors]);
            return;
        }

        var aborted = context.RequestAborted;
        using var turn = await context
            .RequestServices.GetRequiredService<RequestLimits>()
            .TakeTurnForOperationAsync(http, user, aborted);
        if (turn is { IsAcquired: false })
        {
            context.Result = OperationResult.FromError([.. Errors.Raise(RequestLimits.TooMany.Fault).Errors]);
            return;
        }

        if (
            takesFile
            || operation.Kind == HotChocolate.Language.OperationType.Subscription
            || fields.Any(ReadsWholeStoreAttribute.IsOn)
        )
        {
            await next(context);
            return;
        }

        using var limit = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        limit.CancelAfter(Usual);
        context.RequestAborted = limit.Token;
        try
        {
            await next(context);
        }
        catch (OperationCanceledException) when (limit.IsCancellationRequested && !aborted.IsCancellationRequested)
        {
            context.Result = OperationResult.FromError([.. Errors.Raise(RequestLimits.TooLong).Errors]);
        }
        finally
        {
            context.RequestAborted = aborted;
        }
    }
}
