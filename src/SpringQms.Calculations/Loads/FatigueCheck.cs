using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Loads;

/// <summary>
/// Whether a spring lasts its life. The drawing's and the plant's own figures decide. Without them, any one of the
/// OST's averages, the norm of a class, a chart and a handbook's line proves it.
/// </summary>
internal static class FatigueCheck
{
    public const string Key = "fatigue";
    public const string HookBending = "hookBendingFatigue";
    public const string HookTorsion = "hookTorsionFatigue";

    private const string Source = DutyChecks.FatigueSource;

    private static readonly Text IsStatic = Translate(
        "The load is taken as static: the drawing calls for fewer than 10,000 cycles."
    );

    /// <summary>False for a check of fatigue that fails or stands open.</summary>
    public static bool LeavesLifeProven(Check check) =>
        check.Key is not (Key or HookBending or HookTorsion) || check is { Lacks: null, Outcome: not Outcome.Fail };

    public static void Fatigue(this Worksheet sheet, Conditions conditions, MaterialProperties material, Cycle cycle)
    {
        if (conditions.Duty.Life is { } life)
        {
            DescribeCycle(sheet, cycle);
            sheet.Checks.Add(Judge(sheet, conditions, material, cycle, life));
            sheet.EnduranceShare(cycle, material, conditions);
        }
        else
        {
            sheet.NotRun(Key, Unit.Ratio, conditions.IsEuropean ? "EN 13906" : Source, IsStatic);
            sheet.RemarkOnClassLife(conditions, (trial, cyclic) => trial.Fatigue(cyclic, material, cycle));
        }

        RemarkOnUnused(sheet, conditions.Duty);
    }

    /// <summary>A hook is judged by the handbook, or by the OST's norm in bending if that is the method.</summary>
    public static void HookFatigue(
        this Worksheet sheet,
        string key,
        Conditions conditions,
        MaterialProperties material,
        Cycle cycle
    )
    {
        if (conditions.Duty.Life is not { } life)
        {
            sheet.RemarkOnClassLife(conditions, (trial, cyclic) => trial.HookFatigue(key, cyclic, material, cycle));
            return;
        }

        var handbook = HandbookFatigue.Of(cycle, material, conditions);
        var byClass = ClassFatigue.ForLife(cycle, material, conditions);
        var isByClass = byClass is { Proves: true } && (conditions.Method == Method.Ost || handbook?.Limit is null);
        var check = isByClass ? byClass?.Judge(sheet, key) : handbook?.Judge(sheet, key);
        var untested = Translate(
            $"No known figure proves {Amounts.Life(life)} for hooks of this material. Run a fatigue test on "
                + $"samples, or use screwed plugs."
        );
        sheet.Checks.Add(
            check ?? Check.NotRun(key, Unit.Stress.In(sheet.Units), Source, untested) with { Lacks = Lack.Test }
        );
    }

    /// <summary>A stroke above a second-hand limit, which leaves the spring unproven.</summary>
    public static Check AboveLimit(
        this Worksheet sheet,
        string key,
        Cycle cycle,
        double limit,
        double life,
        string source
    )
    {
        var from = sheet.Amount(cycle.Lower, Unit.Stress);
        var to = sheet.Amount(cycle.Upper, Unit.Stress, Limits.AtMost(limit));
        var most = sheet.Amount(limit, Unit.Stress);
        var note = cycle.Part is Stressed.HookInBending or Stressed.HookInShear
            ? Translate(
                $"The stress in the hooks runs from {from} to {to}, but for {Amounts.Life(life)} it may rise only to "
                    + $"{most}. Use smaller hooks with a gentler bend or screwed plugs, "
                    + $"or run a fatigue test on samples."
            )
            : Translate(
                $"The stress runs from {from} to {to}, but for {Amounts.Life(life)} it may rise only to {most}. "
                    + $"Lower the stress, shorten the stroke, or run a fatigue test on samples."
            );
        return new(key, Outcome.Warn, cycle.Upper, null, limit, Unit.Stress.In(sheet.Units), source)
        {
            Note = note,
            Lacks = Lack.Test,
        };
    }

    private static Check Judge(
        Worksheet sheet,
        Conditions conditions,
        MaterialProperties material,
        Cycle cycle,
        double life
    )
    {
        var duty = conditions.Duty;
        var line = GoodmanCheck.LineFor(cycle, material, conditions);
        if (line is { IsPlants: true } && (duty.YieldStress is null || duty.EnduranceLimit is null))
        {
            return sheet.ByPlantsLine(Key, line, cycle);
        }

        var safety = FatigueSafety.Describe(sheet, cycle, material, duty);
        if (safety is not null && (safety.Proves || duty.EnduranceLimit is not null))
        {
            return BySafety(safety, duty);
        }

        var byClass = ClassFatigue.ForLife(cycle, material, conditions);
        if (byClass is { Proves: true })
        {
            return byClass.Judge(sheet, Key);
        }

        var handbook = HandbookFatigue.Of(cycle, material, conditions);
        if (line is not null && IsDecidedBy(line, cycle, life, isWithinHandbook: handbook is { Proves: true }))
        {
            return sheet.ByChart(Key, line, cycle, life);
        }

        if (handbook is not { Proves: true })
        {
            if (byClass is { Admits: true })
            {
                return byClass.Judge(sheet, Key);
            }

            if (safety is not null && IsHopeless(safety, cycle, material, conditions))
            {
                return safety.ToCheck(Key, Outcome.Fail, WouldBreak(safety));
            }
        }

        handbook?.Describe(sheet);
        return handbook?.Judge(sheet, Key) ?? WithoutFigures(safety, life);
    }

    // Just above its chart, a spring is proven only if the handbook's line takes it in.
    private static bool IsDecidedBy(GoodmanLine chart, Cycle cycle, double life, bool isWithinHandbook) =>
        chart.Proves(cycle) || (chart.SpeaksOf(cycle, life) && (isWithinHandbook || !chart.Admits(cycle)));

    // The OST's averages fail a spring only under the methods that they belong to, at their high ends, for the endless
    // life that they are meant for, and if the spring breaks the norm of its own class too.
    private static bool IsHopeless(
        FatigueSafety safety,
        Cycle cycle,
        MaterialProperties material,
        Conditions conditions
    ) =>
        conditions is { Method: Method.Rtm or Method.Ost, Duty.IsLong: true }
        && safety.AtBest < 1
        && ClassFatigue.AsDrawn(cycle, material, conditions) is { IsBroken: true };

    private static Check BySafety(FatigueSafety safety, DutyValues duty)
    {
        if (safety.Proves)
        {
            return safety.ToCheck(Key, Outcome.Pass);
        }

        if (duty.IsLong && Limits.Compare(safety.AtBest, FatigueSafety.Margin) < 0)
        {
            return safety.ToCheck(Key, Outcome.Fail, WouldBreak(safety));
        }

        var (note, lack) = duty.IsLong
            ? (
                Translate(
                    $"With no yield stress known, the fatigue safety factor is only {Shown(safety)}. Give "
                        + $"duty.yieldStress."
                ),
                Lack.FatigueFigures
            )
            : (
                Translate(
                    $"The fatigue safety factor is only {Shown(safety)}, so the endurance limit does not "
                        + $"prove even a short life. Lower the stress, or run a fatigue test on samples."
                ),
                Lack.Test
            );
        return safety.ToCheck(Key, Outcome.Warn, note) with { Lacks = lack };
    }

    private static Check WithoutFigures(FatigueSafety? safety, double life)
    {
        var note = Translate(
            $"No known figure of this material proves {Amounts.Life(life)}. "
                + $"Give duty.enduranceLimit and duty.yieldStress, or run a fatigue test on samples."
        );
        var check = safety?.ToCheck(Key, Outcome.Warn, note) ?? Check.NotRun(Key, Unit.Ratio.In(default), Source, note);
        return check with { Lacks = Lack.FatigueFigures };
    }

    private static Text WouldBreak(FatigueSafety safety) =>
        Translate(
            $"The fatigue safety factor is {Shown(safety)}, and at least 1.5 is required. Lower the stress, "
                + $"or shorten the stroke."
        );

    private static Text Shown(FatigueSafety safety) =>
        TradeFigures.Of(safety.Value, Unit.Ratio.In(default), Limits.AtLeast(FatigueSafety.Margin));

    private static void DescribeCycle(Worksheet sheet, Cycle cycle)
    {
        var symbol = cycle.Symbol;
        sheet.Add("cycleLowerStress", $"{symbol}U", cycle.Lower, Unit.Stress, $"min {symbol}", Source);
        sheet.Add("cycleUpperStress", $"{symbol}O", cycle.Upper, Unit.Stress, $"max {symbol}", Source);
        sheet.Add("loadRatio", "r", cycle.Ratio, Unit.Ratio, $"{symbol}U/{symbol}2", Source);
    }

    private static void RemarkOnUnused(Worksheet sheet, DutyValues duty)
    {
        if (duty is { IsStatedStatic: true, CallsForFatigue: true })
        {
            sheet.NotUsed("duty.loading", Translate("With this class and number of cycles, the load is not static."));
        }

        // The group stands in only for a figure that the drawing leaves out.
        var yieldFrom = sheet.Quantities.Keyed("yieldStress")?.Source;
        var enduranceFrom = sheet.Quantities.Keyed("enduranceLimit")?.Source;
        var isGroupUsed = yieldFrom == FatigueSafety.TableSource || enduranceFrom == FatigueSafety.TableSource;
        RemarkIf(duty.YieldStress is not null && yieldFrom is null, "duty.yieldStress");
        RemarkIf(duty.EnduranceLimit is not null && enduranceFrom is null, "duty.enduranceLimit");
        RemarkIf(duty.SteelGroup is not null && !isGroupUsed, "duty.steelGroup");

        void RemarkIf(bool isUnused, string field)
        {
            if (isUnused)
            {
                sheet.NotUsed(
                    field,
                    duty.CallsForFatigue ? Translate("Fatigue was checked with other figures.") : IsStatic
                );
            }
        }
    }
}
