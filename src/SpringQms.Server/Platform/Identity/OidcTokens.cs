using System.Buffers.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Identity;

/// <summary>Takes the provider's access tokens as bearer tokens.</summary>
internal sealed partial class OidcTokens(
    OidcSettings settings,
    IOptionsMonitor<OpenIdConnectOptions> options,
    Admission admission,
    ILogger<OidcTokens> logger
)
{
    private static readonly JsonWebTokenHandler Handler = new();

    public static JsonElement Claims(string payload) =>
        JsonSerializer.Deserialize<JsonElement>(Base64Url.DecodeFromChars(payload));

    /// <summary>The provider's keys, which are fetched at first use and renewed by the library.</summary>
    public async Task<BaseConfigurationManager> ReachAsync(CancellationToken cancellation)
    {
        var provider = (BaseConfigurationManager)options.Get(OidcSignIn.Scheme).ConfigurationManager!;
        try
        {
            await provider.GetBaseConfigurationAsync(cancellation);
            return provider;
        }
        catch (InvalidOperationException failure)
        {
            throw new IssuerException(failure);
        }
    }

    public async Task<Actor?> AuthenticateAsync(string token, CancellationToken cancellation)
    {
        if (settings.Audience is null || !Handler.CanReadToken(token))
        {
            return null;
        }

        // AD FS signs its access tokens as another issuer, which its configuration names.
        var provider = await ReachAsync(cancellation);
        var configuration = (OpenIdConnectConfiguration)await provider.GetBaseConfigurationAsync(cancellation);
        var stated = configuration.AdditionalData;
        var demands = new TokenValidationParameters
        {
            ConfigurationManager = provider,
            ValidIssuer = stated.TryGetValue("access_token_issuer", out var other) ? other?.ToString() : null,
            ValidAudience = settings.Audience,
            ClockSkew = OidcSignIn.ClockSkew,
        };
        var checkedToken = await Handler.ValidateTokenAsync(token, demands);
        if (checkedToken is not { IsValid: true, SecurityToken: JsonWebToken jwt })
        {
            Refused(checkedToken.Exception?.GetType().Name);
            return null;
        }

        var issuedAt = DateTime.SpecifyKind(jwt.IssuedAt, DateTimeKind.Utc);
        var admitted = await admission.AdmitAsync(settings.Vouch(Claims(jwt.EncodedPayload)), issuedAt, cancellation);
        if (admitted.Faults is [var fault, ..])
        {
            Refused(fault.Message.En);
        }

        return admitted.Value;
    }

    [LoggerMessage(LogLevel.Information, "An access token was refused: {Cause}")]
    private partial void Refused(string? cause);
}
