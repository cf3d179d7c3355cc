using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;
using static System.Math;

namespace SpringQms.Calculations.Extension;

/// <summary>The stresses in a bent hook, at the working point and the furthest one (OST appendix 2, 2.2).</summary>
internal static class HookStresses
{
    private const string Source = "OST appendix 2, 2.2";
    private const string Bending = "hookBending";
    private const string Torsion = "hookTorsion";

    public static void Check(
        Worksheet sheet,
        HookModel? hook,
        Coil coil,
        Forces forces,
        MaterialProperties material,
        Conditions conditions
    )
    {
        if (hook is null)
        {
            ListBoth(sheet, Translate("The drawing does not describe the hooks."), Lack.Hook);
        }
        else if (!hook.IsBent)
        {
            var why = Translate("The spring's wire is not bent into a hook.");
            sheet.Met(Bending, null, Unit.Stress, "OST 5.2.3", why);
            sheet.Met(Torsion, null, Unit.Stress, "OST 5.2.3", why);
        }
        else if (coil.Section.WireDiameter is not null)
        {
            CheckBent(sheet, hook, coil, forces, material, conditions);
        }
        else
        {
            ListBoth(sheet, Translate("The formulas are for round wire only."), Lack.Test);
        }
    }

    private static void ListBoth(Worksheet sheet, Text missing, Lack lack)
    {
        sheet.NotRun(Bending, Unit.Stress, Source, missing, lack);
        sheet.NotRun(Torsion, Unit.Stress, Source, missing, lack);
    }

    private static void CheckBent(
        Worksheet sheet,
        HookModel hook,
        Coil coil,
        Forces forces,
        MaterialProperties material,
        Conditions conditions
    )
    {
        var wire = coil.Section.Radial;
        var allowable = StressNorms.Hook(material, conditions);
        sheet.Given("hookMeanDiameter", "Dh", hook.Mean, Unit.Length);
        sheet.Given("hookBendRadius", "rh", hook.BendRadius, Unit.Length);

        var index = hook.Mean / wire;
        var bendingPerForce = 4 / (PI * wire * wire) * (4 * index * Coil.BendingFactor(index) + 1);
        Write("hookBendingStress", "σh", bendingPerForce, "4·F2/(π·d²)·(4·ch·(4·ch − 1)/(4·ch − 4) + 1), ch = Dh/d");
        Judge(Bending, bendingPerForce, allowable);

        // The wire leaves the body at the coil's radius, however small the loop beyond that bend is.
        var (lever, leverSymbol) = hook.Mean < coil.Mean ? (coil.Mean, "D") : (hook.Mean, "Dh");
        var bendIndex = 2 * hook.BendRadius / wire + 1;
        var torsionPerForce = 2 * lever / (PI * Cube(wire)) * (4 * bendIndex - 1) / (bendIndex - 1);
        var torsionFormula = $"2·F2·{leverSymbol}/(π·d³)·(4·c1 − 1)/(c1 − 1), c1 = 2·rh/d + 1";
        Write("hookTorsionStress", "τh", torsionPerForce, torsionFormula);
        Judge(
            Torsion,
            torsionPerForce,
            new(
                allowable.Highest.Times(ClassFatigue.HookShearShare, Source),
                allowable.Working?.Times(ClassFatigue.HookShearShare, Source)
            )
        );

        sheet.AgainstStrength(Max(bendingPerForce, torsionPerForce) * forces.Furthest, material, "hookStrength");
        AgainstShearStrength(sheet, torsionPerForce * forces.Furthest, material);
        sheet.HookFatigue(
            FatigueCheck.HookBending,
            conditions,
            material,
            forces.CycleOf(bendingPerForce, Stressed.HookInBending)
        );
        sheet.HookFatigue(
            FatigueCheck.HookTorsion,
            conditions,
            material,
            forces.CycleOf(torsionPerForce, Stressed.HookInShear)
        );

        void Write(string key, string symbol, double perForce, string formula)
        {
            sheet.Add(key, symbol, perForce * forces.At(forces.Diagram.Working.Position), Unit.Stress, formula, Source);
            if (forces.Diagram.Maximum is { } maximum)
            {
                var stress = perForce * forces.At(maximum.Position);
                sheet.Add($"{key}Max", $"{symbol}3", stress, Unit.Stress, $"{symbol}·F3/F2", Source);
            }
        }

        // The worse of the two points stands for both.
        void Judge(string key, double perForce, Allowable norms)
        {
            Check[] both =
            [
                sheet.Judge(key, perForce * forces.Working, norms.Working ?? norms.Highest, Lack.AllowableHookStress),
                sheet.Judge(key, perForce * forces.Furthest, norms.Highest, Lack.AllowableHookStress),
            ];
            sheet.Checks.Add(
                both.OrderByDescending(Severity).ThenByDescending(check => check.Actual / check.Upper).First()
            );
        }
    }

    // The RTM's norm for a hook in torsion comes to 0.72·Rm, which is more than the wire bears.
    private static void AgainstShearStrength(Worksheet sheet, double stress, MaterialProperties material)
    {
        const string key = "hookShearStrength";
        const double share = HandbookNorms.ShearStrength;
        var (better, worse) = material.TensileStrength is { } known ? new(known, known) : material.Stock.NearStrengths;
        if (share * better?.Value.Upper is { } most && Limits.Compare(stress, most) > 0)
        {
            sheet.Require(key, stress, Limits.AtMost(most), Unit.Stress, Figure.OurRule, Shears(most));
        }
        else if (share * worse?.Value.Lower is not { } least)
        {
            // No lack is named here: if the norm is missing too, the hook's own check leaves the spring unproven.
            sheet.Needs(key, Unit.Stress, Figure.OurRule, "material.tensileStrength");
        }
        else if (Limits.Compare(stress, least) <= 0)
        {
            sheet.Require(key, stress, Limits.AtMost(least), Unit.Stress, Figure.OurRule);
        }
        else
        {
            var sure = Limits.AtMost(least);
            sheet.Doubt(key, stress, sure, Unit.Stress, Figure.OurRule, Shears(least), Lack.TensileStrength);
            sheet.RequireStrength(stress / share);
        }

        Text Shears(double limit) =>
            Translate(
                $"The bend where the hook leaves the body has a shear stress of "
                    + $"{sheet.Amount(stress, Unit.Stress, Limits.AtMost(limit))}, and this wire may break at as "
                    + $"little as {sheet.Amount(limit, Unit.Stress)}. Enlarge the bend's radius, or lower the "
                    + $"load."
            );
    }

    private static int Severity(Check check) =>
        check.Outcome switch
        {
            Outcome.Fail => 3,
            Outcome.NotRun => 2,
            Outcome.Warn => 1,
            _ => 0,
        };

    /// <summary>The spring's force at each length, and its points.</summary>
    public sealed record Forces(LoadDiagram Diagram, Func<double, double> At)
    {
        public double Working => At(Diagram.Working.Furthest);

        public double Furthest => At(Diagram.Highest.Furthest);

        public Cycle CycleOf(double stressPerForce, Stressed part) =>
            Cycle.Of(Diagram, length => stressPerForce * At(length), part);
    }
}
