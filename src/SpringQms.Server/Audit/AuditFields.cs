using HotChocolate;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Audit;

[ExtendObjectType<Part>]
internal sealed class PartDifference
{
    /// <summary>
    /// What differs between two of its revisions, in the drawing and in all that was calculated from it.
    /// </summary>
    /// <param name="from">The first revision; unless given, the one before the second.</param>
    /// <param name="to">The second; unless given, the latest.</param>
    public async Task<RevisionDifference?> GetDifferenceAsync(
        [Parent] Part part,
        int? from,
        int? to,
        IQuerySession session,
        CancellationToken cancellation
    ) => (await session.DifferenceAsync(part, from, to, cancellation)).OrErrors();
}

[ExtendObjectType<Card>]
internal sealed class CardAudit
{
    /// <summary>
    /// The events, wire, gauges, machine, reports and people that it rests on, as they stood at the approval.
    /// </summary>
    public Task<Evidence> GetEvidenceAsync(
        [Parent] Card card,
        [Current] Actor actor,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.EvidenceAsync(actor, card, cancellation);

    /// <summary>What today's methods make of it. Nothing is stored.</summary>
    public CardReplay GetReplay([Parent] Card card) => Replay.Of(card.Content);
}

[ExtendObjectType<Lot>]
internal sealed class LotSignature
{
    /// <summary>The signature of the release that is in force.</summary>
    public Signature? GetSignature([Parent] Lot lot) => lot.Release is { } release ? Signature.Of(release) : null;
}
