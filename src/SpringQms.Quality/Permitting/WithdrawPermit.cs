using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Permitting;

/// <summary>
/// Withdraws a permit that was a wrong entry. The stock that rests on it is held, and its shipments come into doubt.
/// </summary>
/// <param name="Number">The permit's number.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawPermit(string Number, string Reason) : StreamCommand<Permit>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Deciding;

    internal override async Task<Result<Permit>> HandleAsync(CommandContext context)
    {
        var locked = await context.Work.LockPermitAsync(Number);
        return locked.Value is { } permit
            ? await context.WriteToAsync<Permit>(permit.Id, Version, _ => Decide(permit))
            : locked;
    }

    private EventsOrFaults Decide(Permit permit)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        return faults.OrElse(new PermitWithdrawn(permit.Recorded.Version, Reason));
    }
}
