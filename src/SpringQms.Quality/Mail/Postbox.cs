using Marten;
using SpringQms.Quality.Settings;
using Wolverine;
using Wolverine.Marten;
using Wolverine.Runtime;

namespace SpringQms.Quality.Mail;

/// <summary>Puts notices into their readers' letters, and has Wolverine send each letter when it is due.</summary>
internal sealed class Postbox(IDocumentStore store, IWolverineRuntime runtime, TimeProvider clock)
{
    /// <summary>Letters are begun, filled and closed under this lock. It is not held while one is sent.</summary>
    private const string GatheringLock = "mail";

    public UnitOfWork BeginWork(CancellationToken cancellation) => new(store.LightweightSession(), clock, cancellation);

    /// <summary>Posting a notice again, on any server, changes nothing.</summary>
    public async Task PostAsync(IReadOnlyList<Notice> notices, CancellationToken cancellation)
    {
        if (notices is [])
        {
            return;
        }

        await using var work = BeginWork(cancellation);
        var session = work.Session;
        await work.LockAsync(GatheringLock);
        var plant = (await session.PlantSettingsAsync(cancellation)).Details ?? new();
        var gathering = session.Query<Letter>().Where(letter => letter.State == LetterState.Gathering);
        var letters = (await gathering.ToListAsync(cancellation)).ToDictionary(letter => letter.Id);
        foreach (var (notice, user) in await UntoldAsync(work, notices))
        {
            var isDigest = notice.FrequencyFor(user) == MailFrequency.Daily;
            var letter = letters.Values.FirstOrDefault(one =>
                one.UserId == user.Id && one.IsDigest == isDigest && one.HasRoom
            ) ?? await ScheduleAsync(work, Letter.Begin(user.Id, isDigest, work.Now, plant));
            letters[letter.Id] = letter.With(notice, work.Now);
            session.Store(letters[letter.Id]);
            session.Insert(new Told(Told.IdOf(notice, user)));
        }

        await work.CommitAsync();
    }

    /// <summary>Stores the letter with the message for its next attempt, which voids any earlier message.</summary>
    public async Task<Letter> ScheduleAsync(UnitOfWork work, Letter letter)
    {
        var next = letter with { Turn = letter.Turn + 1 };
        work.Session.Store(next);
        var outbox = new MartenOutbox(runtime, work.Session);
        await outbox.ScheduleAsync(new SendLetter(next.Id, next.Turn), next.NextAttemptAt - work.Now);
        return next;
    }

    /// <returns>The letter; null if there is none, or if it has been sent.</returns>
    public async Task<Letter?> SendNowAsync(string id, CancellationToken cancellation)
    {
        await CloseAsync(id, cancellation);
        await using var work = BeginWork(cancellation);
        if (await TakeAsync(work, id) is not { State: not LetterState.Sent } letter)
        {
            return null;
        }

        var scheduled = await ScheduleAsync(
            work,
            letter with
            {
                State = LetterState.Sending,
                NextAttemptAt = work.Now,
            }
        );
        await work.CommitAsync();
        return scheduled;
    }

    /// <summary>Fixes a letter's content before its first attempt, so that a repeat is the very same mail.</summary>
    public async Task CloseAsync(string id, CancellationToken cancellation)
    {
        await using var work = BeginWork(cancellation);
        await work.LockAsync(GatheringLock);
        if (await work.Session.LoadAsync<Letter>(id, cancellation) is { State: LetterState.Gathering } letter)
        {
            work.Session.Store(letter with { State = LetterState.Sending });
            await work.CommitAsync();
        }
    }

    /// <summary>Waits until no other server is sending the letter, and reads it.</summary>
    public static async Task<Letter?> TakeAsync(UnitOfWork work, string id)
    {
        await work.LockAsync($"letter/{id}");
        return await work.Session.LoadAsync<Letter>(id, work.Cancellation);
    }

    private static async Task<IEnumerable<(Notice Notice, User User)>> UntoldAsync(
        UnitOfWork work,
        IReadOnlyList<Notice> notices
    )
    {
        var users = await work.Session.Query<User>().ToListAsync(work.Cancellation);
        var wanted = (
            from notice in notices.DistinctBy(notice => notice.Key)
            from user in users
            where notice.FrequencyFor(user) != MailFrequency.Never
            select (Id: Told.IdOf(notice, user), Notice: notice, User: user)
        ).ToList();
        var told = await work.Session.LoadManyAsync<Told>(work.Cancellation, wanted.Select(one => one.Id));
        return wanted.ExceptBy(told.Select(one => one.Id), one => one.Id).Select(one => (one.Notice, one.User));
    }
}
