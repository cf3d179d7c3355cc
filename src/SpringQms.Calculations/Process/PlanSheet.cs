using SpringQms.Calculations.Compression;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Process;

/// <summary>Where a kind writes its coiling plan.</summary>
internal sealed class PlanSheet(Drawing drawing, Verification verification, Library library)
    : Worksheet(drawing.Units ?? default)
{
    public const double LoadTestExcess = 1.05; // RTM 9.4

    private readonly List<Machine> machines = [];
    private readonly List<Machine> testers = [];
    private readonly List<Instruction> instructions = [];

    /// <summary>Whether the drawing names its coating, so that none need be advised.</summary>
    public bool HasCoating => !string.IsNullOrWhiteSpace(drawing.Coating);

    public CoilingPlan ToPlan() => new(Quantities, machines, testers, instructions, Calculator.MethodVersion);

    public void Instruct(string source, Text instruction) => instructions.Add(new(instruction, source));

    public void Coiling(string kind, Coil coil, MaterialProperties material) =>
        Coiling([kind], coil.Section, material, coil.Mean, null);

    /// <summary>For a machine that makes any of these kinds. A conical mandrel has a small end too.</summary>
    public void Coiling(
        string[] kinds,
        WireSection section,
        MaterialProperties material,
        double meanDiameter,
        double? smallDiameter
    )
    {
        var shape = new MandrelShape(meanDiameter, section.Radial, smallDiameter);
        var suited = Coilers(kinds, section.Radial, meanDiameter + section.Radial);
        var isHot = drawing.IsCoiledHot(section.Radial);

        // Spring-back and the RTM's machines are for a single round wire, coiled cold.
        if (!isHot && section.WireDiameter == section.Radial)
        {
            ColdMandrel(shape, material);
            ColdMachines(suited);
            return;
        }

        machines.AddRange(suited.Where(machine => machine.Source == PlantMachine.Source));
        if (isHot)
        {
            this.HotMandrel(shape);
            Instruct(
                "RTM 9.2",
                Translate(
                    "Coil it hot, and then harden and temper it. There is no spring-back; find the shrinkage by trial."
                )
            );
        }
        else
        {
            NoMandrel();
        }
    }

    /// <summary>A compression spring goes solid, unless its drawing, its stress or its helix angle stops it short.</summary>
    public void Press(
        LoadDiagram diagram,
        LoadTestEnd? end,
        double solidLength,
        Func<double, double> forceAt,
        bool stopsAtMaximum = false
    )
    {
        const double steepestWhenSolid = 9; // OST 5.3.2
        var isTooSteep = verification.Quantities.ValueOf("helixAngle") > steepestWhenSolid;
        var wouldSet = verification.Checks.Any(check => check is { Key: "solidStress", Outcome: not Outcome.Pass });
        if (isTooSteep)
        {
            Instruct("OST 5.3.2", Translate("Do not press it solid: its helix angle is above 9°."));
        }
        else if (wouldSet)
        {
            Instruct(
                "OST 5.5.1.8",
                Translate("Do not press it solid: its stress is proven only up to the maximum point.")
            );
        }

        var stopsShort = isTooSteep || wouldSet || (stopsAtMaximum && end is null && diagram.Maximum is not null);
        var stop = end == LoadTestEnd.Working ? diagram.Working : diagram.Highest;
        if ((stopsShort || end == LoadTestEnd.Working) && stop.Position > solidLength)
        {
            LoadTest(stop.Position, $"H{stop.Digit}", forceAt(stop.Position), $"F{stop.Digit}");
        }
        else if (isTooSteep && diagram.Working.Position > solidLength)
        {
            LoadTest(diagram.Working.Position, "H2", forceAt(diagram.Working.Position), "F2");
        }
        else
        {
            LoadTest(solidLength, "Hs", forceAt(solidLength), "Fs");
        }
    }

    public void LoadTest(double length, string lengthFormula, double force, string forceFormula)
    {
        Add("loadTestLength", "Ht", length, Unit.Length, lengthFormula, "RTM 9.4");
        LoadTest(force, forceFormula);
    }

    public void LoadTest(double force, string formula)
    {
        Add("loadTestForce", "Ft", force, Unit.Force, formula, "RTM 9.4");
        var highest = Math.Max(force, verification.Quantities.ValueOf("force3") ?? 0);
        testers.AddRange(Equipment.ForceTesters(Unit.Force.Convert(highest, Units, UnitSystem.Kgf)));
    }

    public void TwistTest(double moment, string formula)
    {
        Add("loadTestMoment", "Mt", moment, Unit.Moment, formula, "RTM 9.4");
        testers.Add(Equipment.TorsionTester);
    }

    private void ColdMandrel(MandrelShape shape, MaterialProperties material)
    {
        if (SpringBack.StrengthOf(material, Units) is not { } strength)
        {
            Instruct("RTM 9.2", Translate("Give material.tensileStrength to have the mandrel calculated."));
        }
        else if (!this.ColdMandrel(shape, strength))
        {
            NoMandrel();
        }
    }

    private void ColdMachines(IEnumerable<Machine> suited)
    {
        machines.AddRange(suited);
        if (machines.Count == 0)
        {
            Instruct("RTM 10.3", Translate("No listed machine takes this spring; coil it on a lathe or a fixture."));
        }
    }

    private IEnumerable<Machine> Coilers(string[] kinds, double wire, double outerDiameter) =>
        Equipment.Coilers(library, kinds, wire, outerDiameter, verification.Quantities.ValueOf("wireLength") ?? 0);

    private void NoMandrel() =>
        Instruct("RTM table 9.3", Translate("The table gives no mandrel for this wire; find it by trial."));
}
