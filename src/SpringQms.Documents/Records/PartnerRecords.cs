using SpringQms.Quality.Partners;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class PartnerRecords
{
    private static readonly EventWording[] Events =
    [
        Event<PartnerRegistered>(Translate("Customer or supplier registered"), (registered, _) =>
            [registered.Name, .. DetailsOf(registered.Details)]
        ),
        Event<PartnerAmended>(Translate("Customer or supplier changed"), (amended, _) =>
            [amended.Name, .. DetailsOf(amended.Details), amended.Reason]
        ),
        Event<SpellingJoined>(Translate("Another spelling of the name added"), (joined, _) => [joined.Spelling]),
        Event<SpellingUnjoined>(Translate("Spelling of the name removed"), (unjoined, _) =>
            [unjoined.Spelling, unjoined.Reason]
        ),
        Event<CustomerPartNumbered>(Translate("Customer's part number recorded"), (numbered, _) =>
            [$"{numbered.PartNumber} → {numbered.CustomerPartNumber ?? "—"}"]
        ),
        Event<PartnerWithdrawn>(Translate("Customer or supplier withdrawn"), (withdrawn, _) => [withdrawn.Reason]),
    ];

    public static RecordType Customer { get; } = Of(PartnerKind.Customer, "customer");

    public static RecordType Supplier { get; } = Of(PartnerKind.Supplier, "supplier");

    private static RecordType Of(PartnerKind kind, string word) =>
        new()
        {
            StreamPrefix = Partner.IdOf(kind, ""),
            Name = Terms.Say(word),
            Page = $"/{word}?number=",
            NumberIn = first => (first as PartnerRegistered)?.Name,
            Events = Events,
        };

    private static string?[] DetailsOf(PartnerDetails details)
    {
        int?[] days = [details.DaysToContain, details.DaysToExplain, details.DaysToClose];
        var agreed = days.Any(one => one is not null) ? days.Select(one => one is null ? "—" : $"{one}") : [];
        return [details.ErpId, details.Address, details.Contact, details.SupplierCode, string.Join(" / ", agreed)];
    }
}
