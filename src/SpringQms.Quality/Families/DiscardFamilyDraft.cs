namespace SpringQms.Quality.Families;

/// <summary>Drops the draft of a family's template. The template in force stays.</summary>
/// <param name="Name">The family's name.</param>
/// <param name="Reason">Why.</param>
public sealed record DiscardFamilyDraft(string Name, string Reason) : StreamCommand<Family>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override Task<Result<Family>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<Family>(Family.IdOf(Name), Version, Decide);

    private EventsOrFaults Decide(Family? family)
    {
        if (family?.Pending is not { } pending)
        {
            return family is null ? Family.NotFound(Name) : Refusals.OutOfOrder(Translate("The family has no draft."));
        }

        var faults = new FaultList();
        faults.Reason(Reason);
        return faults.OrElse(new FamilyDraftDiscarded(pending.Draft.Revision, Reason));
    }
}
