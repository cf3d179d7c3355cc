using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.European;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Torsion;

/// <summary>What the methods differ in for a torsion spring.</summary>
internal sealed record TorsionRules(
    string RateFormula,
    string RateSource,
    Figure Curvature,
    Allowable Allowable,
    HelixTolerances Tolerances
)
{
    /// <summary>Whether the stress is taken with the curvature's factor.</summary>
    public bool IsCorrected { get; private init; } = true;

    public EnFigures? Figures { get; private init; }

    public static TorsionRules Russian(Coil coil, MaterialProperties material, Conditions conditions)
    {
        var (formula, source) =
            conditions.Method == Method.Ost
                ? ("E·d⁴·cos α/(64·D·n)·π/180", "OST 5.5.3.4")
                : ("E·d⁴/(22.5·π·D·n)·π/180", "RTM 4.6");
        var curvature = new Figure(new(Coil.BendingFactor(coil.Index)), "RTM 4.7", "(4·c − 1)/(4·c − 4)");
        return new(formula, source, curvature, StressNorms.Bending(material, conditions), new(coil, conditions));
    }

    public static TorsionRules European(Coil coil, MaterialProperties material, Conditions conditions, bool unwinds)
    {
        var figures = new EnFigures(coil, material, conditions);
        var factor = (coil.Index + 0.07) / (coil.Index - 0.75);
        var curvature = new Figure(new(factor), Figure.Alone(EnFigures.Torsion), "(c + 0.07)/(c − 0.75)");
        var own = material.AllowableStress ?? material.Stock.AllowableBending;
        var allowable = new Allowable(own is null ? figures.BendingLimit() : Norm.Of(own));
        return new(
            "E·d⁴/(64·D·n)·π/180",
            EnFigures.Torsion,
            curvature,
            allowable,
            new Din2194(coil, figures, material, conditions)
        )
        {
            IsCorrected = conditions.Duty.IsDynamic || unwinds,
            Figures = figures,
        };
    }
}
