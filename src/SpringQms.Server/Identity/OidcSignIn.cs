using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using SpringQms.Quality.Users;
using SpringQms.Server.Hosting;
using SpringQms.Server.Web;

namespace SpringQms.Server.Identity;

/// <summary>The browser's way through the identity provider: to a session, or to confirm who signs a card.</summary>
internal static partial class OidcSignIn
{
    public const string Scheme = "oidc",
        Path = "/auth/oidc";

    public static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(1);

    private const string Callback = $"{Path}/callback",
        Confirmation = "confirmation",
        Purpose = "purpose";

    public static void AddOidc(this IServiceCollection services, OidcSettings settings) =>
        services
            .AddSingleton(settings)
            .AddSingleton<OidcTokens>()
            .AddAuthentication()
            .AddCookie(Confirmation, cookie =>
            {
                (cookie.Cookie.Name, cookie.ExpireTimeSpan, cookie.SlidingExpiration) = (
                    "springqms-confirmation",
                    TimeSpan.FromMinutes(5),
                    false
                );
                cookie.Events.OnSigningIn = signing =>
                    Task.FromResult(signing.CookieOptions.Secure = SessionCookie.IsHttps(signing.Request));
            })
            .AddOpenIdConnect(Scheme, oidc => Configure(oidc, settings));

    public static void UseOidc(this WebApplication app)
    {
        app.UseAuthentication();
        app.MapGet(
                Path,
                async (
                    string? back,
                    string? confirm,
                    OidcTokens tokens,
                    TimeProvider clock,
                    CancellationToken cancellation
                ) =>
                {
                    await tokens.ReachAsync(cancellation);
                    return Results.Challenge(
                        new()
                        {
                            RedirectUri = Links.Local(back),
                            IssuedUtc = clock.GetUtcNow(),
                            Items = { [Purpose] = confirm },
                        },
                        [Scheme]
                    );
                }
            )
            .AllowAnonymous()
            .AsPage();
    }

    /// <summary>Whether the request's user has just signed in at the provider again, for this very purpose.</summary>
    public static async Task<bool> HasConfirmedAsync(this HttpContext http, string purpose) =>
        http.RequestServices.GetService<OidcSettings>() is not null
        && await http.AuthenticateAsync(Confirmation) is { Principal: { } confirmed }
        && confirmed.HasClaim(ClaimTypes.Name, http.Actor().Name)
        && confirmed.HasClaim(claim => claim.Type == Purpose && claim.Value == purpose);

    private static void Configure(OpenIdConnectOptions oidc, OidcSettings settings)
    {
        (oidc.Authority, oidc.ClientId, oidc.ClientSecret) = (
            settings.Issuer,
            settings.ClientId,
            settings.ClientSecret
        );
        (oidc.SignInScheme, oidc.CallbackPath, oidc.RemoteSignOutPath, oidc.SignedOutCallbackPath) = (
            Confirmation,
            Callback,
            null,
            null
        );
        (oidc.RequireHttpsMetadata, oidc.BackchannelTimeout) = (
            !new Uri(settings.Issuer).IsLoopback,
            TimeSpan.FromSeconds(10)
        );
        (oidc.TokenValidationParameters.ClockSkew, oidc.DisableTelemetry) = (ClockSkew, true);
        oidc.Scope.Remove(OpenIdConnectScope.Profile);
        Array.ForEach(settings.Scopes, oidc.Scope.Add);

        // Terminals are shared on a shop floor, so the provider's own session never stands in for the person.
        (oidc.Prompt, oidc.MaxAge) = (OpenIdConnectPrompt.Login, TimeSpan.Zero);

        // The answer comes as a plain link, which Lax cookies follow.
        (oidc.ResponseType, oidc.ResponseMode) = (OpenIdConnectResponseType.Code, OpenIdConnectResponseMode.Query);
        foreach (var cookie in new[] { oidc.NonceCookie, oidc.CorrelationCookie })
        {
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        }

        oidc.Events.OnRedirectToIdentityProvider = leaving =>
            Task.FromResult(
                leaving.ProtocolMessage.RedirectUri =
                    $"{(SessionCookie.IsHttps(leaving.Request) ? "https" : "http")}://{leaving.Request.Host}{Callback}"
            );

        // The nonce is checked after the token, so nothing is done before the ticket arrives.
        oidc.Events.OnTokenValidated = validated =>
        {
            validated.HttpContext.Features.Set(settings.Vouch(OidcTokens.Claims(validated.SecurityToken.RawPayload)));
            var (asked, signedIn) = (validated.Properties!.IssuedUtc!.Value, validated.SecurityToken.Payload.AuthTime);
            if (
                validated.Properties.GetString(Purpose) is { Length: > 0 }
                && !(signedIn >= (asked - ClockSkew).ToUnixTimeSeconds())
            )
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
        var (http, services) = (arrival.HttpContext, arrival.HttpContext.RequestServices);
        var admitted = await services
            .GetRequiredService<Admission>()
            .AdmitAsync(http.Features.Get<Vouched>()!, DateTimeOffset.MaxValue, http.RequestAborted);
        if (!admitted.IsAccepted)
        {
            await new Rebuff(StatusCodes.Status401Unauthorized, admitted.Faults).ShowAsync(http);
            return;
        }

        if (arrival.Properties!.GetString(Purpose) is { Length: > 0 } purpose)
        {
            await http.SignInAsync(
                Confirmation,
                new(new ClaimsIdentity([new(ClaimTypes.Name, admitted.Value.Name), new(Purpose, purpose)], Scheme))
            );
        }
        else
        {
            SessionCookie.Set(
                http,
                (
                    await services
                        .GetRequiredService<Authenticator>()
                        .OpenSessionAsync(admitted.Value.Name, http.RequestAborted)
                ).Secret!
            );
        }

        http.Response.Redirect(Links.Local(arrival.ReturnUri));
    }

    private static Task FailAsync(RemoteFailureContext failed)
    {
        failed.HandleResponse();
        LogFailure(
            failed.HttpContext.RequestServices.GetRequiredService<ILogger<OidcTokens>>(),
            failed.Failure?.Message
        );
        return new Rebuff(
            StatusCodes.Status401Unauthorized,
            SignIn.Unauthenticated,
            Translate("The identity provider did not confirm who you are. Try again; the cause is in the server's log.")
        ).ShowAsync(failed.HttpContext);
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the identity provider failed: {Cause}")]
    private static partial void LogFailure(ILogger logger, string? cause);
}
