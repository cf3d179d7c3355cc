using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>
/// Finds a spring that one file has twice. A machine's serial names one spring. A sheet's numbers may begin again
/// with each sample, so there the day, the shift and the values must be the same too.
/// </summary>
internal static class RepeatedSamples
{
    public static IEnumerable<Text> In(SheetReadings found, IReadOnlyList<Reading> readings, bool isOfMachine)
    {
        var springs =
            from sample in found.Samples.Index()
            let origin = OriginOf(sample.Index, readings)
            let label = isOfMachine ? origin.Sample : sample.Item.Label
            where !string.IsNullOrEmpty(label) && sample.Item.Values.Count > (isOfMachine ? 0 : 1)
            let content = sample.Item.Values.Select(value => isOfMachine ? value.Key : $"{value.Key} {value.Value}")
            let sitting = isOfMachine ? default : (origin.On, origin.At, origin.By)
            group sample.Item by (Label: label, sitting, string.Join(' ', content));
        return from same in springs
            from twin in same.Skip(1).Take(1)
            let cause = Translate(
                $"spring {FaultList.Quote(same.Key.Label)} is in the file twice, and would count as two springs"
            )
            select isOfMachine ? cause : twin.Place.Says(cause);
    }

    private static ValueOrigin OriginOf(int sample, IReadOnlyList<Reading> readings) =>
        readings
            .Select(reading => reading.Origins?[sample])
            .FirstOrDefault(origin => origin is not null && origin != Origins.None)
        ?? Origins.None;
}
