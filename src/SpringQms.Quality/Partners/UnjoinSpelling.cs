namespace SpringQms.Quality.Partners;

/// <summary>Takes back a spelling that was joined by mistake. What was recorded under it is free text again.</summary>
/// <param name="Kind">Whether it is a customer or a supplier.</param>
/// <param name="Name">Its name, or one of its spellings.</param>
/// <param name="Spelling">The spelling that does not mean this firm.</param>
/// <param name="Reason">Why.</param>
public sealed record UnjoinSpelling(PartnerKind Kind, string Name, string Spelling, string Reason)
    : PartnerCommand(Kind, Name)
{
    /// <summary>The key of a record's stream is made of its first name, so that name stays with it.</summary>
    public static IEnumerable<string> Removable(Partner partner) =>
        partner.Spellings.Where(spelling => Partner.IdOf(partner.Kind, spelling) != partner.Id);

    internal override Task<Result<Partner>> HandleAsync(CommandContext context) =>
        context.WriteToPartnerAsync(this, (partner, _) => Decide(partner));

    internal EventsOrFaults Decide(Partner partner)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        if (Removable(partner).FirstOrDefault(one => Partner.KeyOf(one) == Partner.KeyOf(Spelling)) is { } joined)
        {
            return faults.OrElse(new SpellingUnjoined(joined, Reason));
        }

        var cause =
            Partner.IdOf(Kind, Spelling) == partner.Id
                ? Translate("the record was registered under this name. To free the name, withdraw the record")
                : Translate($"this is not among the other spellings of {partner.Name}");
        faults.Add(RuleCodes.NotFound, "spelling", cause);
        return faults;
    }
}
