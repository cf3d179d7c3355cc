using Marten;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Permitting;

public static class PermitWriter
{
    /// <summary>What a permit can widen: a revision's card, with the characteristics of the plan in force.</summary>
    public static async Task<Result<Verification>> LimitsOfPartAsync(
        this IQuerySession session,
        string partNumber,
        int revision,
        CancellationToken cancellation
    )
    {
        if (await session.LoadAsync<Card>(Card.IdOf(Part.IdOf(partNumber), revision), cancellation) is not { } card)
        {
            var cause = Translate($"revision {revision} of part {partNumber} has never had an approved card");
            return new Fault(RuleCodes.NoApprovedCard, "revision", cause);
        }

        var plan = await session.LoadAsync<ControlPlan>(ControlPlan.IdOf(partNumber), cancellation);
        return card.Content.Verification.With(plan?.InForce?.Draft.Lines ?? []);
    }

    /// <summary>
    /// Locks a standing permit and then its part. Inspections and shipments hold the part's lock, so each of them is
    /// stored wholly before a change of the permit, or sees it.
    /// </summary>
    internal static async Task<Result<Permit>> LockPermitAsync(this UnitOfWork work, string number)
    {
        if ((await work.OpenAsync(Permit.IdOf(number))).Entries.Fold<Permit>() is not { } permit)
        {
            return Permit.NotFound("number", number);
        }

        await work.LockAsync(Part.IdOf(permit.PartNumber));
        return permit.Withdrawal is null
            ? permit
            : Refusals.OutOfOrder(Translate($"Permit {permit.Number} has been withdrawn. To use it, record it again."));
    }
}
