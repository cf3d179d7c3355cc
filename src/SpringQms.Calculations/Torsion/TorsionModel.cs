using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.European;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Process;
using static System.Math;

namespace SpringQms.Calculations.Torsion;

internal sealed class TorsionModel(
    Coil coil,
    SizeValue? drawnPitch,
    SizeValue? freeAngle,
    double? legsLength,
    Mounting mounting,
    LoadDiagram diagram,
    MaterialProperties material,
    Conditions conditions,
    TorsionRules rules
) : SpringModel
{
    private readonly double stiffness = Stiffness(
        material.Modulus.Value.Nominal,
        conditions.Method,
        coil.HelixAngle(drawnPitch?.Nominal ?? coil.ClosedPitch)
    );

    public override MaterialProperties Material => material;

    private double Wire => coil.Section.Radial;

    private double Pitch => drawnPitch?.Nominal ?? Wire;

    private bool IsOst => conditions.Method == Method.Ost;

    private double NominalRate => Rate(Wire, coil.Mean, coil.Active);

    /// <summary>The rate per degree is this times d⁴/(D·n). RTM 4.6; OST 5.5.3.4; EN 13906-3.</summary>
    public static double Stiffness(double elasticModulus, Method method, double helixAngle)
    {
        var factor = method switch
        {
            Method.Ost => Cos(helixAngle) / 64,
            Method.En13906 => 1.0 / 64,
            _ => 1 / (22.5 * PI),
        };
        return elasticModulus * factor * PI / 180;
    }

    public override void Verify(Worksheet sheet)
    {
        DescribeSizes(sheet);
        sheet.Add("curvatureFactor", "k", rules.Curvature, Unit.Ratio);
        var source = rules.RateSource;
        var stressSource = rules.Curvature.Source;
        var corrected = rules.IsCorrected ? "k·" : "";
        sheet.Add("rate", "z", NominalRate, Unit.AngularRate, rules.RateFormula, source);
        foreach (var point in diagram.All)
        {
            var i = point.Digit;
            sheet.Given($"angle{i}", $"φ{i}", point.Position, Unit.Angle);
            var moment = sheet.Add($"moment{i}", $"M{i}", NominalRate * point.Position, Unit.Moment, $"z·φ{i}", source);
            sheet.Add($"stress{i}", $"σ{i}", StressAt(point), Unit.Stress, $"{corrected}32·M{i}/(π·d³)", stressSource);
            CheckLoad(sheet, point, moment);
        }

        rules.Tolerances.Describe(sheet);
        if (rules.Figures is { } european)
        {
            sheet.Scope(coil, european);
        }

        var wound = coil.Mean * coil.Active / (coil.Active + diagram.Working.Position / 360);
        sheet.Add("woundMeanDiameter", "Dw", wound, Unit.Length, "D·n/(n + φ2/360)", "OST 5.5.4.10");
        sheet.AgainstNorms("σ", StressAt(diagram.Highest), StressAt(diagram.Working), rules.Allowable);
        sheet.AgainstStrength(StressAt(diagram.Highest), material);
        sheet.Proportions(conditions, diagram, angle => angle, new("OST 5.5.3.3", "OST 5.5.3.2"));
        CheckStability(sheet);
        CheckClearances(sheet);
        sheet.Draw(
            Unit.Angle,
            Unit.Moment,
            [new(0, 0), new(diagram.Highest.Position, NominalRate * diagram.Highest.Position)]
        );
        var cycle = new Cycle(StressAt(diagram.Highest), StressAt(diagram.Working), diagram.LoadRatio(angle => angle));
        sheet.Fatigue(conditions, material, cycle);
        sheet.WithoutDynamics(conditions.Duty);
    }

    public override Variable[] Variables() =>
        coil.Variables(material, conditions, rules.Tolerances, mounting.HasForces ? "F2" : "M2", diameterPower: 1);

    public override LoadedPoint[] Points()
    {
        if (mounting is { HasForces: true, Arm: { } arm })
        {
            return diagram.Points("force", Unit.Force, angle =>
                sizes => Rate(sizes[0], sizes[1], sizes[2]) * angle / arm
            );
        }

        return diagram.Points("moment", Unit.Moment, angle => sizes => Rate(sizes[0], sizes[1], sizes[2]) * angle);
    }

    public override void Plan(PlanSheet plan)
    {
        plan.Coiling(coil, material);
        var angle = PlanSheet.LoadTestExcess * diagram.Working.Position;
        plan.Add("loadTestAngle", "φt", angle, Unit.Angle, "1.05·φ2", "RTM 9.4");
        plan.TwistTest(NominalRate * angle, "1.05·M2");
        plan.Stabilisation(diagram, conditions);
        plan.Coating(material, Wire);
    }

    private void CheckLoad(Worksheet sheet, DrawnPoint point, double moment)
    {
        var i = point.Digit;
        var drawn = point.Load?.Nominal * (mounting.HasForces ? mounting.Arm : 1);
        var usual = rules.Tolerances.Moment(drawn ?? moment);
        if (mounting.Arm is { } arm)
        {
            var force = sheet.Add($"force{i}", $"F{i}", moment / arm, Unit.Force, $"M{i}/R", "RTM 4.6");
            if (mounting.HasForces)
            {
                sheet.AgainstDrawing($"force{i}", point, force, Unit.Force, usual);
                return;
            }
        }

        sheet.AgainstDrawing($"moment{i}", point, moment, Unit.Moment, usual);
    }

    // Only the OST has this limit, so under another method it only warns.
    private void CheckStability(Worksheet sheet)
    {
        const string source = "OST table 8";
        var angle = diagram.Highest.Position;
        var stable = Limits.AtMost(123.1 * Pow(coil.Active, 0.25));
        if (mounting.Arbor is not null && !stable.Contains(angle))
        {
            sheet.Met("stability", angle, Unit.Angle, source, Translate("The arbor keeps the axis straight."));
            return;
        }

        var note = Translate("The axis may bend: name the arbor that it works on.");
        sheet.Compare("stability", angle, stable, Unit.Angle, source, IsOst ? Outcome.Fail : Outcome.Warn, note);
    }

    private void CheckClearances(Worksheet sheet)
    {
        if (IsOst)
        {
            sheet.Advise(
                "coilGap",
                Round(Pitch - Wire, 9),
                Limits.AtLeast(0.3),
                Unit.Length,
                "OST 5.1.7",
                Translate("Coils that touch rub, and the moment differs from the calculated one.")
            );
        }

        if (mounting.Arbor is not { } arbor)
        {
            return;
        }

        const string source = "OST 5.5.4.10";
        var smallest = coil.Mean + (rules.Tolerances.Diameter.Value.Tolerance?.Lower ?? 0);
        var bore = smallest * coil.Active / (coil.Active + diagram.Highest.Position / 360) - Wire;
        sheet.Given("arborDiameter", "Da", arbor, Unit.Length);
        sheet.Add("woundBore", "Diw", bore, Unit.Length, $"(D + ΔD)·n/(n + φ{diagram.Highest.Digit}/360) − d", source);
        sheet.RequireClear(
            "arborClearance",
            bore,
            Limits.AtLeast(arbor),
            Unit.Length,
            source,
            Outcome.Fail,
            Translate("When wound up, the spring grips its arbor.")
        );
    }

    private void DescribeSizes(Worksheet sheet)
    {
        coil.Describe(sheet, material, conditions, rules.Tolerances, isTorsion: true);
        sheet.MeasureInstead("totalCoils", coil.Active, Unit.Coils, "activeCoils");
        if (freeAngle is { } angle)
        {
            sheet.Given("freeAngle", "α0", angle.Nominal, Unit.Angle);
        }

        if (mounting.Arm is { } arm)
        {
            sheet.Given("arm", "R", arm, Unit.Length);
        }

        var held = freeAngle is { IsReference: false } free ? rules.Tolerances.Angle(free) : null;
        sheet.MeasureFree("freeAngle", held?.Value ?? freeAngle, Unit.Angle, conditions, held?.Source);
        sheet.Add("pitch", "t", Figure.Drawn(drawnPitch) ?? new(new(Wire), "MU table 3", "d"), Unit.Length);
        sheet.Measure("pitch", drawnPitch, Unit.Length, Figure.FromDrawing, Stage.LoadTest);
        var body = sheet.Add("bodyLength", "Hb", coil.Active * Pitch + Wire, Unit.Length, "n·t + d", "OST table 9");
        if (rules.Tolerances.Body(body) is { } toleranced)
        {
            sheet.Measure("bodyLength", toleranced, Unit.Length, Stage.LoadTest, isRequired: false);
        }

        sheet.Envelope(coil.Diameter.Outer, body, "De", "Hb");
        coil.DescribeWire(sheet, material, Pitch, coil.Active, "n", legsLength);
    }

    private double Rate(double wire, double mean, double coils) => stiffness * Fourth(wire) / (mean * coils);

    private double StressAt(DrawnPoint point) =>
        (rules.IsCorrected ? rules.Curvature.Value.Nominal : 1) * 32 * NominalRate * point.Position / (PI * Cube(Wire));
}
