using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using static System.Math;

namespace SpringQms.Calculations.Extension;

/// <summary>A hook bent from an extension spring's end coil.</summary>
public sealed record Hook
{
    /// <summary>The hook's mean diameter, mm. Required.</summary>
    public Size? MeanDiameter { get; init; }

    /// <summary>The inner radius of the bend where the hook leaves the body, mm. Required.</summary>
    public Size? BendRadius { get; init; }

    /// <summary>The length of wire in one hook, mm. Without it the wire length and mass are the body's alone.</summary>
    public Size? WireLength { get; init; }

    internal HookModel? Read(FieldReader fields, double? wire)
    {
        var mean = fields.Required("meanDiameter", MeanDiameter)?.Nominal;
        var radius = fields.Required("bendRadius", BendRadius)?.Nominal;
        var length = fields.Optional("wireLength", WireLength)?.Nominal;
        fields.Demand("meanDiameter", mean, Order.Above, wire, new("the wire diameter", "диаметр проволоки"));
        return mean is null || radius is null ? null : new(mean.Value, radius.Value, length);
    }
}

internal sealed record HookModel(double Mean, double BendRadius, double? WireLength)
{
    public const string Source = "OST appendix 2, 2.2";

    public void Verify(Worksheet sheet, double wire, double force, Figure? allowable)
    {
        const string field = "material.allowableHookStress";
        sheet.Given("hookMeanDiameter", "Dh", Mean, Unit.Length);
        sheet.Given("hookBendRadius", "rh", BendRadius, Unit.Length);
        var index = Mean / wire;
        var bending = 4 * force / (PI * wire * wire) * (4 * index * Coil.BendingFactor(index) + 1);
        sheet.Add("hookBendingStress", "σh", bending, Unit.Stress, "4·F2/(π·d²)·(4·ch·(4·ch − 1)/(4·ch − 4) + 1), ch = Dh/d", Source);
        sheet.Stress("hookBending", bending, allowable, field);

        var bendIndex = 2 * BendRadius / wire + 1;
        var torsion = 2 * force * Mean / (PI * Cube(wire)) * (4 * bendIndex - 1) / (bendIndex - 1);
        sheet.Add("hookTorsionStress", "τh", torsion, Unit.Stress, "2·F2·Dh/(π·d³)·(4·c1 − 1)/(c1 − 1), c1 = 2·rh/d + 1", Source);
        sheet.Stress("hookTorsion", torsion, allowable is null ? null : new(allowable.Value.Times(0.8), Source), field);
    }
}
