using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using SpringQms.Server.Platform.Hosting;

namespace SpringQms.Server.Tests.Identity;

/// <summary>
/// An OpenID provider with the code flow and PKCE, and a server that trusts it. Whoever is <see cref="Person"/> is the
/// one who signs in.
/// </summary>
public sealed class LocalIssuer(TestPostgres postgres) : IAsyncLifetime, IDisposable
{
    private const string ClientId = "qms-pages",
        Secret = "the client's secret";

    private readonly ConcurrentDictionary<string, (string Challenge, string IdToken)> codes = [];
    private WebApplication app;
    private RSA key = RSA.Create(2048);

    public string Address => app.Urls.Single();

    public RunningApi Api { get; private set; }

    /// <summary>The server's clock. The provider keeps the real time.</summary>
    public ShiftedClock Clock { get; } = new();

    public Dictionary<string, object> Person { get; set; }

    public (string Name, string Value)[] Settings =>
        [
            ("SPRINGQMS_OIDC_ISSUER", Address),
            ("SPRINGQMS_OIDC_CLIENT_ID", ClientId),
            ("SPRINGQMS_OIDC_CLIENT_SECRET", Secret),
            ("SPRINGQMS_OIDC_AUDIENCE", "qms-api"),
            ("SPRINGQMS_OIDC_ROLE_CLAIM", "realm.groups"),
            ("SPRINGQMS_OIDC_ROLES", "TECHNOLOGIST=CN=Технологи,DC=plant; APPROVER=chiefs; INSPECTOR=qc; AUDITOR=qc"),
        ];

    public static Dictionary<string, object> Claims(string name, params string[] groups) =>
        new()
        {
            ["sub"] = $"id-of-{name}",
            ["preferred_username"] = name,
            ["name"] = $"Full {name}",
            ["realm"] = new { groups },
        };

    public static long In(int seconds) => DateTimeOffset.UtcNow.AddSeconds(seconds).ToUnixTimeSeconds();

    /// <summary>An access token, signed by hand so that the library that reads it has no part in making it.</summary>
    public string Token(Dictionary<string, object> claims, RSA signer = null, string algorithm = "RS256")
    {
        var usual = new Dictionary<string, object>
        {
            ["iss"] = Address,
            ["aud"] = "qms-api",
            ["iat"] = In(0),
            ["exp"] = In(600),
        };
        var signed =
            $"{Encode(new { alg = algorithm, kid = KeyId })}.{Encode(claims.UnionBy(usual, claim => claim.Key).ToDictionary())}";
        var signature =
            algorithm == "none"
                ? []
                : (signer ?? key).SignData(
                    Encoding.ASCII.GetBytes(signed),
                    HashAlgorithmName.SHA256,
                    RSASignaturePadding.Pkcs1
                );
        return $"{signed}.{Base64Url.EncodeToString(signature)}";
    }

    public void ReplaceKey() => key = RSA.Create(2048);

    public async ValueTask InitializeAsync()
    {
        app = await LocalServer.StartAsync(Map);
        Api = new(postgres)
        {
            Settings = ServerSettings.Read(Settings.ToDictionary().GetValueOrDefault),
            Clock = Clock,
        };
        await Api.InitializeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Api.DisposeAsync();
        await app.DisposeAsync();
        Dispose();
    }

    public void Dispose() => key.Dispose();

    private string KeyId => Convert.ToHexString(SHA256.HashData(key.ExportRSAPublicKey()));

    private static string Encode(object value) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(value));

    private void Map(WebApplication routes)
    {
        routes.MapGet("/.well-known/openid-configuration", () => new
            {
                issuer = Address,
                access_token_issuer = $"{Address}/services/trust",
                authorization_endpoint = $"{Address}/authorize",
                token_endpoint = $"{Address}/token",
                jwks_uri = $"{Address}/keys",
            });
        routes.MapGet("/keys", () => new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = KeyId,
                        e = "AQAB",
                        n = Base64Url.EncodeToString(key.ExportParameters(false).Modulus),
                    },
                },
            });
        routes.MapGet("/authorize", (HttpRequest request) =>
        {
            var (asked, code) = (request.Query, $"{Guid.NewGuid()}");
            var signedIn = In(asked["prompt"] == "login" ? 0 : -3600);
            var usual = new Dictionary<string, object>
            {
                ["aud"] = ClientId,
                ["nonce"] = $"{asked["nonce"]}",
                ["auth_time"] = signedIn,
            };
            codes[code] = (asked["code_challenge"], Token(Person.UnionBy(usual, claim => claim.Key).ToDictionary()));
            return Results.Redirect($"{asked["redirect_uri"]}?code={code}&state={asked["state"]}");
        });
        routes.MapPost("/token", async (HttpRequest request) => await request.ReadFormAsync() is var sent
            && codes.TryRemove(sent["code"], out var granted)
            && sent["client_secret"] == Secret
            && Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes($"{sent["code_verifier"]}")))
                == granted.Challenge
                ? Results.Json(
                    new
                    {
                        id_token = granted.IdToken,
                        access_token = "unused",
                        token_type = "Bearer",
                    }
                )
                : Results.BadRequest(new { error = "invalid_grant" }));
    }
}
