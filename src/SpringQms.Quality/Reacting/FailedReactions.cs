using Marten;
using SpringQms.Quality.Parts;
using Wolverine.Persistence.Durability;
using Wolverine.Runtime;

namespace SpringQms.Quality.Reacting;

/// <summary>A calculation that failed five times and is no longer tried by itself.</summary>
/// <param name="Id">The id to retry it by.</param>
/// <param name="PartId">The key of its part's stream; null if the message cannot be read.</param>
/// <param name="Since">When it fell due.</param>
/// <param name="Cause">The error of its last attempt by the handler.</param>
public sealed record FailedReaction(Guid Id, string? PartId, DateTimeOffset Since, string Cause);

/// <summary>Wolverine's dead letters, as an admin and a part see them.</summary>
public sealed class FailedReactions(IWolverineRuntime runtime, IDocumentStore store, Commands commands)
{
    private static readonly Role[] Managers = [Role.Admin];

    private IDeadLetters Letters => runtime.Storage.DeadLetters;

    public async Task<Result<Page<FailedReaction>>> ListAsync(Actor actor, int most, CancellationToken cancellation)
    {
        if (actor.Lacks(Managers) is { } forbidden)
        {
            return forbidden;
        }

        var found = await Letters.QueryAsync(new() { PageSize = most }, cancellation);
        var reactions = found.Envelopes.Select(letter => new FailedReaction(
            letter.Id,
            FactOf(letter)?.PartId,
            letter.SentAt,
            letter.ExceptionMessage
        ));
        var oldestFirst = reactions.OrderBy(reaction => reaction.Since);
        return new Page<FailedReaction>([.. oldestFirst], found.TotalCount > most, found.TotalCount);
    }

    /// <summary>
    /// The message that asks for the calculation which a part is waiting for; null if it waits for none.
    /// </summary>
    public static FactRecorded? AwaitedBy(Part part) =>
        part is { NextStep: NextStep.Calculation, AsOf: null } ? FactRecorded.Of(LatestFactOf(part)) : null;

    public async Task<bool> IsStuckAsync(Part part, CancellationToken cancellation) =>
        AwaitedBy(part) is { } fact && (await AmongAsync([fact], cancellation)).Count > 0;

    /// <summary>Those of the facts whose calculation has failed.</summary>
    public async Task<IReadOnlySet<FactRecorded>> AmongAsync(
        IReadOnlyList<FactRecorded> facts,
        CancellationToken cancellation
    )
    {
        Guid[] ids = [.. facts.Select(fact => fact.EnvelopeId)];
        var found = await Letters.QueryAsync(new(ids) { PageSize = facts.Count }, cancellation);
        return facts.IntersectBy(found.Envelopes.Select(letter => letter.Id), fact => fact.EnvelopeId).ToHashSet();
    }

    /// <summary>Calculates now, and forgets the failure only once the results are stored.</summary>
    public async Task<Result<Part>> RetryAsync(Actor actor, Guid id, CancellationToken cancellation)
    {
        if (actor.Lacks(Managers) is { } forbidden)
        {
            return forbidden;
        }

        if (await Letters.DeadLetterEnvelopeByIdAsync(id) is not { } letter || FactOf(letter) is not { } fact)
        {
            var wanted = Translate("repeatable failed calculation", context: "what was not found");
            return Refusals.NotFound("id", wanted, $"{id}");
        }

        try
        {
            await commands.ReactAsync(fact, cancellation);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            var cause = error.Gist();
            return new Fault(RuleCodes.StillFailing, null, Translate($"The calculation failed again: {cause}"));
        }

        await Letters.DiscardAsync(new([id]), cancellation);
        await using var session = store.QuerySession();
        return (await session.LoadAsync<Part>(fact.PartId, cancellation))!;
    }

    /// <summary>
    /// Hands every failed message to the handler again. Each start does so, since an upgrade may have removed the
    /// cause.
    /// </summary>
    public Task ReplayAllAsync(CancellationToken cancellation) => Letters.ReplayAsync(new(), cancellation);

    public async Task<(int Waiting, int Failed)> CountAsync()
    {
        var counts = await runtime.Storage.Admin.FetchCountsAsync();
        return (counts.Incoming + counts.Scheduled, counts.DeadLetter);
    }

    private static Stamp LatestFactOf(Part part) => part.LatestTrial?.Facts[^1] ?? part.Submitted;

    private FactRecorded? FactOf(DeadLetterEnvelope letter)
    {
        try
        {
            var message = runtime.Options.DefaultSerializer.ReadFromData(typeof(FactRecorded), letter.Envelope);
            return message is FactRecorded { PartId: not null } fact ? fact : null;
        }
        catch (System.Text.Json.JsonException)
        {
            return null;
        }
    }
}
