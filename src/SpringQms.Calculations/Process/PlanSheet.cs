using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Process;

/// <summary>Where a kind writes its coiling plan.</summary>
internal sealed class PlanSheet(UnitSystem units, Verification verification, Library library) : Worksheet(units)
{
    public const double LoadTestExcess = 1.05; // RTM 9.4

    private readonly List<Machine> machines = [];
    private readonly List<Machine> testers = [];
    private readonly List<Instruction> instructions = [];

    public CoilingPlan ToPlan() => new(Quantities, machines, testers, instructions, Calculator.MethodVersion);

    public void Instruct(string source, string english, string russian) => instructions.Add(new(new(english, russian), source));

    /// <summary>Spring-back and the machines' tables are for a single round wire.</summary>
    public void Coiling(string kind, Coil coil, MaterialProperties material)
    {
        if (coil.Section.WireDiameter == coil.Section.Radial)
        {
            Mandrel(coil.Mean, coil.Section.Radial, material);
            Machines([kind], coil.Section.Radial, coil.Diameter.Outer);
        }
        else
        {
            NoMandrel();
            machines.AddRange(Coilers([kind], coil.Section.Radial, coil.Diameter.Outer).Where(machine => machine.Source == PlantMachine.Source));
        }
    }

    /// <summary>A conical mandrel has a small end too.</summary>
    public void Mandrel(double meanDiameter, double wire, MaterialProperties material, string symbol = "D", double? smallDiameter = null)
    {
        if (material.TensileStrength is not { } known)
        {
            Instruct("RTM 9.2", "Give material.tensileStrength to have the mandrel calculated.", "Для расчёта оправки задайте material.tensileStrength.");
            return;
        }

        var strength = Unit.Stress.Convert((known.Value.Lower + known.Value.Upper) / 2, Units, UnitSystem.Kgf);
        if (!SpringBack.Mandrel(this, meanDiameter, wire, strength, symbol, smallDiameter))
        {
            NoMandrel();
        }
    }

    /// <summary>The machines that make any of these kinds.</summary>
    public void Machines(string[] kinds, double wire, double outerDiameter)
    {
        machines.AddRange(Coilers(kinds, wire, outerDiameter));
        if (machines.Count == 0)
        {
            Instruct(
                "RTM 10.3",
                "No listed machine takes this spring; coil it on a lathe or a fixture.",
                "Ни один автомат из таблиц не подходит; навивайте на токарном станке или в приспособлении.");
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

    private IEnumerable<Machine> Coilers(string[] kinds, double wire, double outerDiameter) =>
        Equipment.Coilers(library, kinds, wire, outerDiameter, verification.Quantities.ValueOf("wireLength") ?? 0);

    private void NoMandrel() => Instruct(
        "RTM table 9.3",
        "The table gives no mandrel for this wire; find it by trial.",
        "Таблица не даёт оправки для этой проволоки; подберите её опытной навивкой.");
}
