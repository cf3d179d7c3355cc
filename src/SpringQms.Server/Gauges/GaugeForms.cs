using SpringQms.Calculations.Input;
using SpringQms.Calculations.Statistics;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Gauges;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Gauges;

/// <summary>What the forms of a gauge's page say.</summary>
internal static class GaugeForms
{
    /// <summary>Null if nothing of it is filled in.</summary>
    public static GaugeSpecification? Specification(SentForm form)
    {
        var from = form.OptionalNumber("specification.rangeFrom");
        var to = form.OptionalNumber("specification.rangeTo");
        var step = form.OptionalNumber("specification.resolution");
        if (form.Optional("specification.kind") is null && (from ?? to ?? step) is null)
        {
            return null;
        }

        return new(
            form.Choice<GaugeKind>("specification.kind"),
            from,
            to,
            step,
            form.OptionalChoice<UnitSystem>("specification.units")
        );
    }

    public static TypeOneReadings TypeOne(SentForm form) =>
        new(
            form.Number("reference"),
            form.Number("tolerance"),
            [.. Rows(form["values"]).SelectMany(cells => Numbers(form, "values", cells))]
        );

    /// <summary>A row is an appraiser, a part and that part's readings.</summary>
    public static StudyReading[] Crossed(SentForm form)
    {
        var readings = new List<StudyReading>();
        foreach (var (index, cells) in Rows(form["readings"]).Index())
        {
            if (cells is [var appraiser, var part, _, ..])
            {
                readings.AddRange(
                    Numbers(form, "readings", cells[2..]).Select(value => new StudyReading(part, appraiser, value))
                );
            }
            else
            {
                form.Faults.Add(
                    InputCodes.Unreadable,
                    "readings",
                    Translate($"row {index + 1} needs an appraiser, a part and its readings")
                );
            }
        }

        return [.. readings];
    }

    // Names may hold spaces where tabs or semicolons part the cells.
    private static IEnumerable<string[]> Rows(string text)
    {
        const StringSplitOptions filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        char[] separators = text.IndexOfAny(['\t', ';']) >= 0 ? ['\t', ';'] : [' '];
        return text.Split('\n', filled).Select(row => row.Split(separators, filled));
    }

    private static List<double> Numbers(SentForm form, string field, string[] cells)
    {
        if (Array.Find(cells, cell => PlainNumber.Parse(cell) is null) is { } wrong)
        {
            form.Faults.Add(
                InputCodes.Unreadable,
                field,
                Translate($"expected {Translate("a number")}, not \"{FaultList.Quote(wrong)}\"")
            );
        }

        return [.. cells.Select(PlainNumber.Parse).OfType<double>()];
    }
}
