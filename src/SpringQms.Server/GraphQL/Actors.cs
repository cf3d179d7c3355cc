using HotChocolate;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.Execution;
using SpringQms.Calculations.Input;
using SpringQms.Server.Hosting;

namespace SpringQms.Server.GraphQL;

/// <summary>Marks the parameter that receives the user whose token came with the request.</summary>
internal sealed class CurrentAttribute() : GlobalStateAttribute(State)
{
    public const string State = "actor";
}

internal sealed class HttpActor : DefaultHttpRequestInterceptor
{
    public override ValueTask OnCreateAsync(HttpContext context, IRequestExecutor requestExecutor, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken)
    {
        requestBuilder.SetGlobalState(CurrentAttribute.State, context.Actor());
        return base.OnCreateAsync(context, requestExecutor, requestBuilder, cancellationToken);
    }
}

/// <summary>A socket outlives the check at its opening, so each operation on it is checked again.</summary>
internal sealed class SocketActor : DefaultSocketSessionInterceptor
{
    public override async ValueTask OnRequestAsync(
        ISocketSession session, string operationSessionId, OperationRequestBuilder requestBuilder, CancellationToken cancellationToken = default)
    {
        var actor = await session.Connection.HttpContext.AuthenticateAsync(cancellationToken)
            ?? throw Errors.Raise(new Fault(SignIn.Unauthenticated, null, new(SignIn.TokenNeeded, "Нужен действующий токен.")));
        requestBuilder.SetGlobalState(CurrentAttribute.State, actor);
        await base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }
}
