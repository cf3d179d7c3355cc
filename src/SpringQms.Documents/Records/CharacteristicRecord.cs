using SpringQms.Documents.Cards;
using SpringQms.Quality.Characteristics;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class CharacteristicRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = DefinedCharacteristic.IdOf(""),
            Name = Terms.Say("characteristic"),
            Page = "/characteristic?number=",
            NumberIn = first => (first as CharacteristicDefined)?.Definition.Key,
            Events =
            [
                Event<CharacteristicDefined>(Translate("Characteristic defined"), (defined, words) =>
                    [
                        defined.Definition.Name[words.Language],
                        words.UnitOf(defined.Definition),
                        words.Term(defined.Definition.Gauge),
                        words.Translate($"inspected again after: {words.ChangesOf(defined.Definition)}"),
                        defined.Reason,
                    ]
                ),
                Event<CharacteristicWithdrawn>(Translate("Characteristic taken out of use"), (withdrawn, _) =>
                    [withdrawn.Reason]
                ),
            ],
        };
}
