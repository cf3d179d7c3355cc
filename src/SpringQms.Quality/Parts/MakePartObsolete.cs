namespace SpringQms.Quality.Parts;

/// <summary>Ends a part's life for good. Its records stay, and its card is no longer in force.</summary>
/// <param name="Reason">Why.</param>
public sealed record MakePartObsolete(string Reason) : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override Task<Result<Part>> HandleAsync(CommandContext context) =>
        context.WriteToPartAsync(PartNumber, Version, _ => Decide());

    internal EventsOrFaults Decide()
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        return faults.OrElse(new PartMadeObsolete(Reason));
    }
}
