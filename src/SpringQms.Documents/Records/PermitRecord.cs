using SpringQms.Documents.Cards;
using SpringQms.Quality.Permits;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class PermitRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Permit.IdOf(""),
            Name = Terms.Say("permit"),
            Page = "/permit?number=",
            NumberIn = first => (first as PermitRecorded)?.Number,
            Events =
            [
                Event<PermitRecorded>(Translate("Deviation permit recorded"), (recorded, words) =>
                    [recorded.PartNumber, .. PiecesOf(recorded.Terms, words)]
                ),
                Event<PermitCorrected>(Translate("Deviation permit corrected"), (corrected, words) =>
                    [Change(PiecesOf(corrected.Replaced, words), PiecesOf(corrected.Terms, words)), corrected.Reason]
                ),
                Event<PermitWithdrawn>(Translate("Deviation permit withdrawn"), (withdrawn, _) => [withdrawn.Reason]),
            ],
        };

    private static List<string> PiecesOf(PermitTerms terms, CardWords words) =>
        [
            words.Translate($"revision {terms.Revision}"),
            .. words.ClausesOf(terms),
            .. new[] { terms.Customer, terms.Note }.OfType<string>(),
        ];

    private static string Change(List<string> before, List<string> after)
    {
        return $"{Listed(before.Except(after))} → {Listed(after.Except(before))}";

        static string Listed(IEnumerable<string> pieces) => string.Join("; ", pieces.DefaultIfEmpty("—"));
    }
}
