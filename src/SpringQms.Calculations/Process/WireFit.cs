using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Process;

/// <summary>What a wire lot's certificate says.</summary>
/// <param name="Heat">The heat, or melt, that the wire was drawn from.</param>
/// <param name="Diameter">The measured diameter, or for flat stock the thickness, mm.</param>
/// <param name="TensileStrength">The measured tensile strength.</param>
/// <param name="Units">The units of the strength.</param>
public sealed record Certificate(string Heat, double Diameter, double TensileStrength, UnitSystem Units);

/// <summary>How a certified wire lot suits a revision.</summary>
/// <param name="Verdict">FAIL if the wire is outside the drawing's limits or too weak for its stress.</param>
/// <param name="Checks">The certificate against the drawing, and each stress check that was a warning, settled.</param>
/// <param name="Settings">The mandrel for this lot's strength and diameter.</param>
/// <param name="Compensation">The sizes that make up for this lot's diameter.</param>
/// <param name="MethodVersion">The version of the formulas and tables.</param>
public sealed record WireFit(Verdict Verdict, IReadOnlyList<Check> Checks, IReadOnlyList<Quantity> Settings, Compensation? Compensation, int MethodVersion)
{
    private static readonly string[] StressChecks = ["stress", "workingStress", "hookBending", "hookTorsion"];

    /// <summary>The verification is the stored one, so the limits are those that were approved.</summary>
    public static WireFit Of(Drawing drawing, Verification verification, Certificate certificate, Library library)
    {
        var units = drawing.Units ?? default;
        var strength = Unit.Stress.Convert(certificate.TensileStrength, certificate.Units, units);
        var (weakest, strongest) = (verification.Quantities.ValueOf("tensileStrengthMin"), verification.Quantities.ValueOf("tensileStrengthMax"));
        var sheet = new Worksheet(units);
        var compensation = Calculator.Compensate(drawing, certificate.Diameter, library);
        if ((verification.Find("wireDiameter") ?? verification.Find("wireWidth") ?? verification.Find("thickness")) is { } size)
        {
            // With no tolerance known, only a size that is plainly another wire's can be told.
            var limits = size is { Lower: not null, IsReference: false }
                ? new(size.Lower, size.Upper)
                : new SizeValue(size.Nominal ?? 0).OrWithin(Compensation.Reach).Limits;
            sheet.Require(size.Key, certificate.Diameter, limits, Unit.Length, size.Source);
        }

        if (weakest is { } low && strongest is { } high)
        {
            // A single figure is a lower limit.
            var source = verification.Quantities.First(quantity => quantity.Key == "tensileStrengthMin").Source;
            sheet.Require("tensileStrength", strength, new(low, high > low ? high : null), Unit.Stress, source);
            foreach (var warned in verification.Checks.Where(check => check.Outcome == Outcome.Warn && StressChecks.Contains(check.Key) && high > low))
            {
                // The allowable range belongs to the range of strength, end to end.
                var top = warned.Key == "stress" ? verification.Quantities.ValueOf("allowableStressMax") : warned.Upper * high / low;
                var limit = double.Lerp(warned.Upper!.Value, top!.Value, Math.Min(1, (strength - low) / (high - low)));
                sheet.Require(warned.Key, warned.Actual!.Value, Limits.AtMost(limit), Unit.Stress, warned.Source);
            }
        }

        if (verification.Find("wireDiameter")?.Nominal == verification.RadialWire() && verification.Find(verification.CoiledDiameter())?.Nominal is { } mean)
        {
            sheet.Mandrel(mean, certificate.Diameter, Unit.Stress.Convert(strength, units, UnitSystem.Kgf), "D");
        }

        return new(sheet.Checks.Conclude(), sheet.Checks, sheet.Quantities, compensation.Value, Calculator.MethodVersion);
    }
}
