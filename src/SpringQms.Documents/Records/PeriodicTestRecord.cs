using SpringQms.Documents.Cards;
using SpringQms.Quality.PeriodicTests;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class PeriodicTestRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = PeriodicTest.IdOf(""),
            Name = Terms.Say("periodicTest"),
            Page = "/periodic-test?number=",
            NumberIn = first => (first as PeriodicTestDefined)?.Name,
            Events =
            [
                Event<PeriodicTestDefined>(Translate("Periodic test defined"), (defined, words) =>
                    DetailsOf(defined.Details, words)
                ),
                Event<PeriodicTestAmended>(Translate("Periodic test corrected"), (amended, words) =>
                    [
                        .. DetailsOf(amended.Details, words),
                        amended.IsRetired ? words.Translate("no longer required") : null,
                        amended.Reason,
                    ]
                ),
                Event<PeriodicTestMade>(Translate("Periodic test carried out"), (made, words) =>
                    [.. words.OutcomeOfCheck(made.On, made.Passed, made.DueOn), made.Report]
                ),
                Event<TestResultWithdrawn>(Translate("Result of a periodic test withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
            ],
        };

    private static string?[] DetailsOf(TestDetails details, CardWords words) =>
        [words.Term(details.Kind), words.ScopeOf(details.Scope), words.IntervalOf(details), details.Requirement];
}
