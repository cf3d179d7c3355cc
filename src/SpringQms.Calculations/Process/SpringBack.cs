using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Process;

/// <summary>The mandrel by RTM 9.2 and table 9.3.</summary>
internal static class SpringBack
{
    // k1 by tensile strength in kgf/mm², each band with its upper end. The table begins at 100.
    private const double WeakestWire = 100;
    private static readonly (double UpTo, double Factor)[] Bands =
        [(150, 1.05), (175, 1.10), (200, 1.12), (225, 1.14), (250, 1.16), (275, 1.18), (300, 1.20), (double.MaxValue, 1.22)];

    /// <summary>False, with nothing written, if the table gives no mandrel. A conical one has a small end too.</summary>
    public static bool Mandrel(this Worksheet sheet, double meanDiameter, double wire, double strengthInKgf, string symbol, double? smallDiameter = null)
    {
        var factor = Bands.First(band => Limits.Compare(strengthInKgf, band.UpTo) <= 0).Factor;
        if (Limits.Compare(strengthInKgf, WeakestWire) < 0 || (smallDiameter ?? meanDiameter) / factor <= wire)
        {
            return false;
        }

        sheet.Add("springBack", "k1", factor, Unit.Ratio, "k1(Rm)", "RTM table 9.3");
        var onMandrel = sheet.Add("coilingMeanDiameter", "Dc", meanDiameter / factor, Unit.Length, $"{symbol}/k1", "RTM 9.2");
        sheet.Add("mandrelDiameter", "Dm", onMandrel - wire, Unit.Length, $"{symbol}/k1 − d", "RTM 9.2");
        if (smallDiameter is { } small)
        {
            sheet.Add("smallMandrelDiameter", "Dm1", small / factor - wire, Unit.Length, "D1/k1 − d", "RTM 9.2");
        }

        return true;
    }
}
