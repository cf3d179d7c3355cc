using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Execution.Instrumentation;
using HotChocolate.Resolvers;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>A client is told only that something went wrong; the cause goes to the log.</summary>
internal sealed partial class FailureLog(ILogger<FailureLog> logger) : ExecutionDiagnosticEventListener
{
    public override void ResolverError(IMiddlewareContext context, IError error) => Note(error.Exception);

    public override void RequestError(RequestContext context, Exception error) => Note(error);

    private void Note(Exception? error)
    {
        if (error is GraphQLException wrapper)
        {
            foreach (var wrapped in wrapper.Errors.Where(one => one.Code is null))
            {
                Note(wrapped.Exception);
            }
        }
        else if (error is not (null or OperationCanceledException))
        {
            Failed(error);
        }
    }

    [LoggerMessage(LogLevel.Error, "A GraphQL request failed.")]
    private partial void Failed(Exception error);
}
