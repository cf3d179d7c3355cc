using HotChocolate.Types;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Audit;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class AuditQuery
{
    /// <summary>
    /// Recomputes every hash chain and compares the read models with the events. For an AUDITOR or an ADMIN.
    /// </summary>
    /// <param name="eventsOnly">Leaves the read models out.</param>
    [ReadsWholeStore]
    public async Task<AuditReport?> VerifyTrailAsync(
        [Current] Actor actor,
        Auditing auditing,
        CancellationToken cancellation,
        bool eventsOnly = false
    ) => (await auditing.VerifyAsync(actor, new(eventsOnly), cancellation)).OrErrors();

    /// <summary>
    /// Calculates every card ever approved with today's methods, and stores nothing. Not for an INSPECTOR or an
    /// OPERATOR.
    /// </summary>
    [ReadsWholeStore]
    public async Task<ReplayReport?> ReplayCardsAsync(
        [Current] Actor actor,
        Auditing auditing,
        CancellationToken cancellation
    ) => (await auditing.ReplayAsync(actor, cancellation)).OrErrors();

    /// <summary>
    /// The cards in force, signed under earlier methods, whose verdict or conclusion would be another today. The worst
    /// first.
    /// </summary>
    [Costly]
    public Task<IReadOnlyList<CardReplay>> GetOutdatedCardsAsync(OutdatedCards cards, CancellationToken cancellation) =>
        cards.InForceAsync(cancellation);
}
