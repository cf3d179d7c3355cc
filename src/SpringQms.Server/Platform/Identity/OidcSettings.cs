using System.Text.Json;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Identity;

/// <summary>The plant's identity provider, and how its claims become a user.</summary>
internal sealed class OidcSettings
{
    public const string Prefix = "SPRINGQMS_OIDC_";

    public required string Issuer { get; init; }

    public required string ClientId { get; init; }

    public string? ClientSecret { get; init; }

    /// <summary>Without it, the provider's access tokens are not taken.</summary>
    public string? Audience { get; init; }

    public required string[] Scopes { get; init; }

    /// <summary>The claim that is the same for a person in every token, and is never given to another.</summary>
    public required string SubjectClaim { get; init; }

    public required string NameClaim { get; init; }

    public required string RoleClaim { get; init; }

    public required ILookup<string, Role> RolesOfGroups { get; init; }

    public static OidcSettings? Read(Func<string, string?> given)
    {
        if (given("ISSUER") is null && given("CLIENT_ID") is null && given("ROLES") is null)
        {
            return null;
        }

        return new()
        {
            Issuer = ReadIssuer(Required("ISSUER")),
            ClientId = Required("CLIENT_ID"),
            ClientSecret = given("CLIENT_SECRET"),
            Audience = given("AUDIENCE"),
            Scopes = (given("SCOPES") ?? "profile").Split(' ', StringSplitOptions.RemoveEmptyEntries),
            SubjectClaim = given("SUBJECT_CLAIM") ?? "sub",
            NameClaim = given("NAME_CLAIM") ?? "preferred_username",
            RoleClaim = given("ROLE_CLAIM") ?? "roles",
            RolesOfGroups = Required("ROLES")
                .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(ReadRole)
                .ToLookup(pair => pair.Group, pair => pair.Role),
        };

        string Required(string name) =>
            given(name) ?? throw new OperatorException($"OpenID Connect also needs {Prefix}{name}.");
    }

    /// <summary>From the claims of a token whose signature has been checked.</summary>
    public Vouched Vouch(JsonElement claims) =>
        new(
            Issuer,
            Texts(claims, SubjectClaim).FirstOrDefault(""),
            Texts(claims, NameClaim).FirstOrDefault(""),
            Texts(claims, "name").FirstOrDefault(name => !string.IsNullOrWhiteSpace(name))?.Trim(),
            [.. Texts(claims, RoleClaim).SelectMany(group => RolesOfGroups[group]).Distinct().Order()]
        )
        {
            FormerSubject = SubjectClaim == "sub" ? null : Texts(claims, "sub").FirstOrDefault(),
        };

    private static string ReadIssuer(string address)
    {
        var isSafe =
            Uri.TryCreate(address, UriKind.Absolute, out var issuer)
            && (issuer.Scheme == "https" || (issuer.Scheme == "http" && issuer.IsLoopback));
        return isSafe ? address : throw new OperatorException($"{Prefix}ISSUER is an https address.");
    }

    private static (string Group, Role Role) ReadRole(string pair)
    {
        if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var role, { Length: > 0 } group])
        {
            throw new OperatorException($"{Prefix}ROLES reads like APPROVER=chief-technologists;INSPECTOR=qc.");
        }

        return (group, RoleNames.Parse(role));
    }

    // A name with dots is first a claim of its own, and then a path, such as realm_access.roles.
    private static IEnumerable<string> Texts(JsonElement claims, string name)
    {
        if (claims.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        if (claims.TryGetProperty(name, out var value))
        {
            JsonElement[] items = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
            return items.Where(item => item.ValueKind == JsonValueKind.String).Select(item => item.GetString()!);
        }

        if (name.Split('.', 2) is [var first, var rest] && claims.TryGetProperty(first, out var inner))
        {
            return Texts(inner, rest);
        }

        return [];
    }
}
