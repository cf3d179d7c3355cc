using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Loads;

namespace SpringQms.Calculations.Compression;

/// <summary>The static stresses of a compression spring: at its points, at its stop and when solid.</summary>
internal static class PressedStress
{
    private const string PresetKey = "presetStress";

    private static readonly Text WhenSolid = Translate("Stress when solid");
    private static readonly Text AtStop = Translate("Stress at the travel stop");
    private static readonly Text AtFurthest = Translate("Stress at the furthest point");

    private static readonly Text NotSolid = Translate(
        "The spring would take a set if it were pressed solid. Keep it from going solid, or have it preset."
    );

    /// <summary>
    /// In a preset spring of round wire the peak from curvature has yielded, and only direct shear adds. No such rule
    /// is known for other wire, which keeps its whole stress.
    /// </summary>
    public static double AfterPresetting(WireSection section, double force, double mean) =>
        section switch
        {
            { IsStranded: true } => section.Stress(force, mean),
            RoundWire => section.PlainStress(force, mean) * (1 + 0.5 * section.Radial / mean),
            _ => section.PlainStress(force, mean) * section.CurvatureFactor(mean),
        };

    /// <param name="sheet">The sheet.</param>
    /// <param name="pressing">How far the spring is pressed.</param>
    /// <param name="stressAt">The method's stress at a length.</param>
    /// <param name="presetStress">The stress after presetting, at the shortest length.</param>
    /// <param name="allowable">The method's norms.</param>
    /// <param name="material">The material.</param>
    /// <param name="settingStressAt">The stress that the highest norm applies to, if it is another.</param>
    public static void PressedStresses(
        this Worksheet sheet,
        Pressing pressing,
        Func<double, double> stressAt,
        double presetStress,
        Allowable allowable,
        MaterialProperties material,
        Func<double, double>? settingStressAt = null
    )
    {
        settingStressAt ??= stressAt;
        var judged = pressing.JudgedLength;
        var working = Math.Max(pressing.Diagram.Working.Furthest, pressing.Shortest);
        sheet.AgainstNorms("τ", settingStressAt(judged), stressAt(working), allowable);
        var isOnlyBeyondPoints = allowable.Highest.Allows(settingStressAt(pressing.FurthestPoint));
        NameHighest(sheet, pressing, isOnlyBeyondPoints);
        sheet.AgainstStrength(stressAt(judged), material);
        DescribeStop(sheet, pressing);
        var shortest = settingStressAt(pressing.Shortest);
        if (pressing.Use.IsPreset)
        {
            sheet.Checks.Add(
                allowable.Highest.Allows(shortest)
                    ? sheet.Judge(PresetKey, shortest, allowable.Highest)
                    : Preset(sheet, presetStress, material)
            );
        }
        else if (pressing is { StopsAtMaximum: true, HasStop: false })
        {
            sheet.Beyond("solidStress", shortest, allowable.Highest, material, allowable.Highest.Source, NotSolid);
        }
    }

    // The check's key says only "highest", which may be well above the drawing's maximum point.
    private static void NameHighest(Worksheet sheet, Pressing pressing, bool isOnlyBeyondPoints)
    {
        var at = sheet.Checks.FindLastIndex(check => check.Key == "stress");
        var check = sheet.Checks[at];
        var isSolid = pressing.JudgedLength == pressing.SolidLength;
        var isAtStop = pressing.HasStop && pressing.JudgedLength == pressing.Shortest;
        var name = isAtStop ? AtStop : AtFurthest;
        check = check with { OwnName = isSolid ? WhenSolid : name };
        if (isSolid && isOnlyBeyondPoints && check is { Outcome: Outcome.Fail, Actual: { } stress, Upper: { } limit })
        {
            check = check with
            {
                Note = Translate(
                    $"Pressed solid, the spring has {sheet.Amount(stress, Unit.Stress, Limits.AtMost(limit))}, above "
                        + $"the allowable {sheet.Amount(limit, Unit.Stress)}, although its working points are safe. "
                        + $"State a travel stop at {sheet.Amount(pressing.FurthestPoint, Unit.Length)}, or that the "
                        + $"spring is preset."
                ),
            };
        }

        sheet.Checks[at] = check;
    }

    private static void DescribeStop(Worksheet sheet, Pressing pressing)
    {
        if (pressing.Use is { IsPreset: true, LoadTestTo: LoadTestEnd.Working })
        {
            sheet.NotUsed(
                "loadTestTo",
                Translate("In the load test, a preset spring is pressed as far as it will go.")
            );
        }
        else if (pressing is { HasStop: true, Use.LoadTestTo: LoadTestEnd.Solid })
        {
            sheet.NotUsed("loadTestTo", Translate("The load test ends at the travel stop."));
        }

        if (pressing.Use.StopLength is not { } stop)
        {
            return;
        }

        sheet.Given("stopLength", "Hstop", stop, Unit.Length);
        var aboveSolid = Limits.AtLeast(pressing.SolidLength);
        if (Limits.Compare(stop, pressing.SolidLength) > 0)
        {
            sheet.Advise("travelStop", stop, aboveSolid, Unit.Length, Figure.FromDrawing);
            return;
        }

        var note = Translate(
            $"The spring is solid at {sheet.Amount(pressing.SolidLength, Unit.Length)} and never reaches "
                + $"the stop at {sheet.Amount(stop, Unit.Length)}, so the stop does not protect it. Correct the "
                + $"length at the stop, or leave it out."
        );
        sheet.State("travelStop", Outcome.Warn, Figure.FromDrawing, note);
    }

    // The low ends of Shigley's table 10-6, for springs whose set is removed.
    private static Check Preset(Worksheet sheet, double stress, MaterialProperties material)
    {
        var share = material.Stock.Family switch
        {
            Family.Stainless or Family.NonFerrous => 0.55,
            Family.HardenedSteel or Family.TemperedWire => 0.65,
            _ => 0.6,
        };
        var least = material with { TensileStrength = LeastStrength(material) };
        var check = sheet.Judge(PresetKey, stress, Norm.OfStrength(least, share, HandbookNorms.Source));
        if (check is not { Outcome: Outcome.Fail, Upper: { } limit })
        {
            return check;
        }

        // A wire that is twisted past its strength does not spring back to any length that a shop could aim at.
        var isBeyondStrength = stress > material.TensileStrength?.Value.Upper;
        return check with
        {
            Outcome = isBeyondStrength ? Outcome.Fail : Outcome.Warn,
            Lacks = isBeyondStrength ? null : Lack.Test,
            Note = Translate(
                $"Presetting stresses the wire to "
                    + $"{sheet.Amount(stress, Unit.Stress, Limits.AtMost(limit))}, but a preset spring keeps its "
                    + $"length only up to a stress of {sheet.Amount(limit, Unit.Stress)}. Shorten the travel to "
                    + $"solid, or state a travel stop."
            ),
        };
    }

    private static Figure? LeastStrength(MaterialProperties material) =>
        material.TensileStrength is { } strength ? strength with { Value = new(strength.Value.Lower) } : null;
}
