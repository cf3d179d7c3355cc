using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Identity;

/// <summary>The browser's way through the identity provider: to a session, or to confirm who signs a card.</summary>
internal static partial class OidcSignIn
{
    public const string Scheme = "oidc";
    public const string Path = "/auth/oidc";

    public static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(1);

    private const string Callback = $"{Path}/callback";
    private const string Confirmation = "confirmation";
    private const string Purpose = "purpose";

    public static void AddOidc(this IServiceCollection services, OidcSettings settings) =>
        services
            .AddSingleton(settings)
            .AddSingleton<OidcTokens>()
            .AddAuthentication()
            .AddCookie(Confirmation, cookie =>
            {
                cookie.Cookie.Name = "springqms-confirmation";
                cookie.ExpireTimeSpan = TimeSpan.FromMinutes(5);
                cookie.SlidingExpiration = false;
            })
            .AddOpenIdConnect(Scheme, oidc => Configure(oidc, settings));

    public static void UseOidc(this WebApplication app)
    {
        app.Use(NamePrefixAsync);
        app.UseAuthentication();
        app.MapGet(Path, ChallengeAsync).AllowAnonymous().AsPage();
    }

    /// <summary>Whether the request's user has just signed in at the provider again, for this very purpose.</summary>
    public static async Task<bool> HasConfirmedAsync(this HttpContext http, string purpose) =>
        http.RequestServices.GetService<OidcSettings>() is not null
        && await http.AuthenticateAsync(Confirmation) is { Principal: { } confirmed }
        && confirmed.HasClaim(ClaimTypes.Name, http.Actor().Name)
        && confirmed.HasClaim(claim => claim.Type == Purpose && claim.Value == purpose);

    // The library makes the address that the provider sends people back to from the request's PathBase.
    private static Task NamePrefixAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Features.Get<PathPrefix>() is { } prefix && http.Request.Path.StartsWithSegments(Path))
        {
            http.Request.PathBase = prefix.Path;
        }

        return next(http);
    }

    private static async Task<IResult> ChallengeAsync(
        string? back,
        string? confirm,
        OidcTokens tokens,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        await tokens.ReachAsync(cancellation);
        var request = new AuthenticationProperties { RedirectUri = Links.Local(back), IssuedUtc = clock.GetUtcNow() };
        request.Items[Purpose] = confirm;
        return Results.Challenge(request, [Scheme]);
    }

    private static void Configure(OpenIdConnectOptions oidc, OidcSettings settings)
    {
        oidc.Authority = settings.Issuer;
        oidc.ClientId = settings.ClientId;
        oidc.ClientSecret = settings.ClientSecret;
        oidc.SignInScheme = Confirmation;
        oidc.CallbackPath = Callback;
        oidc.RemoteSignOutPath = null;
        oidc.SignedOutCallbackPath = null;
        oidc.RequireHttpsMetadata = !new Uri(settings.Issuer).IsLoopback;
        oidc.BackchannelTimeout = TimeSpan.FromSeconds(10);
        oidc.TokenValidationParameters.ClockSkew = ClockSkew;
        oidc.DisableTelemetry = true;
        oidc.Scope.Remove(OpenIdConnectScope.Profile);
        Array.ForEach(settings.Scopes, oidc.Scope.Add);

        // Terminals are shared on a shop floor, so the provider's own session never stands in for the person.
        oidc.Prompt = OpenIdConnectPrompt.Login;
        oidc.MaxAge = TimeSpan.Zero;

        // The answer comes as a plain link, which Lax cookies follow.
        oidc.ResponseType = OpenIdConnectResponseType.Code;
        oidc.ResponseMode = OpenIdConnectResponseMode.Query;
        foreach (var cookie in new[] { oidc.NonceCookie, oidc.CorrelationCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }

        // The nonce is checked after the token, so nothing is done before the ticket arrives.
        oidc.Events.OnTokenValidated = validated =>
        {
            validated.HttpContext.Features.Set(settings.Vouch(OidcTokens.Claims(validated.SecurityToken.RawPayload)));
            var asked = validated.Properties!.IssuedUtc!.Value;
            var signedIn = validated.SecurityToken.Payload.AuthTime;
            var isForSignature = validated.Properties.GetString(Purpose) is { Length: > 0 };
            var isFresh = signedIn >= (asked - ClockSkew).ToUnixTimeSeconds();
            if (isForSignature && !isFresh)
            {
                validated.Fail("The provider did not ask for the user's credentials again.");
            }

            return Task.CompletedTask;
        };
        oidc.Events.OnTicketReceived = ArriveAsync;
        oidc.Events.OnRemoteFailure = FailAsync;
    }

    private static async Task ArriveAsync(TicketReceivedContext arrival)
    {
        arrival.HandleResponse();
        var http = arrival.HttpContext;
        var services = arrival.HttpContext.RequestServices;
        var admitted = await services
            .GetRequiredService<Admission>()
            .AdmitAsync(http.Features.Get<Vouched>()!, DateTimeOffset.MaxValue, http.RequestAborted);
        if (!admitted.IsAccepted)
        {
            await new RequestRefusal(StatusCodes.Status401Unauthorized, admitted.Faults).ShowAsync(http);
            return;
        }

        if (arrival.Properties!.GetString(Purpose) is { Length: > 0 } purpose)
        {
            Claim[] claims = [new(ClaimTypes.Name, admitted.Value.Name), new(Purpose, purpose)];
            await http.SignInAsync(Confirmation, new(new ClaimsIdentity(claims, Scheme)));
        }
        else
        {
            var authenticator = services.GetRequiredService<Authenticator>();
            var session = await authenticator.OpenBrowserSessionAsync(admitted.Value.Name, http.RequestAborted);
            SessionCookie.Set(http, session.Secret!);
        }

        http.Response.Redirect(Links.Local(arrival.ReturnUri));
    }

    private static Task FailAsync(RemoteFailureContext failed)
    {
        failed.HandleResponse();
        var logger = failed.HttpContext.RequestServices.GetRequiredService<ILogger<OidcTokens>>();
        LogFailure(logger, failed.Failure?.Message);
        return new RequestRefusal(
            StatusCodes.Status401Unauthorized,
            SignIn.Unauthenticated,
            Translate("The identity provider did not confirm who you are. Try again; the cause is in the server's log.")
        ).ShowAsync(failed.HttpContext);
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the identity provider failed: {Cause}")]
    private static partial void LogFailure(ILogger logger, string? cause);
}
