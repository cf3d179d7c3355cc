namespace SpringQms.Quality.Partners;

/// <summary>Says that another spelling means this firm. No event that holds the spelling is changed.</summary>
/// <param name="Kind">Whether it is a customer or a supplier.</param>
/// <param name="Name">Its name, or one of its spellings.</param>
/// <param name="Spelling">The other spelling.</param>
public sealed record JoinSpelling(PartnerKind Kind, string Name, string Spelling) : PartnerCommand(Kind, Name)
{
    internal override Task<Result<Partner>> HandleAsync(CommandContext context) =>
        context.WriteToPartnerAsync(this, Decide);

    internal EventsOrFaults Decide(Partner partner, PartnerDirectory directory) =>
        directory.Find(Spelling)?.Id == partner.Id
            ? EventsOrFaults.NoChange
            : PartnerNameRule
                .OfName("spelling", Spelling, partner, directory)
                .OrElse(new SpellingJoined(Spelling.Trim()));
}
