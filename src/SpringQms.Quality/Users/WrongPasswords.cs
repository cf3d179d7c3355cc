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
    internal static async Task<Fault?> TryAsync(UnitOfWork work, string name, string password)
    {
        var userId = User.IdOf(name);
        var session = work.Session;
        var now = work.Now.ToUnixTimeSeconds();

        // A password typed into the name's box must not be kept.
        var id = CanonicalJson.Sha256(userId);
        await work.LockAsync($"password/{id}");
        var wrong = await session.LoadAsync<WrongPasswords>(id, work.Cancellation);
        if (wrong is { Count: >= Free } && now - wrong.LastAt < PauseSeconds)
        {
            return new(RuleCodes.TooManyAttempts, null, Translate("Too many wrong passwords. Wait a minute."));
        }

        var isRight = await Passwords.MatchesAsync(session, userId, password, work.Cancellation);
        if (isRight && await session.LoadAsync<User>(userId, work.Cancellation) is { IsEnabled: true })
        {
            session.Delete<WrongPasswords>(id);
            return null;
        }

        session.DeleteWhere<WrongPasswords>(old => old.Id != id && old.LastAt < now - MemorySeconds);
        session.Store(new WrongPasswords(id, (wrong?.Count ?? 0) + 1, now));
        return new(RuleCodes.WrongPassword, null, Translate("The name or the password is wrong."));
    }
}
