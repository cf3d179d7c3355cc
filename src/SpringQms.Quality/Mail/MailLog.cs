using Marten;

namespace SpringQms.Quality.Mail;

/// <summary>A letter, as an admin sees it.</summary>
/// <param name="Id">The id to send it again by, and the first half of its Message-Id.</param>
/// <param name="To">The user name of its reader.</param>
/// <param name="Subject">Its subject.</param>
/// <param name="Since">When it fell due.</param>
/// <param name="Failures">How many attempts have failed.</param>
/// <param name="Cause">Why the last attempt failed; null if none has, or if the letter was sent in the end.</param>
/// <param name="NextAttemptAt">Null if the letter was sent, or if the mail server refused it for good.</param>
public sealed record LoggedLetter(
    string Id,
    string To,
    Text Subject,
    DateTimeOffset Since,
    int Failures,
    Text? Cause,
    DateTimeOffset? NextAttemptAt
);

/// <summary>What has become of the letters, for an admin.</summary>
public sealed class MailLog
{
    private static readonly Role[] Managers = [Role.Admin];

    private readonly IDocumentStore store;
    private readonly Postbox postbox;

    internal MailLog(IDocumentStore store, Postbox postbox, MailSettings? settings) =>
        (this.store, this.postbox, Settings) = (store, postbox, settings);

    /// <summary>Null if the plant has no mail server.</summary>
    public MailSettings? Settings { get; }

    /// <summary>The letters whose last attempt failed, newest first.</summary>
    public Task<Result<Page<LoggedLetter>>> FailedAsync(Actor actor, int most, CancellationToken cancellation) =>
        ListAsync(
            actor,
            all => all.Where(one => one.Failures > 0 && one.State != LetterState.Sent),
            most,
            cancellation
        );

    /// <summary>The letters that the mail server has taken in the last 30 days, newest first.</summary>
    public Task<Result<Page<LoggedLetter>>> SentAsync(Actor actor, int most, CancellationToken cancellation) =>
        ListAsync(actor, all => all.Where(one => one.State == LetterState.Sent), most, cancellation);

    /// <summary>Tries a letter at once, at its reader's present address, under the same Message-Id.</summary>
    public async Task<Result<LoggedLetter>> ResendAsync(Actor actor, string id, CancellationToken cancellation)
    {
        if (RefusalOf(actor) is { } refusal)
        {
            return refusal;
        }

        if (!Guid.TryParseExact(id, "N", out _) || await postbox.SendNowAsync(id, cancellation) is not { } letter)
        {
            return Refusals.NotFound("id", Translate("unsent letter", context: "what was not found"), id);
        }

        return (await DescribeAsync([letter], cancellation))[0];
    }

    /// <summary>Gives up a letter that the mail server has refused for good.</summary>
    public async Task<Result<LoggedLetter>> DiscardAsync(Actor actor, string id, CancellationToken cancellation)
    {
        if (actor.Lacks(Managers) is { } forbidden)
        {
            return forbidden;
        }

        await using var work = postbox.BeginWork(cancellation);
        var letter = Guid.TryParseExact(id, "N", out _) ? await Postbox.TakeAsync(work, id) : null;
        if (letter is not { State: LetterState.Refused })
        {
            return Refusals.NotFound("id", Translate("refused letter", context: "what was not found"), id);
        }

        work.Session.Delete(letter);
        await work.CommitAsync();
        return (await DescribeAsync([letter], cancellation))[0];
    }

    /// <summary>Sends the admin a letter that is about nothing, to try the settings.</summary>
    public async Task<Result<LoggedLetter>> SendTestAsync(Actor actor, CancellationToken cancellation)
    {
        if (RefusalOf(actor) is { } refusal)
        {
            return refusal;
        }

        await using var work = postbox.BeginWork(cancellation);
        if (
            await work.Session.LoadAsync<User>(User.IdOf(actor.Name), cancellation)
            is not { Mail.Address: not null } admin
        )
        {
            return Refusals.OutOfOrder(Translate("You have no mail address. Enter it on your account page first."));
        }

        var letter = Letter.Begin(admin.Id, isDigest: false, work.Now, new()) with
        {
            State = LetterState.Sending,
            Items = [new(Translate("Mail from SpringQms reaches you"), Detail: null, "/mail")],
        };
        await postbox.ScheduleAsync(work, letter);
        await work.CommitAsync();
        return (await DescribeAsync([letter], cancellation))[0];
    }

    private Fault? RefusalOf(Actor actor) =>
        actor.Lacks(Managers)
        ?? (
            Settings is null
                ? Refusals.OutOfOrder(
                    Translate("No mail server is set, so nothing can be sent. Ask an administrator to set one.")
                )
                : null
        );

    private async Task<Result<Page<LoggedLetter>>> ListAsync(
        Actor actor,
        Func<IQueryable<Letter>, IQueryable<Letter>> filter,
        int most,
        CancellationToken cancellation
    )
    {
        if (actor.Lacks(Managers) is { } forbidden)
        {
            return forbidden;
        }

        await using var session = store.QuerySession();
        var total = await filter(session.Query<Letter>()).CountAsync(cancellation);
        var newest = filter(session.Query<Letter>()).OrderByDescending(letter => letter.DueAt).Take(most);
        var letters = await DescribeAsync(await newest.ToListAsync(cancellation), cancellation);
        return new Page<LoggedLetter>(letters, total > most, total);
    }

    private async Task<List<LoggedLetter>> DescribeAsync(IReadOnlyList<Letter> letters, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var readers = await session.LoadManyAsync<User>(cancellation, letters.Select(one => one.UserId).Distinct());
        return
        [
            .. from letter in letters
            join reader in readers on letter.UserId equals reader.Id
            let next = letter.State == LetterState.Sending ? letter.NextAttemptAt : (DateTimeOffset?)null
            select new LoggedLetter(
                letter.Id,
                reader.Name,
                letter.Subject,
                letter.DueAt,
                letter.Failures,
                letter.Cause,
                next
            ),
        ];
    }
}
