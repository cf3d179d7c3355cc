namespace SpringQms.Calculations.Loads;

/// <summary>A spring's stroke, from its preload to its working point, against a Goodman line.</summary>
internal static class GoodmanCheck
{
    private const string Key = "fatigue";

    private static readonly Text Breaks = Translate("The stroke lies above the Goodman line.");

    private static readonly Text WithinChart = Translate(
        "The stroke lies within an unconfirmed reading of the standard's chart, which proves nothing."
    );

    private static readonly Text AboveChart = Translate(
        "The stroke lies above an unconfirmed reading of the standard's chart: the spring may not last."
    );

    /// <summary>The line that fits this spring most closely. The plant's own lines come before the library's.</summary>
    public static GoodmanLine? LineFor(Cycle cycle, MaterialProperties material, Conditions conditions) =>
        material
            .Stock.FatigueLines.Where(line =>
                cycle.CompressedWire is { } wire && line.Covers(wire, conditions.Duty.Cycles, conditions.IsPeened)
            )
            .OrderByDescending(line => line.IsPlants)
            .ThenByDescending(line => line.IsPeened)
            .ThenBy(line => line.ThickestWire)
            .ThenBy(line => line.Cycles)
            .FirstOrDefault();

    public static void AgainstLine(this Worksheet sheet, GoodmanLine line, Cycle cycle)
    {
        var source = line.Source;
        sheet.Given("pulsatingStress", "τ0", line.Pulsating, Unit.Stress, source);
        sheet.Given("ceilingStress", "τT", line.Ceiling, Unit.Stress, source);
        sheet.Given("kneeStress", "τK", line.Knee, Unit.Stress, source);
        sheet.Add("loadRatio", "r", cycle.Ratio, Unit.Ratio, "F1/F2", source);
        var limit = line.UpperAt(cycle.Ratio * cycle.WorkingStress);
        sheet.Add("fatigueLimit", "τO", limit, Unit.Stress, "min(τT, τ0 + (τT − τ0)·r·τ2/τK)", source);
        if (line.IsPlants)
        {
            sheet.Require(Key, cycle.WorkingStress, Limits.AtMost(limit), Unit.Stress, source, Breaks);
            return;
        }

        var isWithin = Limits.AtMost(limit).Contains(cycle.WorkingStress);
        var outcome = isWithin ? Outcome.NotRun : Outcome.Warn;
        sheet.Checks.Add(
            new(Key, outcome, cycle.WorkingStress, null, limit, Unit.Stress.In(sheet.Units), source)
            {
                Note = isWithin ? WithinChart : AboveChart,
                Lacks = Lack.FatigueFigures,
            }
        );
    }
}
