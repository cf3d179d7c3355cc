namespace SpringQms.Calculations.Tolerances;

/// <summary>The tolerance check of RTM 6.</summary>
internal static class LinearSum
{
    public const string Source = "RTM 6";

    private static readonly Text OtherPoint = Translate(
        "At this point the same tolerances can take the load out of its band."
    );

    private static readonly Text NoTolerance = Translate("A tolerance is not known.");

    /// <summary>Makes the check, and also writes its sensitivities, spread and advice on the card.</summary>
    public static ToleranceCheck Check(IReadOnlyList<Variable> variables, LoadedPoint[] points, Worksheet card)
    {
        double[] nominal = [.. variables.Select(variable => variable.Nominal)];
        var sheet = new Worksheet(card.Units);
        var workingPoint = points.First(point => point.IsWorking);
        var working = workingPoint.SpreadAt(nominal);
        WriteSensitivities(sheet, variables, workingPoint, working.Gradient);

        var allocation = Decide(variables, working);
        var notes = ToleranceNotes.Of(variables, allocation, working).ToList();
        Lack? lack = null;
        if (allocation is null)
        {
            lack = workingPoint.RestsOnUnknown ? Lack.AllowableStress : WriteRequirement(sheet, variables, working);
            Array.ForEach(points, point => ListBand(sheet, point));
        }
        else
        {
            WriteNeighbour(sheet, variables[0], allocation);
            WriteSpread(
                sheet,
                workingPoint,
                working.Over([.. allocation.Held.Select((held, i) => variables[i].FollowsTotalCoils ? null : held)])
            );
            Array.ForEach(points, point =>
                CheckBand(sheet, point, point == workingPoint ? working : point.SpreadAt(nominal), allocation.Held)
            );
        }

        card.Quantities.AddRange(sheet.Quantities);
        card.Advise(variables, allocation);
        HeldTolerance[] tolerances = allocation is null ? [] : [.. Describe(variables, allocation.Held, card.Units)];
        return new(
            allocation?.Outcome ?? ToleranceOutcome.NotRun,
            tolerances,
            sheet.Quantities,
            sheet.Checks,
            notes,
            Methods.Version
        )
        {
            Lacks = lack,
        };
    }

    public static IEnumerable<HeldTolerance> Describe(
        IReadOnlyList<Variable> variables,
        Deviations?[] held,
        UnitSystem units
    ) =>
        from size in variables.Zip(held)
        where size.Second is not null
        let variable = size.First
        let tolerance = size.Second!.Value
        let origin = OriginOf(variable, tolerance)
        select new HeldTolerance(variable.HeldAs, tolerance.Lower, tolerance.Upper, variable.Unit.In(units), origin);

    // Null if the tolerances that are known do not decide the check.
    private static Allocation? Decide(IReadOnlyList<Variable> variables, Spread working)
    {
        if (working.Band == default)
        {
            return null;
        }

        // If the load leaves its band even with exact wire, it does so with any real tolerance too.
        var known = Allocation.Of(variables, working, _ => null);
        if (
            known.Outcome == ToleranceOutcome.Infeasible
            && variables[0] is { MayBeCompensated: true, Stated: null, Own: not null }
        )
        {
            return Allocation.Of([variables[0].Compensated(), .. variables.Skip(1)], working, _ => null);
        }

        if (known.Outcome == ToleranceOutcome.Infeasible || !variables.Any(Allocation.IsUnknown))
        {
            return known;
        }

        // The thinner neighbour's tolerance fails a spring only if it breaks the band by itself. Adding our own
        // estimate of a shop's finest tolerances would rest one assumption on another.
        var atBest = Allocation.Of(variables, working, near => near.Thinner);
        var withoutFloors = atBest.Held.Select(
            (held, i) => variables[i] is { IsBought: false, Stated: null } ? null : held
        );
        if (!working.Fits([.. withoutFloors]))
        {
            return atBest.Outcome == ToleranceOutcome.Infeasible ? atBest : null;
        }

        if (variables.Any(variable => Allocation.IsUnknown(variable) && variable.Near.Thicker is null))
        {
            return null;
        }

        var atWorst = Allocation.Of(variables, working, near => near.Thicker);
        return atWorst.Outcome == ToleranceOutcome.Infeasible ? null : atWorst;
    }

    private static ToleranceOrigin OriginOf(Variable variable, Deviations held)
    {
        if (held == variable.Stated)
        {
            return ToleranceOrigin.Stated;
        }

        if (Allocation.IsUnknown(variable))
        {
            return ToleranceOrigin.Standard;
        }

        if (held != variable.Own)
        {
            return ToleranceOrigin.Widest;
        }

        return variable.Drawn.Source == Figure.FromDrawing ? ToleranceOrigin.Drawing : ToleranceOrigin.Standard;
    }

    private static Lack WriteRequirement(Worksheet sheet, IReadOnlyList<Variable> variables, Spread working)
    {
        if (working.Band == default)
        {
            return Lack.Tolerances;
        }

        var widest = Figures.Inward(Allocation.WidestBought(variables, working), digits: 3);
        sheet.Add(Requirements.WireTolerance, "[Δ]", widest, Unit.Length, "(ΔF − Σ |∂/∂x|·Δxmin)/|∂/∂d|", Source);

        // A certificate measures the first size only.
        return variables.Skip(1).Any(Allocation.IsUnknown) ? Lack.Tolerances : Lack.WireTolerance;
    }

    // If the outcome rests on a neighbouring size's tolerance, each lot of wire must meet that tolerance.
    private static void WriteNeighbour(Worksheet sheet, Variable wire, Allocation allocation)
    {
        var restsOnNeighbour = Allocation.IsUnknown(wire) && allocation.Outcome != ToleranceOutcome.Infeasible;
        if (restsOnNeighbour && wire.Near.Thicker is { } neighbour)
        {
            var assumed = neighbour with { Value = new(wire.Nominal, neighbour.Value.Tolerance) };
            sheet.AddRange("wireDiameter", "d", assumed, Unit.Length);
        }
    }

    private static void WriteSensitivities(
        Worksheet sheet,
        IReadOnlyList<Variable> variables,
        LoadedPoint working,
        double[] gradient
    )
    {
        foreach (var (index, (_, _, _, column)) in variables.Index())
        {
            var change = Math.Abs(gradient[index]) * column.Step;
            sheet.Add(column.Key, $"Δ({column.SizeSymbol})", change, working.Unit, column.Formula, Source);
        }
    }

    private static void WriteSpread(Worksheet sheet, LoadedPoint working, Deviations spread)
    {
        sheet.Add($"{working.Name}SpreadPlus", "Δ+", spread.Upper, working.Unit, "Σ max(∂/∂x·Δx)", Source);
        sheet.Add($"{working.Name}SpreadMinus", "Δ−", 0 - spread.Lower, working.Unit, "−Σ min(∂/∂x·Δx)", Source);
    }

    private static void ListBand(Worksheet sheet, LoadedPoint point)
    {
        if (point.Band.Upper is not null)
        {
            sheet.NotRun(point.Key + "Highest", point.Unit, Source, NoTolerance);
        }

        if (point.Band.Lower is not null)
        {
            sheet.NotRun(point.Key + "Lowest", point.Unit, Source, NoTolerance);
        }
    }

    private static void CheckBand(Worksheet sheet, LoadedPoint point, Spread load, Deviations?[] held)
    {
        var spread = load.Over(held);
        var (otherwise, note) = point.IsWorking ? (Outcome.Fail, null) : (Outcome.Warn, OtherPoint);
        CheckEnd("Highest", spread.Upper, load.Band with { Lower = null });
        CheckEnd("Lowest", spread.Lower, load.Band with { Upper = null });

        void CheckEnd(string end, double deviation, Limits limit)
        {
            if (limit != default)
            {
                sheet.Compare(point.Key + end, load.Load + deviation, limit, point.Unit, Source, otherwise, note);
            }
        }
    }
}
