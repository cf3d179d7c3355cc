using Marten;

namespace SpringQms.Quality.Users;

/// <summary>
/// The wrong passwords given in a row for a name, known or not. They are kept in the store, so that all replicas count
/// together.
/// </summary>
public sealed record WrongPasswords(string Id, int Count, long LastAt)
{
    private const int Free = 5;
    private const int PauseSeconds = 60;
    private const int MemorySeconds = 24 * 3600;

    /// <summary>
    /// Null when the password is right and the user enabled. After five wrong ones, one attempt a minute is heard.
    /// </summary>
    internal static Task<Fault?> TryAsync(UnitOfWork work, string name, string password)
    {
        var userId = User.IdOf(name);
        var refusal = new Fault(RuleCodes.WrongPassword, null, Translate("The name or the password is wrong."));
        return CountAsync(work, userId, IsRightAsync, refusal);

        async Task<bool> IsRightAsync() =>
            await Passwords.MatchesAsync(work.Session, userId, password, work.Cancellation)
            && await work.Session.LoadAsync<User>(userId, work.Cancellation) is { IsEnabled: true };
    }

    /// <summary>
    /// Null when the password that a repeated request sets is the one in force. The answer tells a right guess from a
    /// wrong one, so wrong ones are limited too. They have a count of their own, and never keep the user out.
    /// </summary>
    internal static Task<Fault?> TryRepeatedAsync(UnitOfWork work, string name, string password)
    {
        var userId = User.IdOf(name);
        var cause = Translate(
            "this form or request was sent before, and another password is now in force; open the page "
                + "again, or send a new request"
        );
        return CountAsync(
            work,
            $"repeated/{userId}",
            () => Passwords.MatchesAsync(work.Session, userId, password, work.Cancellation),
            new(RuleCodes.RequestIdReused, "requestId", cause)
        );
    }

    internal static void Forget(IDocumentSession session, string key) =>
        session.Delete<WrongPasswords>(CanonicalJson.Sha256(key));

    /// <summary>Hears one guess at a secret, and counts a wrong one under the key. The caller commits.</summary>
    /// <param name="wait">What to say during the pause, if the secret is no password.</param>
    internal static async Task<Fault?> CountAsync(
        UnitOfWork work,
        string key,
        Func<Task<bool>> isRight,
        Fault refusal,
        Text? wait = null
    )
    {
        var session = work.Session;
        var now = work.Now.ToUnixTimeSeconds();

        // A password typed into the name's box must not be kept.
        var id = CanonicalJson.Sha256(key);
        await work.LockAsync($"password/{id}");
        var wrong = await session.LoadAsync<WrongPasswords>(id, work.Cancellation);
        if (wrong is { Count: >= Free } && now - wrong.LastAt < PauseSeconds)
        {
            return new(RuleCodes.TooManyAttempts, null, wait ?? Translate("Too many wrong passwords. Wait a minute."));
        }

        if (await isRight())
        {
            session.Delete<WrongPasswords>(id);
            return null;
        }

        session.DeleteWhere<WrongPasswords>(old => old.Id != id && old.LastAt < now - MemorySeconds);
        session.Store(new WrongPasswords(id, (wrong?.Count ?? 0) + 1, now));
        return refusal;
    }
}
