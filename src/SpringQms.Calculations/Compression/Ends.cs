namespace SpringQms.Calculations.Compression;

/// <summary>The form of a compression spring's ends (OST table 9).</summary>
public enum EndForm
{
    /// <summary>Form 1: open, not ground.</summary>
    Open,

    /// <summary>Form 1а: three quarters of a coil closed at each end, not ground.</summary>
    ThreeQuartersClosed,

    /// <summary>Form 1б: one coil closed at each end, not ground, with a half number of active coils.</summary>
    ClosedHalfCoil,

    /// <summary>Form 1в: one coil closed at each end, not ground, with a whole number of active coils.</summary>
    Closed,

    /// <summary>Forms 2 and 2а: one coil closed at each end, and ground.</summary>
    ClosedGround,

    /// <summary>Form 2б: three quarters of a coil closed at each end, and ground.</summary>
    ThreeQuartersClosedGround,
}

/// <summary>How a compression spring ends, and so how long it is when pressed solid.</summary>
internal sealed record Ends(SizeValue Total, double Ground, EndForm? Form = null)
{
    public bool AreGround => Ground > 0;

    public string Source => Form is null ? "MU table 3" : "OST table 9";

    public string SolidCoilsFormula => Form == EndForm.ClosedHalfCoil ? "(n1 + 0.5)" : "(n1 + 1 − n3)";

    public string MostSolidCoilsFormula =>
        this switch
        {
            { AreGround: true } => "(n1 + Δn1 + 1 − (n3 − 0.1))",
            { Form: EndForm.ClosedHalfCoil } => "(n1 + Δn1 + 0.5)",
            _ => "(n1 + Δn1 + 1)",
        };

    public double SolidCoils => Total.Nominal + (Form == EndForm.ClosedHalfCoil ? 0.5 : 1) - Ground;

    public double MostSolidCoils => SolidCoils + Total.Upper - Total.Nominal + Math.Min(Ground, 0.1); // RTM 7.1.2

    public static double InactiveCoilsOf(EndForm form) =>
        form switch
        {
            EndForm.Open => 0,
            EndForm.ThreeQuartersClosed or EndForm.ThreeQuartersClosedGround => 1.5,
            _ => 2,
        };

    public static double GroundCoilsOf(EndForm form) =>
        form is EndForm.ClosedGround or EndForm.ThreeQuartersClosedGround ? 1.5 : 0;

    /// <summary>
    /// A form settles the total and the ground coils; the drawing may repeat them, to give a tolerance.
    /// </summary>
    public static Ends? Read(FieldReader fields, Size? total, Size? ground, EndForm? form, double? active)
    {
        var all = fields.RequiredIf(form is null, "totalCoils", total, Allow.AtMost);
        var flat = fields.RequiredIf(form is null, "groundCoils", ground, Allow.Zero | Allow.NominalOnly)?.Nominal;
        if (form is not null)
        {
            var inactive = InactiveCoilsOf(form.Value);
            var groundByForm = GroundCoilsOf(form.Value);
            var byForm = Translate("the number that the end form gives");
            fields.Demand("totalCoils", all?.Nominal, Order.Equal, active + inactive, byForm);
            fields.Demand("groundCoils", flat, Order.Equal, groundByForm, byForm);
            return active is { } coils ? new(all ?? new(coils + inactive), groundByForm, form) : null;
        }

        fields.Demand("totalCoils", all?.Nominal, Order.AtLeast, active, Translate("the number of active coils"));
        fields.Demand("groundCoils", flat, Order.Below, all?.Nominal, Translate("the total number of coils"));
        return all is { } count && flat is { } grinding ? new(count, grinding) : null;
    }

    /// <summary>Writes the coil counts, and checks that no more than one end coil at each end is ground.</summary>
    public void Describe(Worksheet sheet, double active)
    {
        const string key = "groundCoils";
        const string source = "OST table 9";
        sheet.GivenAndMeasured("totalCoils", "n1", Total, Unit.Coils);
        sheet.Given(key, "n3", Ground, Unit.Coils);
        var inactive = Total.Nominal - active;
        var most = Math.Min(2, inactive + 1);
        if (Limits.Compare(Ground, most) > 0)
        {
            var note = Translate("Only the end coils can be ground.");
            sheet.Require(key, Ground, Limits.AtMost(most), Unit.Coils, source, note);
            return;
        }

        var doubt = Translate(
            "The grinding reaches into the active coils, but the formulas assume that those are not ground."
        );
        sheet.Doubt(key, Ground, Limits.AtMost(Math.Min(2, inactive)), Unit.Coils, source, doubt, Lack.Correction);
    }

    public (double Value, string Formula) Pitch(double freeLength, double active, double closedPitch, string symbol) =>
        Form switch
        {
            EndForm.ThreeQuartersClosed when active > 0.5 => (
                (freeLength - 3 * closedPitch) / (active - 0.5),
                $"(H0 − 3·{symbol})/(n − 0.5)"
            ),
            EndForm.ClosedHalfCoil => ((freeLength - 3 * closedPitch) / active, $"(H0 − 3·{symbol})/n"),
            _ => (closedPitch + (freeLength - SolidCoils * closedPitch) / active, $"{symbol} + (H0 − Hs)/n"),
        };
}
