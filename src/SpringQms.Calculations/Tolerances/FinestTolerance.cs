namespace SpringQms.Calculations.Tolerances;

/// <summary>
/// Warns of a calculated tolerance that is finer than accuracy group 1's, but only if a shop that held no better than
/// that group would lose 5 % of its springs (our rule). The sum of the worst cases asks for one far more often.
/// </summary>
internal static class FinestTolerance
{
    private const string Key = "finestTolerance";

    private const string Source = UsualTolerances.SizeSource;

    // About one spring in twenty is further than this from the mean.
    private const double LosingSigmas = 2;

    private static readonly Text NothingHeld = Translate("The tolerance check gave no tolerances to hold.");

    private static readonly Text UsualWillDo = Translate(
        "A shop that holds accuracy group 1, or the drawing where that is finer, loses less than 5 % of its springs."
    );

    private static readonly Text AllAreTested = Translate(
        "The load of every spring is tested, so no size has to be held more finely."
    );

    public static void CheckFinest(this Worksheet card, SetUpRoom? room, LoadHolding? holding)
    {
        if (room is null || holding is null or { Way: HoldingWay.Impossible })
        {
            card.NotRun(Key, Unit.Ratio, Source, NothingHeld);
            return;
        }

        if (holding.Way == HoldingWay.Sorting)
        {
            card.Met(Key, null, Unit.Ratio, Source, AllAreTested);
            return;
        }

        var held = room.FinestScatter();
        var usual = (double[])held.Clone();
        foreach (var (index, size) in room.Space.Variables.Index().Skip(holding.IsSetUpToWire ? 1 : 0))
        {
            var tolerance = holding.Tolerances.FirstOrDefault(one => one.Key == size.HeldAs || one.Key == size.DrawnAs);
            held[index] = (tolerance?.Upper - tolerance?.Lower) / 2 ?? 0;
            var isOurs = tolerance?.Origin == ToleranceOrigin.Widest && size.ByMachine is null;
            var careful = isOurs ? Math.Min(size.Careful, room.Ranges[index].Width / 2) : 0;
            usual[index] = Math.Max(held[index], careful);
        }

        var (lower, upper) = room.Working.Band;
        var culprit = Enumerable.Range(0, held.Length).MaxBy(i => room.Effect(i, usual[i] - held[i]));
        var losesSprings = LosingSigmas * SortingLoss.SigmaOf(room, usual) > (upper - lower) / 2;
        if (losesSprings && usual[culprit] > held[culprit])
        {
            Warn(card, room.Space.Variables[culprit], held[culprit]);
        }
        else
        {
            card.Met(Key, null, Unit.Ratio, Source, UsualWillDo);
        }
    }

    private static void Warn(Worksheet card, Variable size, double held)
    {
        var unit = Unit.Name(size.Unit.In(card.Units));
        var note = Translate(
            $"The size {HoldingWords.Quoted(size.ControlledAs)} must be held to ±{Figures.Rounded(held, 3)} {unit}, "
                + $"which is finer than accuracy group 1 (±{Figures.Rounded(size.Careful, 3)} {unit}). "
                + $"Make sure that the shop can hold it."
        );
        card.Advise(Key, held, Limits.AtLeast(size.Careful), size.Unit, Source, note);
    }
}
