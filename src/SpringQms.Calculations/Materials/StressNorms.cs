using System.Globalization;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Materials;

/// <summary>The allowable stresses at the highest load and, where the method has one, at the working load. Null is not known.</summary>
internal sealed record Allowable(Figure? Highest, Figure? Working = null);

/// <summary>The drawing's own figure comes first, then the plant's, then the norm of the material or the method.</summary>
internal static class StressNorms
{
    private const double TestOverWorkingMoment = 1.25; // OST 5.5.3.2

    private static readonly OstNorms CarbonWireNorms = new(0.36, 0.54, 0.30, 0.45, 0.55, "OST table 2");

    public static Allowable Shear(MaterialProperties material, Conditions conditions)
    {
        if ((material.AllowableStress ?? material.Stock.AllowableShear) is { } own)
        {
            return new(own);
        }

        if (conditions.Method == Method.Ost || !material.IsPlainSteel)
        {
            return OstNormsOf(material) is { } norms && ByClass(conditions, norms.ShearI, norms.ShearII) is { } working
                ? new(Norm(material, conditions, norms.ShearAtTest, norms.Source), Norm(material, conditions, working, norms.Source))
                : new(null);
        }

        return new(
            Norm(material, conditions, ByClass(conditions, 0.3, 0.5), MuGrades.Source)
            ?? Norm(material, conditions, MuGrades.FixedStress(material, conditions.Class), MuGrades.Source));
    }

    public static Allowable Stranded(MaterialProperties material, Conditions conditions) =>
        new(material.AllowableStress ?? material.Stock.AllowableShear ?? (material.IsPlainSteel ? Norm(material, conditions, 0.6, MuGrades.Source) : null));

    public static Allowable Bending(MaterialProperties material, Conditions conditions) =>
        material.AllowableStress is { } own ? new(own) : BendingNorm(material, conditions);

    public static Figure? Hook(MaterialProperties material, Conditions conditions)
    {
        var norm = BendingNorm(material, conditions);
        return material.AllowableHookStress ?? norm.Working ?? norm.Highest;
    }

    private static Allowable BendingNorm(MaterialProperties material, Conditions conditions)
    {
        if (material.Stock.AllowableBending is { } plants)
        {
            return new(plants);
        }

        if (conditions.Method != Method.Ost && material.IsPlainSteel && Norm(material, conditions, 0.9, "RTM 4.8") is { } byRtm)
        {
            return new(byRtm);
        }

        var norms = OstNormsOf(material);
        var working = ByClass(conditions, norms?.BendingI, norms?.BendingII);
        return new(Norm(material, conditions, working * TestOverWorkingMoment, "OST table 1"), Norm(material, conditions, working, "OST table 1"));
    }

    private static OstNorms? OstNormsOf(MaterialProperties material) => material.Stock.Norms ?? (material.IsPlainSteel ? CarbonWireNorms : null);

    private static double? ByClass(Conditions conditions, double? first, double? second) =>
        conditions.Class switch { SpringClass.I => first, SpringClass.II => second, _ => null };

    // Below 1 a norm is a share of the tensile strength; otherwise it is kgf/mm².
    private static Figure? Norm(MaterialProperties material, Conditions conditions, double? norm, string source) =>
        norm is not ({ } share and < 1) ? Figure.Kgf(norm, conditions.Units, source)
        : material.TensileStrength is { } strength ? new(strength.Value.Times(share), source, string.Create(CultureInfo.InvariantCulture, $"{share:0.####}·Rm"))
        : null;
}
