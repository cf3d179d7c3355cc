using SpringQms.Documents.Cards;
using SpringQms.Quality.Families;
using SpringQms.Quality.Parts;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class FamilyRecord
{
    private const int MostNamed = 20;

    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Family.IdOf(""),
            Name = Terms.Say("family"),
            Page = "/family?number=",
            NumberIn = first => (first as FamilyJoined)?.Name,
            Events =
            [
                Event<FamilyJoined>(Translate("Parts joined the family"), (joined, words) =>
                    [Listed([.. joined.Members.Select(member => member.PartNumber)], words)]
                ),
                Event<FamilyLeft>(Translate("Parts left the family"), (left, words) =>
                    [
                        Listed(left.PartNumbers, words),
                        left.MovedTo is { } other ? words.Translate($"moved to family {other}") : left.Reason,
                    ]
                ),
                Event<FamilyRejoined>(Translate("Parts follow the family again"), (rejoined, words) =>
                    [Listed([.. rejoined.Members.Select(member => member.PartNumber)], words), rejoined.Reason]
                ),
                Event<FamilyDrafted>(Translate("Family's route and plan drafted"), (drafted, words) =>
                    [words.Numbered(drafted.Revision), drafted.Reason]
                ),
                Event<FamilyDraftDiscarded>(Translate("Family's draft route and plan discarded"), (discarded, words) =>
                    [words.Numbered(discarded.Revision), discarded.Reason]
                ),
                Event<FamilyApproved>(Translate("Family's route and plan approved"), (approved, words) =>
                    [words.Numbered(approved.Revision), approved.ApproverName]
                ),
            ],
        };

    /// <summary>The template that a part's route or plan was filled in from; null if there is none.</summary>
    public static string? Of(FamilyOrigin? origin, CardWords words) =>
        origin is null ? null : words.Translate($"from revision {origin.Revision} of family {origin.Name}");

    private static string Listed(IReadOnlyList<string> numbers, CardWords words)
    {
        var first = string.Join(", ", numbers.Take(MostNamed));
        return numbers.Count > MostNamed ? words.Translate($"{first} and {numbers.Count - MostNamed} more") : first;
    }
}
