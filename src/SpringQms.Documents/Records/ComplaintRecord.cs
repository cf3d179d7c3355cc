using SpringQms.Documents.Cards;
using SpringQms.Quality.Complaints;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class ComplaintRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Complaint.IdOf(""),
            Name = Terms.Say("complaint"),
            Page = "/complaint?number=",
            NumberIn = first => (first as ComplaintOpened)?.Number,
            Events =
            [
                Event<ComplaintOpened>(Translate("Complaint opened"), (opened, words) =>
                    [
                        opened.Details.Partner,
                        opened.Details.Reference,
                        string.Join("; ", [.. opened.Details.Lots, .. opened.Details.WireLots]),
                        opened.Details.Quantity is { } springs ? words.Pieces(springs) : null,
                        opened.Details.Description,
                    ]
                ),
                Event<ComplaintCorrected>(Translate("Complaint corrected"), (corrected, words) =>
                    [.. words.Of(corrected.Changes), corrected.Reason]
                ),
                Event<TeamNamed>(Translate("Team appointed"), (team, words) =>
                    [words.Person(team.Leader), string.Join(", ", team.Members.Select(words.Person)), team.Guests]
                ),
                Event<ContainmentRecorded>(Translate("Containment recorded"), (contained, _) =>
                    [contained.Description, string.Join("; ", [.. contained.Lots, .. contained.WireLots])]
                ),
                Event<HeldForComplaint>(Translate("Lot held for a complaint"), (held, words) =>
                    [held.Lot, words.Pieces(held.InStock), held.Report]
                ),
                Event<RootCauseFound>(Translate("Root cause found"), (found, words) =>
                    [words.Term(found.Kind), words.Term(found.Category), found.Description]
                ),
                .. ReportRecord.Actions,
                Event<LikePartsReviewed>(Translate("Similar parts reviewed"), (review, words) =>
                    [
                        review.Conclusion,
                        review.Affected is []
                            ? null
                            : words.Translate($"affected: {string.Join("; ", review.Affected)}"),
                    ]
                ),
                Event<ComplaintEntryWithdrawn>(Translate("Entry of a complaint withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<ComplaintClosed>(Translate("Complaint closed"), (closed, words) =>
                    [words.Term(closed.Outcome), closed.Reason]
                ),
                Event<ComplaintReopened>(Translate("Complaint reopened"), (reopened, _) => [reopened.Reason]),
            ],
        };
}
