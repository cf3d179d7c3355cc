namespace SpringQms.Calculations.Loads;

/// <summary>A compression spring's stroke against a plant's Goodman line, or a chart of EN 13906-1.</summary>
internal static class GoodmanCheck
{
    // The library's charts are other people's readings. Nine in ten dynamic strokes of a maker's catalogue lie less
    // than this factor above them.
    private const double ReadingError = 1.15;

    private static readonly Text NearChart = Translate(
        "The stress cycle lies a little above the standard's fatigue chart, of which the library has only "
            + "an unchecked copy. Springs in makers' catalogues do so too, and the cycle is within a handbook's "
            + "limit."
    );

    /// <summary>The line that fits this spring most closely. The plant's own lines come before the library's.</summary>
    public static GoodmanLine? LineFor(Cycle cycle, MaterialProperties material, Conditions conditions) =>
        material
            .Stock.FatigueLines.Where(line =>
                cycle.CompressedWire is { } wire && line.Covers(wire, conditions.Duty.Life, conditions.IsPeened)
            )
            .OrderByDescending(line => line.IsPlants)
            .ThenByDescending(line => line.IsPeened)
            .ThenBy(line => line.ThickestWire)
            .ThenBy(line => line.Cycles)
            .FirstOrDefault();

    public static bool Proves(this GoodmanLine chart, Cycle cycle) =>
        Limits.Compare(cycle.Upper, chart.UpperAt(cycle.Lower)) <= 0;

    /// <summary>A chart for ten times the life, or for twice as thick a wire, is too strict to cast doubt.</summary>
    public static bool SpeaksOf(this GoodmanLine chart, Cycle cycle, double life) =>
        chart.Cycles < 10 * life && chart.ThickestWire < 2 * cycle.CompressedWire;

    public static bool Admits(this GoodmanLine chart, Cycle cycle) =>
        cycle.Upper <= ReadingError * chart.UpperAt(cycle.Lower);

    public static Check ByPlantsLine(this Worksheet sheet, string key, GoodmanLine line, Cycle cycle)
    {
        var limit = Limits.AtMost(sheet.Describe(line, cycle));
        var note = Translate(
            $"The stress in the cycle reaches {sheet.Amount(cycle.Upper, Unit.Stress, limit)}, above the "
                + $"plant's Goodman line, so the spring would break. Shorten the stroke, or use thicker wire."
        );
        return Check.Within(key, cycle.Upper, limit, Unit.Stress.In(sheet.Units), line.Source, Outcome.Fail, note);
    }

    /// <summary>A chart can prove a spring or cast doubt on it, but never fails one.</summary>
    public static Check ByChart(this Worksheet sheet, string key, GoodmanLine chart, Cycle cycle, double life)
    {
        var limit = sheet.Describe(chart, cycle);
        if (!chart.Admits(cycle))
        {
            return sheet.AboveLimit(key, cycle, limit, life, chart.Source);
        }

        var unit = Unit.Stress.In(sheet.Units);
        return Check.Within(key, cycle.Upper, Limits.AtMost(limit), unit, chart.Source, Outcome.Warn, NearChart);
    }

    private static double Describe(this Worksheet sheet, GoodmanLine line, Cycle cycle)
    {
        var source = line.Source;
        sheet.Given("pulsatingStress", "τP", line.Pulsating, Unit.Stress, source);
        sheet.Given("ceilingStress", "τB", line.Ceiling, Unit.Stress, source);
        sheet.Given("kneeStress", "τK", line.Knee, Unit.Stress, source);
        const string formula = "min(τB, τP + (τB − τP)·τU/τK)";
        return sheet.Add("fatigueLimit", "[τO]", line.UpperAt(cycle.Lower), Unit.Stress, formula, source);
    }
}
