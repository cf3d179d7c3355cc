using SpringQms.Quality.Gauges;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class GaugeRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = Gauge.IdOf(""),
            Name = Terms.Say("gauge"),
            Page = "/gauge?number=",
            NumberIn = first => (first as GaugeRegistered)?.Number,
            Events =
            [
                Event<GaugeRegistered>(Translate("Gauge registered")),
                Event<GaugeDescribed>(Translate("Gauge's specification stated"), (described, words) =>
                    [words.Term(described.Specification.Kind)]
                ),
                Event<GaugeCalibrated>(Translate("Calibration recorded"), (done, words) =>
                    [.. words.OutcomeOfCheck(done.On, done.Passed, done.DueOn), done.Note]
                ),
                Event<CalibrationWithdrawn>(Translate("Calibration withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
                Event<GaugeStudied>(Translate("Gauge study recorded"), (studied, _) => [studied.Subject]),
                Event<GaugeStudyWithdrawn>(Translate("Gauge study withdrawn"), (withdrawn, words) =>
                    [words.Numbered(withdrawn.EntryVersion), withdrawn.Reason]
                ),
            ],
        };
}
