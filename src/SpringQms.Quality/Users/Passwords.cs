using Marten;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using SpringQms.Calculations.Input;

namespace SpringQms.Quality.Users;

/// <summary>Kept apart from the events, which can never be erased and which auditors read.</summary>
public sealed record StoredPassword(string Id, string Hash);

internal static class Passwords
{
    private const int MinLength = 12;

    // PBKDF2 with HMAC-SHA512. Each hash names its own parameters, so the count can rise later.
    private static readonly PasswordHasher<string> Hasher = new(
        Options.Create(new PasswordHasherOptions { IterationCount = 210_000 })
    );
    private static readonly Lazy<string> Nobody = new(() => Hasher.HashPassword("", Guid.NewGuid().ToString()));

    public static void Validate(string password, FaultList faults)
    {
        faults.Words("password", password, maxLength: 200);
        if (!string.IsNullOrWhiteSpace(password) && password.Length < MinLength)
        {
            faults.Add(InputCodes.OutOfRange, "password", Translate($"must be at least {MinLength} characters long"));
        }
    }

    public static void Store(IDocumentSession session, string userId, string password) =>
        session.Store(new StoredPassword(userId, Hasher.HashPassword(userId, password)));

    /// <summary>Takes as long for an unknown user as for a known one.</summary>
    public static async Task<bool> MatchesAsync(
        IQuerySession session,
        string userId,
        string password,
        CancellationToken cancellation
    )
    {
        var stored = await session.LoadAsync<StoredPassword>(userId, cancellation);
        return Hasher.VerifyHashedPassword(userId, stored?.Hash ?? Nobody.Value, password)
                != PasswordVerificationResult.Failed
            && stored is not null;
    }
}
