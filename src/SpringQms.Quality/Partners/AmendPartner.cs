namespace SpringQms.Quality.Partners;

/// <summary>Changes the name or the details of a customer or a supplier.</summary>
/// <param name="Kind">Whether it is a customer or a supplier.</param>
/// <param name="Name">Its name, or one of its spellings.</param>
/// <param name="Reason">Why.</param>
public sealed record AmendPartner(PartnerKind Kind, string Name, string Reason) : PartnerCommand(Kind, Name)
{
    /// <summary>Its name from now on. The present one stays among its spellings.</summary>
    public string? NewName { get; init; }

    /// <summary>All of them, in place of those stated before. If this is left out, they stay.</summary>
    public PartnerDetails? Details { get; init; }

    internal override Task<Result<Partner>> HandleAsync(CommandContext context) =>
        context.WriteToPartnerAsync(this, Decide);

    internal EventsOrFaults Decide(Partner partner, PartnerDirectory directory)
    {
        var name = NewName ?? partner.Name;
        var details = Details ?? partner.Details;
        FaultList faults =
        [
            .. PartnerNameRule.OfName("newName", name, partner, directory),
            .. PartnerNameRule.OfDetails(details, partner, directory),
        ];
        faults.Reason(Reason);
        return faults.OrElse(new PartnerAmended(name.Trim(), details.Trimmed(), Reason));
    }
}
