using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>
/// A few days in a small plant. First anything may happen. Then the truth is entered, and careful workers must be able
/// to ship every spring that is left, without scrapping one and with no concession except on bad wire.
/// </summary>
internal sealed class Episode
{
    private const int Turns = 45;
    private const int MostLotsInWork = 3;
    private const int MostTurnsToFinishLot = 60;

    private readonly int seed;
    private readonly World world;
    private readonly Boxes boxes;
    private readonly Questions questions;
    private readonly Operators operators;
    private readonly Inspectors inspectors;
    private readonly Planners planners;
    private readonly Storekeepers storekeepers;
    private readonly Approvers approvers;
    private readonly Breakdowns breakdowns;

    /// <param name="name">It tells this episode's lots and equipment from others in the same store.</param>
    public Episode(IQualitySystem system, int seed, Tally tally, string name = "1")
    {
        this.seed = seed;
        world = new(system, seed, name, tally);
        boxes = new(world);
        questions = new(world);
        operators = new(world, boxes);
        inspectors = new(world, boxes);
        planners = new(world, boxes);
        storekeepers = new(world, boxes, questions);
        approvers = new(world, boxes);
        breakdowns = new(world, approvers);
    }

    /// <param name="hurry">Ends the part in which anything may happen. All the questions are still asked.</param>
    /// <returns>Null if the product answered every question truly.</returns>
    public async Task<EpisodeFailure> RunAsync(CancellationToken hurry = default)
    {
        try
        {
            await LiveAsync(hurry);
            return null;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(seed, error, world.Commands, world.Journal);
        }
    }

    private async Task LiveAsync(CancellationToken hurry)
    {
        await breakdowns.SetUpAsync();
        var usualPart = world.Pick(SimulatedPart.Both);
        for (var turn = 0; turn < Turns && !hurry.IsCancellationRequested; turn++)
        {
            var inWork = world.Lots.FindAll(lot => lot.Stock is not []);
            if (inWork is [] || (inWork.Count < MostLotsInWork && world.Chance(turn < 4 ? 35 : 2)))
            {
                await planners.OpenAsync(world.Chance(75) ? usualPart : world.Pick(SimulatedPart.Both));
            }
            else
            {
                await TakeTurnAsync(world.Pick(world.Chance(90) ? inWork : world.Lots));
            }
        }

        await questions.AuditAsync();
        world.IsCareful = true;
        foreach (var lot in world.Lots)
        {
            await FinishAsync(lot);
        }

        await questions.AuditAsync();
    }

    private async Task TakeTurnAsync(ShopLot lot)
    {
        await LookAtAsync(lot);
        await (
            world.Between(0, 199) switch
            {
                < 2 => Spoil(breakdowns.SpoilWire),
                < 4 => Spoil(breakdowns.SpoilGauge),
                < 6 => Spoil(breakdowns.SpoilFurnace),
                < 8 => breakdowns.LetDayPassAsync(),
                < 14 => questions.AuditAsync(),
                < 22 when world.Secrets is not [] => world.TryToTellAsync(world.Pick(world.Secrets)),
                < 22 => storekeepers.ReleaseAndShipAsync(lot),
                < 28 => planners.AddWireAsync(lot),
                < 37 => planners.SplitAsync(lot),
                < 44 => planners.MergeAsync(lot),
                < 47 => planners.ScrapAsync(lot),
                < 51 => operators.WorkOutOfTurnAsync(lot),
                < 55 => operators.RepeatAsync(lot),
                < 57 => approvers.WaiveAsync(lot),
                < 60 => inspectors.CheckFirstOffAsync(lot),
                < 66 => inspectors.InspectAsync(lot),
                < 74 => storekeepers.ReleaseAndShipAsync(lot),
                < 82 => operators.AdvanceAsync(lot),
                < 105 when lot.With(Keeper.Customer) is not [] => storekeepers.TakeBackAsync(lot),
                < 135 when lot.Screen.Lot.IsInDoubt => approvers.JudgeShipmentsAsync(lot),
                _ => DoWhatIsDueAsync(lot),
            }
        );

        static Task Spoil(Action spoil)
        {
            spoil();
            return Task.CompletedTask;
        }
    }

    private async Task FinishAsync(ShopLot lot)
    {
        for (var turn = 0; lot.Stock is not []; turn++)
        {
            if (turn == MostTurnsToFinishLot)
            {
                throw new WrongAnswerException(Question.WayOut, "good springs are stuck", $"Lot {lot.Number}.");
            }

            await LookAtAsync(lot);
            await DoWhatIsDueAsync(lot);
        }
    }

    private async Task LookAtAsync(ShopLot lot)
    {
        questions.AskOfPlaces(lot, await world.System.EvidenceAsync(lot.Number));
        await boxes.LookAtAsync(lot);
    }

    private async Task DoWhatIsDueAsync(ShopLot lot)
    {
        if (lot.Stock is [])
        {
            return;
        }

        if (lot.With(Keeper.Subcontractor) is not [] && !world.Mishap(40))
        {
            await operators.ReceiveAsync(lot);
        }
        else if (lot.Screen.Lot.OpenReports is not [] && !world.Mishap(20))
        {
            await approvers.DecideAsync(lot);
        }
        else if (lot.Screen.Ledger.Any(row => row.Place == LotPlace.SetAside))
        {
            await operators.MendAsync(lot);
        }
        else if (lot.AtHand.Exists(spring => spring.Place.Place == LotPlace.Waiting))
        {
            await operators.AdvanceAsync(lot);
        }
        else if (lot.Screen.Unmeasured is not [] || !await storekeepers.ReleaseAndShipAsync(lot))
        {
            await (world.IsBehind(lot) && world.Chance(50) ? world.CatchUpAsync(lot) : inspectors.InspectAsync(lot));
        }
    }
}

/// <summary>An episode that ended in a wrong answer, or in an exception.</summary>
/// <param name="Commands">How many commands it took.</param>
internal sealed record EpisodeFailure(int Seed, Exception Error, int Commands, string Journal)
{
    public string Kind => (Error as WrongAnswerException)?.Kind ?? Error.GetType().Name;

    public override string ToString() =>
        $"Seed {Seed}, after {Commands} commands. {(Error is WrongAnswerException ? Error.Message : Error)}\n{Journal}";
}
