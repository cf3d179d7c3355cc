using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>How a compression spring is held, tested and used.</summary>
internal sealed record CompressionUse(
    Guide? Guide,
    LoadTestEnd? LoadTestTo,
    double? ResistingForce = null,
    double? RequiredStroke = null
)
{
    public Seating? Seating { get; init; }

    public bool IsPreset { get; init; }

    /// <summary>The shortest length that the mechanism's stop leaves the spring.</summary>
    public double? StopLength { get; init; }

    /// <summary>Refuses a stop that would keep the spring from a point that it works to.</summary>
    public static double? ReadStop(FieldReader fields, Size? stopLength, LoadDiagram? diagram)
    {
        var stop = fields.Optional("stopLength", stopLength, Allow.AtLeast);
        var furthest = Translate("the length at the furthest point");
        fields.Demand("stopLength", stop?.Nominal, Order.AtMost, diagram?.EndOfStroke.Position, furthest);
        return stop?.Lower;
    }

    /// <summary>
    /// The margins of the region paper, formulas 35 and 36. The stroke is the shortest that the tolerances leave.
    /// </summary>
    public void CheckMargins(
        Worksheet sheet,
        LoadDiagram diagram,
        double freeLength,
        double workingForce,
        double solidForce
    )
    {
        var shortestFree = sheet.Characteristics.Find(measured => measured.Key == "freeLength")?.Lower ?? freeLength;
        var stroke = Math.Min(diagram.Preload?.Position ?? freeLength, shortestFree) - diagram.Working.Nearest;
        if (ResistingForce is { } resisting)
        {
            sheet.Given("resistingForce", "S", resisting, Unit.Force);
            sheet.Checks.Add(Margins.OfForce(workingForce, resisting));
            sheet.Checks.Add(Margins.OfSolid(solidForce, workingForce));
        }

        if (RequiredStroke is { } required)
        {
            sheet.Require(
                "strokeMargin",
                stroke,
                Limits.AtLeast(required),
                Unit.Length,
                Margins.Source,
                Translate("The spring stops pushing before the mechanism has moved all the way.")
            );
        }
    }
}

/// <summary>The margins that the region paper advises for a spring that drives a mechanism.</summary>
internal static class Margins
{
    public const string Source = "Kaverin, Pokhabov 2023";
    public const double DrivingForce = 2;

    public static Check OfForce(double working, double resisting)
    {
        var margin = working / resisting;
        var otherwise = Limits.Compare(margin, 1) <= 0 ? Outcome.Fail : Outcome.Warn;
        return Check.Within(
            "forceMargin",
            margin,
            Limits.AtLeast(DrivingForce),
            Unit.Ratio.In(default),
            Source,
            otherwise,
            Translate("The working force should be at least twice the force that resists it.")
        );
    }

    public static Check OfSolid(double solid, double working) =>
        Check.Within(
            "solidMargin",
            solid / working,
            new(1.1, 1.3),
            Unit.Ratio.In(default),
            Source,
            Outcome.Warn,
            Translate("The force at solid length should be 1.1 to 1.3 times the working force.")
        );
}
