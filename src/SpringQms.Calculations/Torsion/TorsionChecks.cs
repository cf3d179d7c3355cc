using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Torsion;

/// <summary>The checks of a torsion spring's shape under load.</summary>
internal static class TorsionChecks
{
    public const string WoundSource = "OST 5.5.4.10";

    // Legs that would lower the moment by less than this share are not worth asking for (our rule).
    private const double NoticeableShare = 0.05;

    /// <summary>
    /// Only the OST has this limit. By another method it warns, and past twice the angle leaves the spring unproven
    /// (our rule).
    /// </summary>
    public static void Stability(this Worksheet sheet, Coil coil, double angle, Mounting mounting, Method method)
    {
        const string source = "OST table 8";
        var most = 123.1 * Math.Pow(coil.Active, 0.25);
        var stable = Limits.AtMost(most);
        if (mounting.Arbor is not null && !stable.Contains(angle))
        {
            sheet.Met("stability", angle, Unit.Angle, source, Translate("The arbor keeps the axis straight."));
            return;
        }

        var note = Translate("The spring's axis may bend: state the arbor that the spring works on.");
        if (method == Method.Ost)
        {
            sheet.Require("stability", angle, stable, Unit.Angle, source, note);
        }
        else if (angle > 2 * most)
        {
            sheet.Doubt("stability", angle, stable, Unit.Angle, source, note, Lack.Correction);
        }
        else
        {
            sheet.Advise("stability", angle, stable, Unit.Angle, source, note);
        }
    }

    public static void ArborClearance(this Worksheet sheet, double arbor, double bore, string boreFormula)
    {
        sheet.Given("arborDiameter", "Da", arbor, Unit.Length);
        sheet.Add("woundBore", "Diw", bore, Unit.Length, boreFormula, WoundSource);
        var note = Translate(
            $"Under load the spring's bore is {sheet.Amount(bore, Unit.Length, Limits.AtLeast(arbor))}, so it grips "
                + $"its arbor. Use a thinner arbor or a wider coil."
        );
        sheet.RequireClear("arborClearance", bore, Limits.AtLeast(arbor), Unit.Length, WoundSource, Outcome.Fail, note);
    }

    public static void Legs(this Worksheet sheet, Coil coil, Mounting mounting)
    {
        if (mounting.DoLegsBend)
        {
            sheet.Add("legCoils", "nL", mounting.LegCoils(coil.Mean), Unit.Coils, "Le/(3·π·D)", "beam theory");
        }
        else if (mounting is { AreLegsClamped: true, Legs: null, Arm: null })
        {
            sheet.NotUsed("clampedLegs", Translate("The drawing gives no length of the legs."));
        }
        else if (mounting is { AreLegsClamped: false, Arm: { } arm })
        {
            var added = Mounting.CoilsLike(arm.Nominal, coil.Mean);
            var note = Translate(
                "A leg as long as this arm bends under load, which lowers the moment. Give legsLength, or "
                    + "state that the legs are clamped."
            );
            sheet.Advise(
                "legCoils",
                added,
                Limits.AtMost(NoticeableShare * coil.Active),
                Unit.Coils,
                "beam theory",
                note
            );
        }
    }
}
