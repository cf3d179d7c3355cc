using SpringQms.Documents.Cards;
using SpringQms.Quality.Nonconformances;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class ReportRecord
{
    /// <summary>The wording of the events of corrective actions, which reports and complaints both use.</summary>
    public static IReadOnlyList<EventWording> Actions { get; } =
    [
        Event<ActionAssigned>(Translate("Action assigned"), (assigned, words) =>
            [words.Numbered(assigned.Action), assigned.Description, words.Person(assigned.Owner)]
        ),
        Event<ActionCompleted>(Translate("Action completed"), (completed, words) =>
            [words.Numbered(completed.Action), completed.Result]
        ),
        Event<ActionVerified>(Translate("Effectiveness of an action checked"), (check, words) =>
            [
                words.Numbered(check.Action),
                check.IsEffective ? words.Translate("effective") : words.Translate("not effective"),
                check.Result,
            ]
        ),
        Event<ActionStepWithdrawn>(Translate("Entry on an action withdrawn"), (withdrawn, words) =>
            [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
        ),
    ];

    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Nonconformance.IdOf(""),
            Name = Translate("Report"),
            Page = "/report?number=",
            NumberIn = first => (first as ReportOpened)?.Number,
            Events =
            [
                Event<ReportOpened>(Translate("Report raised"), (opened, words) =>
                    [words.Term(opened.Origin), opened.Gauge, opened.Description]
                ),
                Event<SpringsDisposed>(Translate("Decision on the springs made"), (disposed, words) =>
                    [
                        .. disposed.Dispositions.Select(one =>
                            $"{words.Term(one.Decision)}: {words.Pieces(one.Quantity)}"
                        ),
                    ]
                ),
                Event<SpringsSettled>(Translate("Decision on the springs carried out"), (settled, _) =>
                    [settled.Reason]
                ),
                Event<CauseFound>(Translate("Cause found"), (found, words) =>
                    [words.Term(found.Category), found.Description]
                ),
                .. Actions,
                Event<ReportClosed>(Translate("Report closed"), (closed, words) =>
                    [words.Term(closed.Decision), closed.Reason]
                ),
            ],
        };
}
