using SpringQms.Calculations.European;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>The rules of EN 13906-1 that hold for a compression spring of any shape.</summary>
internal static class EnCompression
{
    private const string Source = EnFigures.Compression;

    /// <summary>What the ends add to the total coils in the solid length.</summary>
    public static Figure EndCoils(this EnFigures figures, bool areGround) =>
        (figures.IsHot, areGround) switch
        {
            (false, true) => new(new(0), Source),
            (false, false) => new(new(1.5), Source),
            (true, true) => new(new(-0.3), Source),
            _ => figures.Of(StandardFigure.HotUngroundCoils, 1.1, Source),
        };

    /// <summary>
    /// A permanent set depends on the uncorrected stress. The curvature factor counts only at the working point. Both
    /// functions take a length.
    /// </summary>
    public static void EnStresses(
        this Worksheet sheet,
        Pressing pressing,
        Func<double, double> stressAt,
        Func<double, double> plainStressAt,
        double presetStress,
        EnFigures figures,
        MaterialProperties material
    )
    {
        var own = material.AllowableStress ?? material.Stock.AllowableShear;
        var allowable = own is null ? new Allowable(figures.SolidLimit(), figures.WorkingLimit()) : new(Norm.Of(own));
        sheet.PressedStresses(
            pressing,
            stressAt,
            presetStress,
            allowable,
            material,
            own is null ? plainStressAt : null
        );
        if (figures.Plants(StandardFigure.WorkingShare) is null)
        {
            AllowForRounding(sheet);
        }
    }

    // The library's working limit is known only to 1 %: a maker's catalogue that confirms it goes up to 0.505·Rm.
    private static void AllowForRounding(Worksheet sheet)
    {
        var at = sheet.Checks.FindIndex(check =>
            check is { Key: "workingStress", Outcome: Outcome.Fail } && check.Actual <= 1.01 * check.Upper
        );
        if (at >= 0)
        {
            sheet.Checks[at] = sheet.Checks[at] with
            {
                Outcome = Outcome.Warn,
                Note = Translate(
                    "The stress is above its limit by less than 1 %, which is within the accuracy of that limit."
                ),
            };
        }
    }
}
