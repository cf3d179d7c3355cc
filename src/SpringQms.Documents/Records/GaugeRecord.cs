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
                Event<GaugeDescribed>(Translate("Gauge described"), (described, words) =>
                    [words.Term(described.Specification.Kind)]
                ),
                Event<GaugeCalibrated>(Translate("Calibration recorded"), (done, words) =>
                    [words.Of(done.On), done.Passed ? words.Translate("passed") : words.Translate("failed"), done.Note]
                ),
                Event<GaugeStudied>(Translate("Gauge studied"), (studied, _) => [studied.Subject]),
            ],
        };
}
