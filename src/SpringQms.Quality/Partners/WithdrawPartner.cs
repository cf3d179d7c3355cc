namespace SpringQms.Quality.Partners;

/// <summary>
/// Withdraws a record that was registered by mistake, or twice. Its name and its spellings are free text again, and
/// can be joined to another record.
/// </summary>
/// <param name="Kind">Whether it is a customer or a supplier.</param>
/// <param name="Name">Its name, or one of its spellings.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawPartner(PartnerKind Kind, string Name, string Reason) : PartnerCommand(Kind, Name)
{
    internal override Task<Result<Partner>> HandleAsync(CommandContext context) =>
        context.WriteToPartnerAsync(this, (_, _) => Decide());

    internal EventsOrFaults Decide()
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        return faults.OrElse(new PartnerWithdrawn(Reason));
    }
}
