using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;

namespace SpringQms.Calculations.Tolerances;

/// <summary>The tolerance check of RTM 6.</summary>
internal static class LinearSum
{
    private const string Source = "RTM 6";

    private static readonly Text NoBand = new("The working load has no tolerance to keep.", "Для рабочей нагрузки не задан допуск.");

    private static readonly Text OtherPoint = new(
        "At this point the same tolerances can take the load out of its band.",
        "В этой точке те же допуски могут вывести нагрузку за её пределы.");

    public static ToleranceCheck Check(IReadOnlyList<Variable> variables, LoadedPoint[] points, UnitSystem units)
    {
        double[] nominal = [.. variables.Select(variable => variable.Nominal)];
        var sheet = new Worksheet(units);
        var workingPoint = points.First(point => point.IsWorking);
        var working = SpreadAt(workingPoint);
        WriteSensitivities(sheet, variables, workingPoint, working.Gradient);

        var (outcome, held) = Decide(variables, working);
        var notes = Notes(variables).ToList();
        var missing = variables.Where(variable => variable.LacksTolerance).Select(variable => variable.Key).ToList();
        if (missing.Count > 0)
        {
            var sizes = string.Join(", ", missing);
            notes.Add(
                new(
                    $"Give a tolerance for {sizes}, on the drawing or among the process tolerances.",
                    $"Задайте допуск на {sizes} на чертеже или среди допусков по расчёту."));
        }

        if (working.Band == default)
        {
            notes.Add(NoBand);
        }

        // What breaks the band with some tolerances unknown breaks it with all of them known.
        if (outcome != ToleranceOutcome.Infeasible && (missing.Count > 0 || working.Band == default))
        {
            return new(ToleranceOutcome.NotRun, [], sheet.Quantities, [], notes, Calculator.MethodVersion);
        }

        WriteSpread(sheet, workingPoint, working.Over(held));
        foreach (var point in points)
        {
            CheckBand(sheet, point, point == workingPoint ? working : SpreadAt(point), held);
        }

        return new(outcome, [.. Describe(variables, held, units)], sheet.Quantities, sheet.Checks, notes, Calculator.MethodVersion);

        Spread SpreadAt(LoadedPoint point) => new(point.Load(nominal), point.Gradient(nominal), point.Band);
    }

    private static (ToleranceOutcome Outcome, Deviations?[] Held) Decide(IReadOnlyList<Variable> variables, Spread working)
    {
        var widest = Narrowed(variables, 1);
        var tightest = Narrowed(variables, 0);
        if (working.Fits(widest))
        {
            return (working.Fits([.. variables.Select(variable => variable.Own)]) ? ToleranceOutcome.Consistent : ToleranceOutcome.Tightened, widest);
        }

        return working.Fits(tightest)
            ? (ToleranceOutcome.Tightened, Narrowed(variables, working.ShareThatFits(tightest, widest)))
            : (ToleranceOutcome.Infeasible, tightest);
    }

    /// <summary>Stated and bought tolerances stay; the others shrink to this share, toward the permitted size nearest the nominal.</summary>
    private static Deviations?[] Narrowed(IReadOnlyList<Variable> variables, double share) => [.. variables.Select(variable =>
    {
        if (variable.Stated is not null || variable.IsBought || share == 1 || variable.Own is not { } own)
        {
            return variable.Stated ?? variable.Own;
        }

        var anchor = Math.Clamp(0, own.Lower, own.Upper);
        return new Deviations(anchor + Figures.TwoDigitsInward(share * (own.Lower - anchor)), anchor + Figures.TwoDigitsInward(share * (own.Upper - anchor)));
    })];

    private static void WriteSensitivities(Worksheet sheet, IReadOnlyList<Variable> variables, LoadedPoint working, double[] gradient)
    {
        foreach (var (index, (_, _, _, column)) in variables.Index())
        {
            sheet.Add(column.Key, $"Δ({column.SizeSymbol})", Math.Abs(gradient[index]) * column.Step, working.Unit, column.Formula, Source);
        }
    }

    private static void WriteSpread(Worksheet sheet, LoadedPoint working, Deviations spread)
    {
        sheet.Add($"{working.Name}SpreadPlus", "Δ+", spread.Upper, working.Unit, "Σ max(∂/∂x·Δx)", Source);
        sheet.Add($"{working.Name}SpreadMinus", "Δ−", 0 - spread.Lower, working.Unit, "−Σ min(∂/∂x·Δx)", Source);
    }

    private static void CheckBand(Worksheet sheet, LoadedPoint point, Spread load, Deviations?[] held)
    {
        if (load.Band == default)
        {
            return;
        }

        var spread = load.Over(held);
        var (otherwise, note) = point.IsWorking ? (Outcome.Fail, null) : (Outcome.Warn, OtherPoint);
        CheckEnd("Highest", spread.Upper, load.Band with { Lower = null });
        CheckEnd("Lowest", spread.Lower, load.Band with { Upper = null });

        void CheckEnd(string end, double deviation, Limits limit)
        {
            if (limit != default)
            {
                sheet.Checks.Add(Results.Check.Within(point.Key + end, load.Load + deviation, limit, point.Unit.In(sheet.Units), Source, otherwise, note));
            }
        }
    }

    public static IEnumerable<HeldTolerance> Describe(IReadOnlyList<Variable> variables, Deviations?[] held, UnitSystem units)
    {
        foreach (var (index, variable) in variables.Index())
        {
            if (held[index] is { } tolerance)
            {
                var origin = tolerance == variable.Stated ? ToleranceOrigin.Stated
                    : tolerance != variable.Own ? ToleranceOrigin.Widest
                    : variable.Drawn.Source == Figure.FromDrawing ? ToleranceOrigin.Drawing
                    : ToleranceOrigin.Standard;
                yield return new(variable.Key, tolerance.Lower, tolerance.Upper, variable.Unit.In(units), origin);
            }
        }
    }

    private static IEnumerable<Text> Notes(IReadOnlyList<Variable> variables)
    {
        foreach (var variable in variables)
        {
            if (variable is not { Stated: { } stated, Own: { } own })
            {
                continue;
            }

            if (stated.Lower < own.Lower || stated.Upper > own.Upper)
            {
                yield return new(
                    $"The process tolerance on {variable.Key} reaches beyond the drawing's, which still applies.",
                    $"Допуск по расчёту на {variable.Key} выходит за допуск чертежа, который остаётся в силе.");
            }
            else if (variable.IsBought && stated != own)
            {
                yield return new(
                    $"The tolerance on {variable.Key} is tighter than the supplier's: measure each lot and compensate for it.",
                    $"Допуск на {variable.Key} жёстче допуска поставщика: каждую партию нужно измерять и компенсировать.");
            }
        }
    }
}
