using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Audit;

/// <summary>Someone who recorded a step that a card is based on.</summary>
/// <param name="Name">The user's name.</param>
/// <param name="Step">The event's stored name, such as LoadTested.</param>
/// <param name="At">When.</param>
/// <param name="FullName">Their full name then; null unless an ADMIN or an AUDITOR asks.</param>
/// <param name="Roles">Their roles then; null unless an ADMIN or an AUDITOR asks.</param>
public sealed record Participant(
    string Name,
    string Step,
    DateTimeOffset At,
    string? FullName,
    IReadOnlyList<Role>? Roles
);

/// <summary>All that an approved card is based on, as it stood at the approval.</summary>
/// <param name="Events">The drawing, its calculations, the trial's steps with their results, and the approval.</param>
/// <param name="WireLot">The trial's wire.</param>
/// <param name="Gauges">The gauges that its readings name, with their calibrations.</param>
/// <param name="Machine">The trial's machine, if it is in the plant's catalogue.</param>
/// <param name="Nonconformances">The part's reports by then.</param>
/// <param name="People">Who recorded each step.</param>
public sealed record Evidence(
    IReadOnlyList<Entry> Events,
    WireLot? WireLot,
    IReadOnlyList<Gauge> Gauges,
    CatalogueItem? Machine,
    IReadOnlyList<Nonconformance> Nonconformances,
    IReadOnlyList<Participant> People
);

public static class EvidenceQueries
{
    public static async Task<Evidence> EvidenceAsync(
        this IQuerySession session,
        Actor actor,
        Card card,
        CancellationToken cancellation
    )
    {
        var approval = card.Approval.Stamp;
        var trial = card.Content.ProvingTrial;
        var traceKeys = trial?.TraceKeys ?? [];
        Stamp[] facts = [card.Content.Submitted, .. Contesting(card), .. trial?.Facts ?? [], approval];
        string[] reports = [.. card.Content.Reports.Select(Nonconformance.IdOf)];
        var users = actor.Lacks(Roles.SeeingUsers) is null ? facts.Select(fact => User.IdOf(fact.By)) : [];
        string[] keys = [card.PartId, .. traceKeys, .. reports, .. users];
        var streams = await session.ReadStreamsAsync(keys, afterVersion: 0, upToVersion: int.MaxValue, cancellation);

        var addresses = facts.Select(fact => fact.Address).ToHashSet();
        var events = streams[card.PartId]
            .Where(entry => addresses.Contains(entry.Stamp.Address) || addresses.Contains(entry.Stamp.Cause))
            .ToList();
        var people =
            from step in events
            where addresses.Contains(step.Stamp.Address)
            let user = Then<User>([User.IdOf(step.Stamp.By)], step.Stamp.At).FirstOrDefault()
            select new Participant(step.Stamp.By, step.StoredName(), step.Stamp.At, user?.FullName, user?.Roles);
        return new(
            events,
            Then<WireLot>(traceKeys, approval.At).FirstOrDefault(),
            Then<Gauge>(traceKeys, approval.At),
            Then<CatalogueItem>(traceKeys, approval.At).FirstOrDefault(),
            Then<Nonconformance>(reports, approval.At),
            [.. people]
        );

        // The records of one type as they stood at a moment. A stream of another type folds to null, and is left out.
        List<T> Then<T>(string[] keys, DateTimeOffset moment)
            where T : class, IFolded<T> =>
            [.. keys.Select(key => streams[key].TakeWhile(entry => entry.Stamp.At <= moment).Fold<T>()).OfType<T>()];
    }

    private static Stamp[] Contesting(Card card) =>
        card.Content.Overruling is { } overruling ? [overruling.Objection.Stamp] : [];
}
