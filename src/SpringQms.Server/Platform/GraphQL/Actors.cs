using System.Text.Json;
using HotChocolate;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.AspNetCore.Subscriptions.Protocols;
using HotChocolate.Execution;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Identity;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>Marks the parameter that receives the user whose token came with the request.</summary>
internal sealed class CurrentAttribute() : GlobalStateAttribute(State)
{
    public const string State = "actor";
}

internal sealed class HttpActor : DefaultHttpRequestInterceptor
{
    public override ValueTask OnCreateAsync(
        HttpContext context,
        IRequestExecutor requestExecutor,
        OperationRequestBuilder requestBuilder,
        CancellationToken cancellationToken
    )
    {
        requestBuilder.SetGlobalState(CurrentAttribute.State, context.Actor());
        return base.OnCreateAsync(context, requestExecutor, requestBuilder, cancellationToken);
    }
}

/// <summary>A socket outlives the check at its opening, so each operation on it is checked again.</summary>
internal sealed class SocketActor : DefaultSocketSessionInterceptor
{
    private const int Unauthorized = 4401; // The close code of the graphql-ws protocol.

    public static TimeSpan TimeToSignIn { get; } = TimeSpan.FromSeconds(5);

    /// <summary>A browser can set no header on a socket, so the same line may come in its connectionParams.</summary>
    public override async ValueTask<ConnectionStatus> OnConnectAsync(
        ISocketSession session,
        IOperationMessagePayload connectionInitMessage,
        CancellationToken cancellationToken = default
    )
    {
        var http = session.Connection.HttpContext;
        if (http.Features.Get<Actor>() is null)
        {
            http.Request.Headers.Authorization = AuthorizationIn(connectionInitMessage.Payload);
            http.Features.Set(await http.AuthenticateAsync(cancellationToken));
        }

        return http.Features.Get<Actor>() is null
            ? ConnectionStatus.Reject(SignIn.Unauthenticated)
            : ConnectionStatus.Accept();
    }

    public override async ValueTask OnRequestAsync(
        ISocketSession session,
        string operationSessionId,
        OperationRequestBuilder requestBuilder,
        CancellationToken cancellationToken = default
    )
    {
        if (await session.Connection.HttpContext.AuthenticateAsync(cancellationToken) is not { } actor)
        {
            await session.Connection.CloseAsync(SignIn.Unauthenticated, Unauthorized, cancellationToken);
            throw new OperationCanceledException(SignIn.Unauthenticated);
        }

        var limits = session.Connection.HttpContext.RequestServices.GetRequiredService<RequestLimits>();
        if (limits.Count(actor) is { } refusal)
        {
            var errors = Errors.Raise(refusal.Fault).Errors;
            await session.Protocol.SendErrorMessageAsync(session, operationSessionId, errors, cancellationToken);
            throw new OperationCanceledException(refusal.Fault.Code);
        }

        requestBuilder.SetGlobalState(CurrentAttribute.State, actor);
        await base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }

    private static string? AuthorizationIn(JsonElement? parameters) =>
        parameters is { ValueKind: JsonValueKind.Object } given
            ? given
                .EnumerateObject()
                .Where(one =>
                    one.Name.Equals("Authorization", StringComparison.OrdinalIgnoreCase)
                    && one.Value.ValueKind == JsonValueKind.String
                )
                .Select(one => one.Value.GetString())
                .FirstOrDefault()
            : null;
}
