using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>The checks of a spring that is pressed together.</summary>
internal static class CompressionChecks
{
    public static readonly Text SolidLength = Translate("the solid length");

    private static readonly Text GoesSolid = Translate("The coils may touch before this length.");

    private static readonly Text NeedsGuide = Translate(
        "The spring may buckle: set it on a rod or in a sleeve of the sizes given."
    );

    private static readonly Text BeyondSolid = Translate(
        "The spring is solid before it reaches this length, so it cannot give this force there."
    );

    private static readonly Text NotSolid = Translate("The spring must not be pressed solid.");

    /// <summary>Checks the stress when solid of a spring whose main stress check stops at its maximum point.</summary>
    public static void SolidStress(this Worksheet sheet, double stress, Norm norm, MaterialProperties material) =>
        sheet.Beyond("solidStress", stress, norm, material, norm.Source, NotSolid);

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
        sheet.RequireClear(
            "travel",
            diagram.Working.Position,
            aboveSolid,
            Unit.Length,
            source,
            Outcome.Fail,
            GoesSolid
        );
        if (diagram.Maximum is { } maximum)
        {
            sheet.Advise("maximumLength", maximum.Position, aboveSolid, Unit.Length, source, GoesSolid);
        }
    }

    public static void Buckling(
        this Worksheet sheet,
        double freeLength,
        CoilDiameter diameter,
        bool areEndsGround,
        Guide? guide
    )
    {
        const string guideSource = "OST 5.1.5";
        var slenderness = sheet.Add("slenderness", "λ", freeLength / diameter.Mean, Unit.Ratio, "H0/D", "OST 5.1.4");
        var stable = Limits.AtMost(areEndsGround ? 5.2 : 3);
        if (guide is null || stable.Contains(slenderness))
        {
            sheet.Advise("buckling", slenderness, stable, Unit.Ratio, "OST 5.1.4", NeedsGuide);
        }
        else
        {
            sheet.Met("buckling", slenderness, Unit.Ratio, guideSource, Translate("The guide prevents buckling."));
        }

        if (guide is null && stable.Contains(slenderness))
        {
            return;
        }

        var isSmall = diameter.Outer < 8;
        GuideSize("guideRodMin", "Drmin", isSmall ? 0.90 : 0.95, diameter.Inner, "Di");
        GuideSize("guideRodMax", "Drmax", isSmall ? 0.92 : 0.97, diameter.Inner, "Di");
        GuideSize("guideSleeveMin", "Dgmin", isSmall ? 1.08 : 1.03, diameter.Outer, "De");
        GuideSize("guideSleeveMax", "Dgmax", isSmall ? 1.10 : 1.05, diameter.Outer, "De");

        void GuideSize(string key, string symbol, double factor, double size, string of) =>
            sheet.Add(key, symbol, factor * size, Unit.Length, Invariant($"{factor}·{of}"), guideSource);
    }
}
