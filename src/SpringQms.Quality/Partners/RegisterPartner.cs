namespace SpringQms.Quality.Partners;

/// <summary>Registers a customer or a supplier. All that was recorded under its name belongs to it.</summary>
/// <param name="Kind">Whether it is a customer or a supplier.</param>
/// <param name="Name">Its name.</param>
/// <param name="Details">What the plant says of it.</param>
public sealed record RegisterPartner(PartnerKind Kind, string Name, PartnerDetails? Details = null)
    : PartnerCommand(Kind, Name)
{
    internal override async Task<Result<Partner>> HandleAsync(CommandContext context)
    {
        var directory = await context.Work.LockPartnersAsync(Kind);
        return await context.WriteToAsync<Partner>(Partner.IdOf(Kind, Name), Version, _ => Decide(directory));
    }

    internal EventsOrFaults Decide(PartnerDirectory directory)
    {
        var details = Details ?? new();
        FaultList faults =
        [
            .. PartnerNameRule.OfName("name", Name, own: null, directory),
            .. PartnerNameRule.OfDetails(details, own: null, directory),
        ];
        return faults.OrElse(new PartnerRegistered(Kind, Name.Trim(), details.Trimmed()));
    }
}
