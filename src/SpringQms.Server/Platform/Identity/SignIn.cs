using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Features;
using SpringQms.Quality;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Identity;

/// <summary>The gate in front of every route, and the two routes that open and end a session.</summary>
internal static class SignIn
{
    public const string Unauthenticated = "UNAUTHENTICATED";
    private const string Scheme = "Bearer ";

    private static readonly RequestRefusal TokenNeeded = new(
        StatusCodes.Status401Unauthorized,
        Unauthenticated,
        Translate("Send a valid token as \"Authorization: Bearer <token>\"; POST /auth/sign-in gives one.")
    );

    public static Actor Actor(this HttpContext http) => http.Features.GetRequiredFeature<Actor>();

    /// <summary>Asks the store each time, so that a connection which stays open notices a revoked token.</summary>
    public static async Task<Actor?> AuthenticateAsync(this HttpContext http, CancellationToken cancellation) =>
        TokenOf(http) switch
        {
            null => null,
            var token when token.Contains('.') && http.RequestServices.GetService<OidcTokens>() is { } oidc =>
                await oidc.AuthenticateAsync(token, cancellation),
            var token when token == SessionCookie.TokenOf(http) => await http
                .RequestServices.GetRequiredService<Authenticator>()
                .AuthenticateBrowserAsync(token, TabletCookie.KeyOf(http), cancellation),
            var token => await http
                .RequestServices.GetRequiredService<Authenticator>()
                .AuthenticateAsync(token, cancellation),
        };

    public static async Task RequireUserAsync(HttpContext http, RequestDelegate next)
    {
        // An entry that was kept while the network was down has been admitted already, by its ticket.
        var isAdmitted = http.Features.Get<Actor>() is not null;
        if (!isAdmitted && http.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null && !SignsInLater(http))
        {
            if (await http.AuthenticateAsync(http.RequestAborted) is not { } actor)
            {
                http.Response.Headers.WWWAuthenticate = Scheme.Trim();
                await (http.IsForPage() ? SessionCookie.AskToSignIn(http) : TokenNeeded).ExecuteAsync(http);
                return;
            }

            http.Features.Set(actor);
        }

        await next(http);
    }

    public static void MapSignIn(this WebApplication app)
    {
        app.MapPost("/auth/sign-in", SignInAsync).AllowAnonymous();

        app.MapPost("/auth/sign-out", async (HttpContext http, Authenticator authenticator) =>
        {
            await authenticator.SignOutAsync(TokenOf(http)!, http.RequestAborted);
            return Results.NoContent();
        });
    }

    public static string? TokenOf(HttpContext http)
    {
        var headers = http.Request.Headers.Authorization;
        if (headers is [{ } header] && header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return header[Scheme.Length..].Trim();
        }

        return SessionCookie.TokenOf(http);
    }

    private static async Task<IResult> SignInAsync(
        Credentials given,
        Authenticator authenticator,
        CancellationToken cancellation
    )
    {
        var result = await authenticator.SignInAsync(given.Name ?? "", given.Password ?? "", cancellation);
        if (result.Value is { } issued)
        {
            return Results.Ok(new Session(issued.Secret!, issued.Token.ExpiresAt));
        }
        return result.Faults is [{ Code: RuleCodes.TooManyAttempts } wait]
            ? new RequestRefusal(StatusCodes.Status429TooManyRequests, wait)
            : new RequestRefusal(StatusCodes.Status401Unauthorized, result.Faults[0] with { Code = Unauthenticated });
    }

    /// <summary>A GraphQL socket may bring its token in its first message, and is served nothing until then.</summary>
    private static bool SignsInLater(HttpContext http) =>
        http.WebSockets.IsWebSocketRequest
        && http.Request.Path == "/graphql"
        && !http.Request.QueryString.HasValue
        && TokenOf(http) is null;

    private sealed record Credentials(string? Name, string? Password);

    private sealed record Session(string Token, DateTimeOffset? ExpiresAt);
}
