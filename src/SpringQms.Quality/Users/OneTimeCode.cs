using System.Security.Cryptography;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Users;

/// <summary>A code is 100 random bits, so it cannot be guessed, and a plain SHA-256 keeps it unreadable.</summary>
internal static class OneTimeCode
{
    // People copy the code from paper, so it has no I, L, O or U, which are taken for 1, 0 and V.
    private const string Alphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private const int Length = 20;
    private const int GroupLength = 4;

    public static string New()
    {
        var groups = RandomNumberGenerator.GetString(Alphabet, Length).Chunk(GroupLength);
        return string.Join('-', groups.Select(group => new string(group)));
    }

    /// <summary>Case, spaces, dashes and Cyrillic letters that look like Latin ones make no difference.</summary>
    public static string HashOf(string code) =>
        CanonicalJson.Sha256(Identifier.Fold(string.Concat(code.Where(char.IsLetterOrDigit))));
}
