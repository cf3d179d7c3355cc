using SpringQms.Documents.Cards;
using SpringQms.Quality.Submissions;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class SubmissionRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Submission.IdOf(""),
            Name = Terms.Say("submission"),
            Page = "/submission?number=",
            NumberIn = first => (first as SubmissionRecorded)?.Number,
            Events =
            [
                Event<SubmissionRecorded>(Translate("Submitted to the customer"), (recorded, words) =>
                    [recorded.Customer, recorded.Lot, .. DetailsOf(recorded.Details, words)]
                ),
                Event<SubmissionCorrected>(Translate("Submission corrected"), (corrected, words) =>
                    [corrected.Customer, .. DetailsOf(corrected.Details, words), corrected.Reason]
                ),
                Event<SubmissionAnswered>(Translate("Customer's answer recorded"), (answer, words) =>
                    [
                        words.Term(answer.Verdict),
                        words.Of(answer.On),
                        answer.Until is { } last ? words.Translate($"valid until {words.Of(last)}") : null,
                        answer.Signer,
                        answer.Reference,
                        answer.Note,
                    ]
                ),
                Event<SubmissionEntryWithdrawn>(Translate("Entry of a submission withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
            ],
        };

    private static string?[] DetailsOf(SubmissionDetails details, CardWords words) =>
        [
            words.Term(details.Kind),
            words.Of(details.On),
            details.Level is { } level ? words.Translate($"level {level}") : null,
            string.Join("; ", (details.Reasons ?? []).Select(reason => words.Term(reason))),
            details.Comments,
        ];
}
