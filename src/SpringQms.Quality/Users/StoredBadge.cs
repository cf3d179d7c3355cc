using System.Security.Cryptography;
using Marten;

namespace SpringQms.Quality.Users;

/// <summary>
/// A badge's code is 30 random digits, nearly 100 bits, so a plain SHA-256 keeps it unreadable. Only the digits count,
/// because a scanner types them alike under every keyboard layout.
/// </summary>
/// <param name="Id">The hash of the digits.</param>
internal sealed record StoredBadge(string Id, string UserId)
{
    /// <returns>The code of the user's new badge, which takes the place of any earlier one.</returns>
    public static string Issue(IDocumentSession session, string userId)
    {
        var code = $"BADGE-{RandomNumberGenerator.GetString("0123456789", 30)}";
        var id = HashOf(code);
        session.DeleteWhere<StoredBadge>(badge => badge.UserId == userId && badge.Id != id);
        session.Insert(new StoredBadge(id, userId));
        return code;
    }

    public static void Remove(IDocumentSession session, string userId) =>
        session.DeleteWhere<StoredBadge>(badge => badge.UserId == userId);

    public static string HashOf(string code) => CanonicalJson.Sha256(string.Concat(code.Where(char.IsAsciiDigit)));
}
