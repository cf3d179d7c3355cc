namespace SpringQms.Calculations.Tolerances;

/// <summary>The highest and the lowest load at a point, against its limits. Only the working point can fail.</summary>
internal static class BandChecks
{
    private static readonly Text OtherPoint = Translate(
        "At this point, the same tolerances on the sizes can take the load outside its limits."
    );

    private static readonly Text NoTolerance = Translate("A tolerance is not known.");

    public static void CheckBand(this Worksheet sheet, LoadedPoint point, LoadRange loads, string source)
    {
        var (otherwise, note) = point.IsWorking ? (Outcome.Fail, null) : (Outcome.Warn, OtherPoint);
        CheckEnd("Highest", loads.Highest, point.Band with { Lower = null });
        CheckEnd("Lowest", loads.Lowest, point.Band with { Upper = null });

        void CheckEnd(string end, double load, Limits limit)
        {
            if (limit != default)
            {
                sheet.Compare(point.Key + end, load, limit, point.Unit, source, otherwise, note);
            }
        }
    }

    /// <summary>Lists the same checks as not run.</summary>
    public static void ListBand(this Worksheet sheet, LoadedPoint point, string source)
    {
        if (point.Band.Upper is not null)
        {
            sheet.NotRun(point.Key + "Highest", point.Unit, source, NoTolerance);
        }

        if (point.Band.Lower is not null)
        {
            sheet.NotRun(point.Key + "Lowest", point.Unit, source, NoTolerance);
        }
    }
}
