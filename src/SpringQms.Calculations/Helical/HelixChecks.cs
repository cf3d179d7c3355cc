using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Helical;

internal static class HelixChecks
{
    private static readonly Text TooSteep = Translate("The formulas lose accuracy at this helix angle.");

    public static void HelixAngle(this Worksheet sheet, double degrees) =>
        sheet.Doubt("helixAngle", degrees, Limits.AtMost(12), Unit.Angle, "OST 5.3.2", TooSteep, Lack.Test);
}
