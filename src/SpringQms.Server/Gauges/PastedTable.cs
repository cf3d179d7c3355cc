using SpringQms.Calculations.Input;
using SpringQms.Calculations.Statistics;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Gauges;

/// <summary>Reads the readings of a study that were pasted into a box. A bad cell adds a fault of that field.</summary>
internal sealed class PastedTable(string field, FaultList faults)
{
    public List<double> Numbers(string text) => [.. Rows(text).SelectMany(cells => cells).Select(Number)];

    /// <summary>Each row is an appraiser, a part and the readings of that part.</summary>
    public List<StudyReading> StudyReadings(string text)
    {
        var readings = new List<StudyReading>();
        foreach (var (index, cells) in Rows(text).Index())
        {
            if (cells is [var appraiser, var part, _, ..])
            {
                readings.AddRange(cells[2..].Select(cell => new StudyReading(part, appraiser, Number(cell))));
            }
            else
            {
                var cause = Translate($"row {index + 1} needs an appraiser, a part and its readings");
                faults.Add(InputCodes.Unreadable, field, cause);
            }
        }

        return readings;
    }

    // A space separates cells only if no tab or semicolon does, because a name may hold spaces.
    private static IEnumerable<string[]> Rows(string text)
    {
        const StringSplitOptions filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        char[] separators = text.IndexOfAny(['\t', ';']) >= 0 ? ['\t', ';'] : [' '];
        return text.Split('\n', filled).Select(row => row.Split(separators, filled));
    }

    private double Number(string cell) => FormText.Parse<double>(cell, field, faults);
}
