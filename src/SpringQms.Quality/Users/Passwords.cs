using Marten;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace SpringQms.Quality.Users;

/// <summary>A password's hash. It is not in an event, since auditors read events and nobody can erase one.</summary>
public sealed record StoredPassword(string Id, string Hash);

internal static class Passwords
{
    private const int MinLength = 12;

    // Only the test executables set this switch, in their own runtimeconfig.json. No setting of the server does.
    private static bool IsWeakenedForTests =>
        AppContext.TryGetSwitch("SpringQms.Tests.WeakPasswordHashes", out var isOn) && isOn;

    // PBKDF2 with HMAC-SHA512. Each stored hash names its own iteration count, so the count can be raised later.
    private static readonly PasswordHasher<string> Hasher = new(
        Options.Create(new PasswordHasherOptions { IterationCount = IsWeakenedForTests ? 1 : 210_000 })
    );
    private static readonly Lazy<string> HashOfUnknownUser = new(() =>
        Hasher.HashPassword("", Guid.NewGuid().ToString())
    );

    public static void Validate(string password, FaultList faults)
    {
        faults.Words("password", password, maxLength: 200);
        if (!string.IsNullOrWhiteSpace(password) && password.Length < MinLength)
        {
            faults.Add(InputCodes.OutOfRange, "password", Translate($"must be at least {MinLength} characters long"));
        }
    }

    /// <summary>The wrong guesses at the earlier password no longer keep the user waiting.</summary>
    public static void Store(IDocumentSession session, string userId, string password)
    {
        session.Store(new StoredPassword(userId, HashOf(userId, password)));
        WrongPasswords.Forget(session, userId);
    }

    public static string HashOf(string userId, string secret) => Hasher.HashPassword(userId, secret);

    public static bool Matches(string userId, string hash, string secret) =>
        Hasher.VerifyHashedPassword(userId, hash, secret) != PasswordVerificationResult.Failed;

    /// <summary>The check takes as long for an unknown user as for a known one, so it gives no names away.</summary>
    public static async Task<bool> MatchesAsync(
        IQuerySession session,
        string userId,
        string password,
        CancellationToken cancellation
    )
    {
        var stored = await session.LoadAsync<StoredPassword>(userId, cancellation);
        return Matches(userId, stored?.Hash ?? HashOfUnknownUser.Value, password) && stored is not null;
    }
}
