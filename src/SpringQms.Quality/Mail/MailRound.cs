using Marten;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Mail;

/// <summary>What no event announces. Any number of servers may make this round, as often as they like.</summary>
public sealed class MailRound
{
    private static readonly TimeSpan SentAreKept = TimeSpan.FromDays(30);
    private static readonly TimeSpan LongOverdue = TimeSpan.FromHours(1);

    private readonly IDocumentStore store;
    private readonly Postbox postbox;
    private readonly TimeProvider clock;

    internal MailRound(IDocumentStore store, Postbox postbox, TimeProvider clock) =>
        (this.store, this.postbox, this.clock) = (store, postbox, clock);

    public async Task MakeAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        await using var session = store.LightweightSession();
        var plant = (await session.PlantSettingsAsync(cancellation)).Details ?? new();
        var due = await new DueNotices(session, plant.DayOf(now), cancellation).AllAsync(now);
        await postbox.PostAsync([.. due, .. await CardsAsync(session, cancellation)], cancellation);
        await ResumeAsync(session, now, cancellation);

        var longAgo = now - SentAreKept;
        session.DeleteWhere<Letter>(letter => letter.State == LetterState.Sent && letter.DueAt < longAgo);
        await session.SaveChangesAsync(cancellation);
    }

    /// <summary>A card may also become ready without a trial, or because an entry was withdrawn.</summary>
    private static async Task<List<Notice>> CardsAsync(IQuerySession session, CancellationToken cancellation)
    {
        var events = new EventNotices(session, cancellation);
        List<Notice> notices = [];
        var ready = session.Query<Part>().WithStatus([PartStatus.ReadyForApproval]);
        foreach (var part in await ready.ToListAsync(cancellation))
        {
            if (SignatureNotices.Of(part) is { } notice)
            {
                notices.Add(await events.WithAuthorAsync(notice, part.Updated));
            }
        }

        return notices;
    }

    /// <summary>Schedules again the letters whose message was dropped while mail was switched off.</summary>
    private async Task ResumeAsync(IQuerySession session, DateTimeOffset now, CancellationToken cancellation)
    {
        var limit = now - LongOverdue;
        var stalled = await session
            .Query<Letter>()
            .Where(letter => letter.State == LetterState.Gathering || letter.State == LetterState.Sending)
            .Where(letter => letter.NextAttemptAt < limit)
            .Select(letter => letter.Id)
            .ToListAsync(cancellation);
        foreach (var id in stalled)
        {
            await postbox.SendNowAsync(id, cancellation);
        }
    }
}
