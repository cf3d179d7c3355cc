namespace SpringQms.Quality.Users;

/// <summary>
/// The hash of an operator's PIN. A PIN has few digits, so a pause between guesses is not enough: after ten wrong
/// ones in a row it is blocked until a new one is set.
/// </summary>
/// <param name="Id">The key of the user's stream.</param>
/// <param name="Wrong">The wrong PINs that were given since the last right one.</param>
internal sealed record StoredPin(string Id, string Hash, int Wrong = 0)
{
    private const int MostWrong = 10;

    public static void Validate(string pin, FaultList faults)
    {
        if (pin.Length is < 4 or > 8 || !pin.All(char.IsAsciiDigit))
        {
            faults.Add(InputCodes.Unreadable, "pin", Translate("use 4 to 8 digits"));
        }
        else if (pin.Zip(pin.Skip(1), (one, next) => next - one).Distinct().ToList() is [-1 or 0 or 1])
        {
            var cause = Translate("equal or consecutive digits are guessed first; choose others");
            faults.Add(InputCodes.OutOfRange, "pin", cause);
        }
    }

    public static void Store(UnitOfWork work, string userId, string pin)
    {
        work.Session.Store(new StoredPin(userId, Passwords.HashOf(userId, pin)));
        WrongPasswords.Forget(work.Session, KeyOfCount(userId));
    }

    /// <summary>Null if the PIN is the user's. The caller commits, so that a wrong one is counted.</summary>
    public static async Task<Fault?> TryAsync(UnitOfWork work, string userId, string pin)
    {
        await work.LockAsync(userId);
        var stored = await work.Session.LoadAsync<StoredPin>(userId, work.Cancellation);
        if (stored?.Wrong >= MostWrong)
        {
            var cause = Translate(
                "This PIN is blocked after too many wrong attempts. Scan your badge, or ask an administrator for a "
                    + "new PIN."
            );
            return new(RuleCodes.TooManyAttempts, null, cause);
        }

        return await WrongPasswords.CountAsync(
            work,
            KeyOfCount(userId),
            () => Task.FromResult(stored?.Hear(work, pin) == true),
            new(RuleCodes.WrongPassword, null, Translate("The PIN is wrong. Check your name, and type it again.")),
            Translate("Too many wrong PINs. Wait a minute.")
        );
    }

    private bool Hear(UnitOfWork work, string pin)
    {
        var isRight = Passwords.Matches(Id, Hash, pin);
        work.Session.Store(this with { Wrong = isRight ? 0 : Wrong + 1 });
        return isRight;
    }

    private static string KeyOfCount(string userId) => $"pin/{userId}";
}
