using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Extension;

/// <summary>The diameter and the radius are those of a bent hook, and mean nothing for the other forms.</summary>
internal sealed record HookModel(
    HookForm Form,
    double Mean,
    double BendRadius,
    double? WireLength,
    HookPosition? Position,
    double? Height,
    SizeValue? Gap
)
{
    private const string Table = "OST table 10";

    // A tenth of a coil turns a hook by 36°, which no rounding of the coils explains (our rule).
    private const double MostCoilsOffPosition = 0.1;

    /// <summary>Its sizes as the drawing writes them, with any tolerances.</summary>
    public required (string Key, SizeValue? Size)[] Drawn { get; init; }

    /// <summary>The fields of a bent hook that are stated for an insert or a plug.</summary>
    public required string[] Unused { get; init; }

    public bool IsBent => Form is HookForm.Bent or HookForm.Centred;

    public void CheckShape(Worksheet sheet, Coil coil, bool hasInitialTension)
    {
        if (Form == HookForm.Centred)
        {
            var wire = coil.Section.Radial;
            sheet.Advise(
                "hookBend",
                BendRadius,
                new(wire, (coil.Diameter.Inner - 2 * wire) / 4),
                Unit.Length,
                "OST 4.7",
                Translate(
                    "The bend's radius should be at least the wire's diameter, and small enough to bring "
                        + "the hook to the axis."
                )
            );
        }

        if (IsBent)
        {
            CheckBends(sheet, coil);
        }

        if (IsBent && Position is { } position)
        {
            CheckPosition(sheet, position, coil.Active);
        }

        sheet.CheckRoom(this, coil, hasInitialTension);
        Array.ForEach(Drawn, one => sheet.MeasureIfToleranced(one.Key, one.Size));
        foreach (var field in Unused)
        {
            sheet.NotUsed(field, Translate("It applies only to a hook that is bent from the spring's own wire."));
        }

        if (Gap is { } gap)
        {
            CheckGap(sheet, gap, coil.Diameter.Outer);
        }
    }

    private static void CheckGap(Worksheet sheet, SizeValue gap, double outerDiameter)
    {
        const string source = "OST 4.8";
        var usual = Deviations.Symmetric(gap.Nominal <= 1 ? gap.Nominal / 2 : 0.5);
        var size = gap.Tolerance is null
            ? new Figure(gap with { Tolerance = usual }, source)
            : new(gap, Figure.FromDrawing);
        sheet.GivenAndMeasured("hookGap", "b", size, Unit.Length);
        sheet.Advise(
            "hookGap",
            gap.Nominal,
            Limits.AtLeast(outerDiameter / 3),
            Unit.Length,
            source,
            Translate("The gap at the hook's end should be at least a third of the outer diameter.")
        );
    }

    // Beyond these bounds the wire cracks or the hook cannot be bent, and the formulas of its stress mean nothing.
    private void CheckBends(Worksheet sheet, Coil coil)
    {
        var wire = coil.Section.Radial;
        var radii = new Limits(wire, coil.Mean);
        if (!radii.Contains(BendRadius))
        {
            var note = Translate(
                $"A hook cannot be bent from this coil at a radius of "
                    + $"{sheet.Amount(BendRadius, Unit.Length, radii)}. Choose a bend radius between the wire's "
                    + $"diameter, {sheet.Amount(wire, Unit.Length)}, and the coil's diameter, "
                    + $"{sheet.Amount(coil.Mean, Unit.Length)}."
            );
            sheet.Doubt("hookTransition", BendRadius, radii, Unit.Length, Figure.OurRule, note, Lack.Correction);
        }

        // A loop that is only as tight as its coil is left to the check of the coil's index.
        var smallest = Math.Min(Coil.SmallestIndex * wire, coil.Mean);
        var loops = Limits.AtLeast(smallest);
        if (!loops.Contains(Mean))
        {
            var note = Translate(
                $"A loop of {sheet.Amount(Mean, Unit.Length, loops)} is too tight to be bent from this wire. "
                    + $"Enlarge its mean diameter to at least {sheet.Amount(smallest, Unit.Length)}."
            );
            sheet.Doubt("hookLoop", Mean, loops, Unit.Length, Figure.OurRule, note, Lack.Correction);
        }
    }

    // The part of a coil beyond the whole ones sets how the hooks stand.
    private void CheckPosition(Worksheet sheet, HookPosition position, double coils)
    {
        var isHalf = position == (Form == HookForm.Bent ? HookPosition.SameSide : HookPosition.OppositeSides);
        var (first, step) = position == HookPosition.RightAngle ? (0.25, 0.5) : (isHalf ? 0.5 : 0, 1);
        var nearest = first + step * Math.Round((coils - first) / step);
        var exact = new Limits(nearest, nearest);
        var note = Translate(
            $"The hooks stand exactly as the drawing says only with {Figures.Exact(nearest)} coils. "
                + $"Correct the coils or the hooks' position."
        );
        if (Limits.Compare(Math.Abs(coils - nearest), MostCoilsOffPosition) > 0)
        {
            sheet.Doubt("hookPosition", coils, exact, Unit.Coils, Table, note, Lack.Correction);
        }
        else
        {
            sheet.Advise("hookPosition", coils, exact, Unit.Coils, Table, note);
        }
    }
}
