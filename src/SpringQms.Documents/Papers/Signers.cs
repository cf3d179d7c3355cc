using Marten;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Papers;

/// <summary>Users' full names, each with the account that the record names.</summary>
internal sealed class Signers(Dictionary<string, string> fullNames)
{
    public string this[string account] => Named(account, fullNames.GetValueOrDefault(User.IdOf(account)));

    public static async Task<Signers> LoadAsync(IQuerySession session, CancellationToken cancellation) =>
        new(
            (await session.Query<User>().ToListAsync(cancellation)).ToDictionary(user => user.Id, user => user.FullName)
        );

    /// <summary>
    /// Nothing for a step not taken. A name that was stored with the signature goes before the user's present one.
    /// </summary>
    public (string Meaning, string Name, Stamp Stamp)[] Of(string meaning, Stamp? stamp, string? signedAs = null) =>
        stamp is null ? [] : [(meaning, signedAs is null ? this[stamp.By] : Named(stamp.By, signedAs), stamp)];

    private static string Named(string account, string? fullName) =>
        fullName is null || fullName == account ? account : $"{fullName} ({account})";
}
