namespace SpringQms.Quality.Users;

/// <summary>Stops PINs and badges from working on a tablet, and signs out the operator who is on it.</summary>
/// <param name="Name">The tablet's name.</param>
/// <param name="Reason">Why.</param>
public sealed record RevokeTablet(string Name, string Reason) : StreamCommand<Tablet>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override Task<Result<Tablet>> HandleAsync(CommandContext context)
    {
        var id = Tablet.IdOf(Name);
        context.Work.Session.DeleteWhere<StoredTabletKey>(key => key.TabletId == id);
        return context.WriteToAsync<Tablet>(id, Version, Decide);
    }

    private EventsOrFaults Decide(Tablet? tablet)
    {
        if (tablet is null)
        {
            return Refusals.NotFound("name", Translate("tablet", context: "what was not found"), Name);
        }

        var faults = new FaultList();
        faults.Reason(Reason);
        return tablet.IsRevoked ? EventsOrFaults.NoChange : faults.OrElse(new TabletRevoked(Reason));
    }
}
