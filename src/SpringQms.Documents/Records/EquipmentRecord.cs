using SpringQms.Documents.Cards;
using SpringQms.Quality.Equipment;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class EquipmentRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = EquipmentItem.IdOf(""),
            Name = Terms.Say("equipment"),
            Page = "/equipment-item?number=",
            NumberIn = first => (first as EquipmentRegistered)?.Name,
            Events =
            [
                Event<EquipmentRegistered>(Translate("Equipment registered"), (registered, words) =>
                    DetailsOf(registered.Details, words)
                ),
                Event<EquipmentAmended>(Translate("Equipment corrected"), (amended, words) =>
                    [
                        .. DetailsOf(amended.Details, words),
                        amended.IsRetired ? words.Translate("out of use") : null,
                        amended.Reason,
                    ]
                ),
                Event<EquipmentChecked>(Translate("Equipment checked"), (done, words) =>
                    [done.Check, .. words.OutcomeOfCheck(done.On, done.Passed, done.DueOn), done.Note]
                ),
                Event<EquipmentCheckWithdrawn>(Translate("Check of equipment withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
            ],
        };

    private static string?[] DetailsOf(EquipmentDetails details, CardWords words) =>
        [words.Term(details.Kind), details.Description, string.Join("; ", details.Checks)];
}
