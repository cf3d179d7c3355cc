namespace SpringQms.Calculations.Tolerances;

/// <summary>One way to make up for a lot's wire.</summary>
/// <param name="Settings">The sizes to aim at instead of the nominal ones.</param>
/// <param name="IsWithinDrawing">Whether the drawing's tolerances allow them.</param>
/// <param name="Loads">Every load with these settings, against its limits.</param>
public sealed record CompensationOption(
    IReadOnlyList<Quantity> Settings,
    bool IsWithinDrawing,
    IReadOnlyList<Check> Loads
);

/// <summary>How to bring the working load back to nominal with a lot's measured wire (RTM 1.3).</summary>
/// <param name="Uncompensated">Every load with this wire and nominal sizes, against its limits.</param>
/// <param name="Options">
/// Each size alone, those that the drawing allows first; if it allows none alone, also all of them together.
/// </param>
public sealed record Compensation(IReadOnlyList<Check> Uncompensated, IReadOnlyList<CompensationOption> Options)
{
    private const string Source = "RTM 1.3";

    /// <summary>A measured size further than this share from its nominal is taken for another stock size.</summary>
    internal const double Reach = 0.2;

    internal static Result<Compensation> For(SizeSpace space, double measured)
    {
        var wire = space.Variables[0];
        if (!(Math.Abs(measured / wire.Nominal - 1) <= Reach))
        {
            var nominal = Figures.Exact(wire.Nominal);
            return new Fault(
                InputCodes.OutOfRange,
                wire.Key,
                Translate(
                    $"the measured size differs from the drawing's {nominal} by more than 20 %; check that "
                        + $"this is the right wire"
                )
            );
        }

        var working = space.Points.First(point => point.IsWorking);
        var lot = new double[space.Variables.Length];
        var target = space.LoadAt(working, lot);
        lot[0] = measured - wire.Nominal;

        var adjustable = space.Variables.Index().Where(size => size.Index > 0 && !size.Item.IsBought).ToList();
        var options = adjustable
            .Select(size => Along(i => i == size.Index ? size.Item.Nominal * Reach : 0, from: -1))
            .OfType<CompensationOption>()
            .ToList();
        var needsSeveralSizes = !options.Exists(option => option.IsWithinDrawing);
        if (needsSeveralSizes && Along(i => IsAdjustable(i) ? HelpfulEnd(i) : 0, from: 0) is { } together)
        {
            options.Add(together);
        }

        return new Compensation(Loads(space, lot), [.. options.OrderByDescending(option => option.IsWithinDrawing)]);

        bool IsAdjustable(int i) => adjustable.Exists(size => size.Index == i);

        double HelpfulEnd(int i)
        {
            if (space.Variables[i].Leeway is not { } leeway)
            {
                return 0;
            }

            return new[] { leeway.Lower, leeway.Upper }.MaxBy(end =>
                space.LoadAt(working, lot, i, end) * Math.Sign(target - space.LoadAt(working, lot))
            );
        }

        // Moves the sizes by one share of these steps until the load is nominal; null if it never is.
        CompensationOption? Along(Func<int, double> step, double from)
        {
            double[] At(double share) => [.. lot.Select((deviation, i) => deviation + share * step(i))];
            var found = At(Solve(share => space.LoadAt(working, At(share)), target, from, 1));
            var moved = adjustable.FindAll(size => step(size.Index) != 0);
            if (!(Math.Abs(space.LoadAt(working, found) / target - 1) < 1e-9) || moved is [])
            {
                return null;
            }

            return new(
                [.. moved.Select(size => Setting(space, size.Item, found[size.Index]))],
                moved.TrueForAll(size => IsWithinLeeway(size.Item, found[size.Index])),
                Loads(space, found)
            );
        }
    }

    private static bool IsWithinLeeway(Variable size, double deviation)
    {
        var (lower, upper) = size.Leeway ?? default;
        var open = size.OpenSide;
        return (open == OpenSide.Below || deviation >= lower - 1e-9)
            && (open == OpenSide.Above || deviation <= upper + 1e-9);
    }

    private static Quantity Setting(SizeSpace space, Variable size, double deviation)
    {
        var controlled = size.WireSide > 0 ? "De" : "Di";
        var symbol = size.DrawnAs == size.Key ? size.Column.SizeSymbol : controlled;
        return new(
            size.DrawnAs,
            symbol,
            size.Drawn.Value.Nominal + deviation,
            size.Unit.In(space.Units),
            "F(x) = F",
            Source
        );
    }

    private static List<Check> Loads(SizeSpace space, double[] deviations)
    {
        var sheet = new Worksheet(space.Units);
        foreach (var point in space.Points.Where(point => point.Band != default))
        {
            sheet.Require(point.Key, space.LoadAt(point, deviations), point.Band, point.Unit, Source);
        }

        return sheet.Checks;
    }
}
