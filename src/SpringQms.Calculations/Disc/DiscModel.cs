using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.European;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Disc;

internal sealed class DiscModel(
    DiscSizes sizes,
    DiscStack stack,
    LoadDiagram diagram,
    MaterialProperties material,
    Conditions conditions
) : SpringModel
{
    private readonly OneDisc disc = stack.Main.Disc;

    public override MaterialProperties Material => material;

    private DiscFormulas Formulas => DiscFormulas.Of(disc);

    private string Source => disc.IsDin ? "DIN 2093" : "GOST 3057";

    private Din2093? Standard => disc.IsDin ? Din2093.For(disc.NominalThickness) : null;

    private Figure Thickness => Din2093.Complete(material.Wire(sizes.Thickness), Standard?.Thickness);

    private Figure FreeHeight => Din2093.Complete(new(sizes.FreeHeight, Figure.FromDrawing), Standard?.FreeHeight);

    /// <summary>The advised deflection at the working point, as a share of the cone's height.</summary>
    private Limits WorkingShare =>
        (disc.IsDin, conditions.Class) switch
        {
            (true, _) => Limits.AtMost(0.75),
            (_, SpringClass.I) => new(0.3, 0.6),
            _ => new(0.6, 0.8),
        };

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        var t = Formulas.Thickness;
        var (lengthFormula, rateFormula) = stack.Others.Any()
            ? ($"Σ i·(l0 + (m − 1)·{t})", "1/Σ (i/(μm·m·z))")
            : ($"i·(l0 + (m − 1)·{t})", "μm·m·z/i");
        sheet.Add("flatForce", "Ff", disc.ForceAt(disc.Cone), Unit.Force, Formulas.FlatForce, Source);
        sheet.Add("stackFreeLength", "L0", stack.FreeLength, Unit.Length, lengthFormula, Source);
        Array.ForEach(diagram.All, point => DescribePoint(sheet, point));
        var working = diagram.Working.Position;
        sheet.Add("rate", "z", disc.RateAt(working), Unit.Rate, Formulas.Rate, Source);
        sheet.Add("stackRate", "Z", stack.RateAt(working), Unit.Rate, rateFormula, Source);
        sheet.Add("flatStress", "σOM", disc.FlatStress, Unit.Stress, Formulas.FlatStress, "DIN 2093");
        sheet.Mass(material, stack.Volume, $"Σ i·m·{t}·π·(De² − Di²)/4");
        sheet.Envelope(disc.Outer, stack.FreeLength, "De", "L0");
        sheet.Draw(Unit.Length, Unit.Force, stack.Curve());

        CheckStress(sheet);
        CheckProportions(sheet);
        CheckResonance(sheet);
        sheet.Fatigue(conditions, material, DiscFatigue.WorstCycle(stack, diagram));
        sheet.WithoutDynamics(conditions.Duty);
    }

    public override Variable[] Variables() =>
        [
            Variable.Stock("thickness", Thickness, material, new("sensitivityThickness", Formulas.Thickness, 0.01)),
            Variable.Cut("freeHeight", FreeHeight, new("sensitivityHeight", "l0", 0.01)),
            Variable.Exact("outerDiameter", sizes.Outer, new("sensitivityDiameter", "De", 0.1)),
            Variable.Exact("innerDiameter", sizes.Inner, new("sensitivityInnerDiameter", "Di", 0.1)),
        ];

    public override LoadedPoint[] Points() =>
        diagram.Points("force", Unit.Force, deflection =>
            made =>
                (disc with { Thickness = made[0], FreeHeight = made[1], Outer = made[2], Inner = made[3] }).ForceAt(
                    TestedDeflection(deflection, made[1])
                )
        );

    public override void Plan(PlanSheet plan)
    {
        var furthest = diagram.Highest;
        plan.LoadTest(
            disc.FreeHeight - furthest.Position,
            $"l0 − s{furthest.Number}",
            disc.ForceAt(furthest.Position),
            $"F{furthest.Number}"
        );
        if (disc.HasFlats)
        {
            plan.Instruct(ContactFlats.Source, ContactFlats.Requirement);
        }
        else
        {
            plan.Instruct(Source, Translate("The calculation holds for discs without contact flats."));
        }

        if (disc.IsDin)
        {
            plan.Instruct(Source, Translate("Test the force at the height l0 − s, taking the nominal free height l0."));
        }

        plan.Coating(material, disc.Thickness);
    }

    // DIN 2093 tests the force at the nominal height l0 − s, so a disc that is made higher is pressed further.
    private double TestedDeflection(double drawn, double madeHeight) =>
        disc.IsDin ? drawn + madeHeight - disc.FreeHeight : drawn;

    // A stack surges between its seats as a coil does. Past the peak of its force it has no rate to do so with.
    private void CheckResonance(Worksheet sheet)
    {
        if (conditions.Duty.Frequency is not null && stack.RateAt(diagram.Working.Position) is > 0 and var rate)
        {
            var natural = ResonanceCheck.BetweenSeats(rate, stack.Volume, material, sheet.Units);
            sheet.Resonance(conditions, natural is { } known ? new(new(known), Figure.OurRule, "√(Z/Q)/2") : null);
        }
    }

    private void CheckStress(Worksheet sheet)
    {
        if ((material.AllowableStress ?? material.Stock.AllowableBending) is null)
        {
            StandardDiscs.Compare(sheet, stack, material);
            return;
        }

        var isCyclic = conditions.Class == SpringClass.I;
        sheet.AgainstOwnLimit(diagram.All.Max(point => stack.HighestStressAt(point.Furthest, isCyclic)), material);
    }

    private void DescribeSizes(Worksheet sheet)
    {
        sheet.Add(material);
        sheet.GivenAndMeasured("outerDiameter", "De", sizes.Outer, Unit.Length);
        sheet.GivenAndMeasured("innerDiameter", "Di", sizes.Inner, Unit.Length);
        sheet.GivenAndMeasured("thickness", Formulas.Thickness, Thickness, Unit.Length);
        sheet.Given("freeHeight", "l0", disc.FreeHeight, Unit.Length);
        sheet.MeasureFree("freeHeight", FreeHeight.Value, Unit.Length, conditions, FreeHeight.Source);
        sheet.Given("inSeries", "i", stack.Main.InSeries, Unit.Ratio);
        sheet.Given("nested", "m", stack.Main.Nested, Unit.Ratio);
        sheet.Given("frictionFactor", "μm", stack.Main.ForceFactor / stack.Main.Nested, Unit.Ratio, "GOST 3057");
        sheet.Add("coneHeight", "h", disc.Cone, Unit.Length, $"l0 − {Formulas.Thickness}", Source);
        sheet.Add("diameterRatio", "A", disc.Ratio, Unit.Ratio, "De/Di", Source);
        sheet.Add(
            "factorY",
            "Y",
            disc.Y,
            Unit.Ratio,
            disc.IsDin ? "((A − 1)/A)²/(π·((A + 1)/(A − 1) − 2/ln A))" : "6/(π·ln A)·((A − 1)/A)²",
            Source
        );
        sheet.Add("factorC1", "C1", disc.C1, Unit.Ratio, "6/(π·ln A)·((A − 1)/ln A − 1)", Source);
        sheet.Add("factorC2", "C2", disc.C2, Unit.Ratio, "3·(A − 1)/(π·ln A)", Source);
        sheet.Add("factorK", "K", disc.K, Unit.DiscFactor, "4·E/((1 − 0.3²)·Y·De²)", Source);
        if (disc.HasFlats)
        {
            sheet.DescribeFlats(stack, sizes.IsNominalThicknessDrawn);
        }
    }

    private void DescribePoint(Worksheet sheet, DrawnPoint point)
    {
        var i = point.Digit;
        var s = point.Position;
        sheet.Given($"deflection{i}", $"s{i}", s, Unit.Length);
        var force = disc.ForceAt(s);
        sheet.Add($"force{i}", $"F{i}", force, Unit.Force, AtPoint(Formulas.Force), Source);
        Edge("I", disc.EdgeI(s), Formulas.EdgeI);
        Edge("II", disc.EdgeII(s), Formulas.EdgeII);
        Edge("III", disc.EdgeIII(s), Formulas.EdgeIII);
        sheet.Add($"stackForce{i}", $"P{i}", stack.ForceAt(s), Unit.Force, $"μm·m·F{i}", Source);
        sheet.Add(
            $"stackLength{i}",
            $"L{i}",
            stack.FreeLength - stack.TravelAt(s),
            Unit.Length,
            stack.Others.Any() ? $"L0 − Σ i·s(P{i})" : $"L0 − i·s{i}",
            Source
        );
        var usual = Standard?.ForceAt(s / disc.NominalCone) ?? UsualTolerances.Force(conditions, disc.Thickness);
        sheet.AgainstDrawing($"force{i}", point, force, Unit.Force, usual, disc.ForceAt);
        if (
            stack.Main.Nested == 1
            && sheet.Characteristics.Find(measured => measured.Key == $"force{i}") is { Nominal: { } nominal }
        )
        {
            sheet.MeasureInstead($"stackForce{i}", nominal, Unit.Force, $"force{i}");
        }

        void Edge(string edge, double stress, string formula) =>
            sheet.Add($"edgeStress{edge}{i}", $"σ{edge}{i}", stress, Unit.Stress, AtPoint(formula), Source);

        string AtPoint(string formula) => formula.Replace("#", i, StringComparison.Ordinal);
    }

    private void CheckProportions(Worksheet sheet)
    {
        if (diagram.Preload is { } preload)
        {
            Limits advised = disc.IsDin ? new(0.15, 0.2) : new(0.2, 0.4);
            sheet.Advise("preloadShare", preload.Position / disc.NominalCone, advised, Unit.Ratio, Source);
        }

        sheet.Advise("workingShare", diagram.Working.Position / disc.NominalCone, WorkingShare, Unit.Ratio, Source);
        sheet.Advise(
            "stackFreeLength",
            stack.FreeLength,
            Limits.AtMost(3 * disc.Outer),
            Unit.Length,
            "GOST 3057",
            Translate("In so long a stack, the discs deflect unevenly.")
        );
        sheet.SnapThrough(stack, diagram, Source);
    }
}
