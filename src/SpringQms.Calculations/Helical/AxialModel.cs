using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Calculations.Units;
using static System.Math;

namespace SpringQms.Calculations.Helical;

/// <summary>What compression and extension springs share: a helix loaded along its axis, whose wire is twisted.</summary>
internal abstract class AxialModel(Coil coil, SizeValue freeLength, LoadDiagram diagram, MaterialProperties material, Conditions conditions)
    : SpringModel
{
    protected Coil Coil => coil;

    protected double FreeLength => freeLength.Nominal;

    protected LoadDiagram Diagram => diagram;

    protected MaterialProperties Material => material;

    protected Conditions Conditions => conditions;

    protected double WorkingForce => ForceAt(diagram.Working.Position);

    /// <summary>1 if the load lengthens the spring, -1 if it shortens it.</summary>
    protected abstract int Direction { get; }

    protected virtual double InitialTension => 0;

    protected double ShearModulusInPascals => InPascals(ShearModulus);

    protected double Density => material.Density.Value.Nominal;

    private double ShearModulus => material.Modulus.Value.Nominal;

    public override Variable[] Variables()
    {
        var force = InitialTension > 0 ? "(F2 − P0)" : "F2";
        return
        [
            .. coil.Variables(conditions.AccuracyGroup, $"4·{force}·0.01/d", $"3·{force}·0.1/D", $"{force}·0.25/n"),
            new(
                "freeLength",
                UsualTolerances.Length(freeLength, conditions.AccuracyGroup),
                Unit.Length,
                new("sensitivityLength", "H0", 0.5, $"{force}·0.5/f2")),
        ];
    }

    public override LoadedPoint[] Points() => Array.ConvertAll(diagram.All, point =>
        new LoadedPoint("force", point.Number, Unit.Force, sizes => Force(sizes[0], sizes[1], sizes[2], sizes[3], point.Position)));

    protected double ForceAt(double length) => Force(coil.Wire, coil.Mean, coil.Active, FreeLength, length);

    protected double StressAt(double force) => Coil.WahlFactor(coil.Index) * 8 * force * coil.Mean / (PI * Pow(coil.Wire, 3)); // RTM 4.2

    protected double InPascals(double stress) => Unit.Stress.Convert(stress, conditions.Units, UnitSystem.Newton) * 1e6;

    protected void DescribeSizes(Worksheet sheet)
    {
        sheet.Add(material);
        coil.Describe(sheet, conditions, isTorsion: false);
        sheet.Given("freeLength", "H0", FreeLength, Unit.Length);
        sheet.Measure("freeLength", UsualTolerances.Length(freeLength, conditions.AccuracyGroup), Unit.Length, Stage.LoadTest, !freeLength.IsReference);
        sheet.MeasureSet("freeLength", conditions.MaxSet, Unit.Length);
    }

    protected void DescribeLoads(Worksheet sheet)
    {
        sheet.Add("curvatureFactor", "k", Coil.WahlFactor(coil.Index), Unit.Ratio, "(4·c − 1)/(4·c − 4) + 0.615/c", "RTM 4.2");
        sheet.Add("rate", "z", Rate(coil.Wire, coil.Mean, coil.Active), Unit.Rate, "G·d⁴/(8·D³·n)", "RTM 4.1");
        foreach (var point in diagram.All)
        {
            var (i, force) = (point.Number, ForceAt(point.Position));
            sheet.Given($"length{i}", $"H{i}", point.Position, Unit.Length);
            sheet.Add($"deflection{i}", $"f{i}", Abs(point.Position - FreeLength), Unit.Length, Direction > 0 ? $"H{i} − H0" : $"H0 − H{i}", "OST 5.5.1.7");
            sheet.Add($"force{i}", $"F{i}", force, Unit.Force, InitialTension > 0 ? $"P0 + z·f{i}" : $"z·f{i}", InitialTension > 0 ? "OST 5.5.1.5" : "RTM 4.1");
            sheet.Add($"stress{i}", $"τ{i}", StressAt(force), Unit.Stress, $"k·8·F{i}·D/(π·d³)", "RTM 4.2");
            sheet.AgainstDrawing($"force{i}", point, force, Unit.Force, UsualTolerances.Force(conditions, coil.Wire));
        }
    }

    protected void CheckDuty(Worksheet sheet, double fatigueStress)
    {
        var frequency = 1000 * coil.Wire / (2 * PI * coil.Active * coil.Mean * coil.Mean) * Sqrt(ShearModulusInPascals / (2 * Density));
        sheet.Add("naturalFrequency", "ν", frequency, Unit.Frequency, "d/(2·π·n·D²)·√(G/(2·ρ))", "OST appendix 2, 4.1");
        sheet.Resonance(conditions.Duty, frequency);
        sheet.Fatigue(conditions.Duty, "τ", fatigueStress, diagram.Preload is { } preload ? ForceAt(preload.Position) / WorkingForce : 0);
    }

    private double Rate(double wire, double mean, double coils) => ShearModulus * Pow(wire, 4) / (8 * Pow(mean, 3) * coils); // RTM 4.1

    private double Force(double wire, double mean, double coils, double free, double length) =>
        InitialTension + Rate(wire, mean, coils) * (Direction > 0 ? length - free : free - length);
}
