using System.Security.Cryptography;
using System.Text;
using Marten;

namespace SpringQms.Quality.Users;

/// <summary>A one-time code with which a user chooses their first password. It is shown only when issued.</summary>
/// <param name="Name">The user's name.</param>
/// <param name="FullName">Whom to hand it to.</param>
/// <param name="Code">The code; null in the answer to a repeated request.</param>
/// <param name="ExpiresAt">When it stops working.</param>
public sealed record Invitation(string Name, string FullName, string? Code, DateTimeOffset ExpiresAt);

/// <summary>A user was given a one-time code for choosing their first password. Any earlier code is void.</summary>
/// <param name="ExpiresAt">When the code stops working.</param>
[StoredAs("UserInvited")]
public sealed record UserInvited(DateTimeOffset ExpiresAt) : UserEntry, IOutdatesNoForm;

/// <summary>The hash of a user's one-time code.</summary>
/// <param name="Id">The key of the user's stream.</param>
internal sealed record StoredInvitation(string Id, string Hash, DateTimeOffset ExpiresAt)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(14);

    public static async Task<Invitation> IssueAsync(CommandContext context, User user)
    {
        var work = context.Work;
        var code = OneTimeCode.New();
        var stream = await work.OpenAsync(user.Id);
        var invited = stream.Append(new UserInvited(work.Now + Lifetime), context.Author);
        work.Session.Store(new StoredInvitation(user.Id, OneTimeCode.HashOf(code), invited.ExpiresAt));
        return new(user.Name, user.FullName, code, invited.ExpiresAt);
    }

    /// <summary>The answer to a repeated request, which cannot show the code again.</summary>
    public static async Task<Invitation?> WithoutCodeAsync(
        IQuerySession session,
        string userId,
        CancellationToken cancellation
    )
    {
        var history = await session.ReadStreamAsync(userId, cancellation);
        return (history.Fold<User>(), history.OfType<UserInvited>().LastOrDefault()) is ({ } user, { } invited)
            ? new(user.Name, user.FullName, Code: null, invited.ExpiresAt)
            : null;
    }

    public bool Admits(string typed, DateTimeOffset now) =>
        now < ExpiresAt
        && CryptographicOperations.FixedTimeEquals(
            Encoding.ASCII.GetBytes(Hash),
            Encoding.ASCII.GetBytes(OneTimeCode.HashOf(typed))
        );
}
