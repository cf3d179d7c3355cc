using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>The checks of a spring that is pressed together.</summary>
internal static class CompressionChecks
{
    public static readonly Text SolidLength = Translate("the solid length");

    // Drawings often give the solid length as their maximum point, by a formula of their own. Below this share of it,
    // they cannot mean that (our rule).
    private const double FarBelowSolid = 0.9;

    private static readonly Text CannotReach = Translate(
        "The coils close well before the spring reaches its maximum point. Correct the length at that "
            + "point, or use fewer coils."
    );

    private static readonly Text GoesSolid = Translate("The coils may touch before this length.");

    private static readonly Text BeyondSolid = Translate(
        "The spring is solid before it reaches this length, so it cannot give this force there."
    );

    /// <summary>Fails each drawn force whose length is below the solid length, which the spring cannot reach.</summary>
    public static void Reach(this Worksheet sheet, LoadDiagram diagram, double solidLength)
    {
        foreach (var point in diagram.All)
        {
            if (point is { Load: not null, IsReference: false } && Limits.Compare(point.Position, solidLength) < 0)
            {
                var at = sheet.Checks.FindIndex(check => check.Key == $"force{point.Digit}");
                sheet.Checks[at] = sheet.Checks[at] with { Outcome = Outcome.Fail, Actual = null, Note = BeyondSolid };
            }
        }
    }

    public static void Travel(this Worksheet sheet, LoadDiagram diagram, double longestSolid, string source)
    {
        var aboveSolid = Limits.AtLeast(longestSolid);
        var working = diagram.Working.Furthest;
        var note =
            Limits.Compare(working, longestSolid) > 0
                ? GoesSolid
                : Translate(
                    $"The coils may touch at {sheet.Amount(longestSolid, Unit.Length)}, before the spring reaches its "
                        + $"shortest working length of {sheet.Amount(working, Unit.Length)}. "
                        + $"Use fewer coils, or a longer working length."
                );
        sheet.RequireClear("travel", working, aboveSolid, Unit.Length, source, Outcome.Fail, note);
        if (diagram.Maximum is not { Furthest: var shortest } maximum)
        {
            return;
        }

        if (!maximum.Drawn.IsReference && shortest < FarBelowSolid * sheet.Quantities.ValueOf("solidLength"))
        {
            sheet.Doubt("maximumLength", shortest, aboveSolid, Unit.Length, source, CannotReach, Lack.Correction);
        }
        else
        {
            sheet.Advise("maximumLength", shortest, aboveSolid, Unit.Length, source, GoesSolid);
        }
    }
}
