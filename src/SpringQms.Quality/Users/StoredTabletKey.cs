using System.Security.Cryptography;
using Marten;

namespace SpringQms.Quality.Users;

/// <summary>
/// What proves that a browser is an enrolled tablet. At first it is a one-time code, which the tablet exchanges for a
/// key of 256 random bits.
/// </summary>
/// <param name="Id">The SHA-256 of the code or of the key.</param>
/// <param name="CodeExpiresAt">Null for a key.</param>
internal sealed record StoredTabletKey(string Id, string TabletId, string TabletName, DateTimeOffset? CodeExpiresAt)
{
    public static string NewKey() => RandomNumberGenerator.GetHexString(64, lowercase: true);

    public static async Task<StoredTabletKey?> FindAsync(
        IQuerySession session,
        string? key,
        CancellationToken cancellation
    )
    {
        var found = key is null
            ? null
            : await session.LoadAsync<StoredTabletKey>(CanonicalJson.Sha256(key), cancellation);
        return found is { CodeExpiresAt: null } ? found : null;
    }
}
