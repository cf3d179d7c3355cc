using System.Globalization;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Materials;

/// <summary>The allowable stresses at the highest load and, where the method has one, at the working load. Null is not known.</summary>
internal sealed record Allowable(Figure? Highest, Figure? Working = null);

internal static class StressNorms
{
    public static Allowable Shear(MaterialProperties material, Conditions conditions) =>
        material.AllowableStress is { } own ? new(own)
        : (conditions.Method, conditions.Class) switch
        {
            (_, SpringClass.III) => new(null),
            (Method.Ost, var springClass) => new(
                ShareOfStrength(material, 0.55, "OST table 2"),
                ShareOfStrength(material, springClass == SpringClass.I ? 0.30 : 0.45, "OST table 2")),
            (_, var springClass) => new(ShareOfStrength(material, springClass == SpringClass.I ? 0.3 : 0.5, "MU table 2")),
        };

    public static Allowable Bending(MaterialProperties material, Conditions conditions)
    {
        const double testOverWorking = 1.25; // OST 5.5.3.2
        return material.AllowableStress is { } own ? new(own)
            : conditions.Method == Method.Ost ? new(BendingNorm(material, conditions, testOverWorking), BendingNorm(material, conditions))
            : new(BendingNorm(material, conditions));
    }

    public static Figure? Hook(MaterialProperties material, Conditions conditions) =>
        material.AllowableHookStress ?? BendingNorm(material, conditions);

    private static Figure? BendingNorm(MaterialProperties material, Conditions conditions, double factor = 1) =>
        (conditions.Method, conditions.Class) switch
        {
            (Method.Ost, SpringClass.I) => ShareOfStrength(material, 0.36 * factor, "OST table 1"),
            (Method.Ost, SpringClass.II) => ShareOfStrength(material, 0.54 * factor, "OST table 1"),
            (Method.Ost, _) => null,
            _ => ShareOfStrength(material, 0.9, "RTM 4.8"),
        };

    private static Figure? ShareOfStrength(MaterialProperties material, double share, string source) =>
        material.TensileStrength is { } strength
            ? new(strength.Value.Times(share), source, string.Create(CultureInfo.InvariantCulture, $"{share:0.####}·Rm"))
            : null;
}
