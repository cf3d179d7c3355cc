using SpringQms.Quality.Charges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>The workers who do a lot's operations, or have them done by a subcontractor.</summary>
internal sealed class Operators(World world, Boxes boxes)
{
    private const string Subcontractor = "Plater";

    private readonly OperationSlips slips = new(world);

    /// <summary>Does their next operation on springs that wait for one.</summary>
    public async Task AdvanceAsync(ShopLot lot)
    {
        var waiting = lot.AtHand.FindAll(spring => spring.Place.Place == LotPlace.Waiting);
        if (waiting is [] || lot.IsMuddled)
        {
            return;
        }

        var all = lot.At(world.Pick(waiting).Place);
        var step = lot.Part.StepOf(all[0].Next);
        var springs = boxes.SomeOf(all, percentInPart: 25);
        world.Tally.Note(Happening.WorkedInPortions, springs.Count < all.Count);
        var partner = world.Lots.Find(other => other != lot && other.At(all[0].Place) is not []);
        if (step.Kind == OperationKind.Coating && world.Mishap(25))
        {
            await SendAwayAsync(lot, step, springs);
        }
        else if (step.Kind == OperationKind.Tempering && partner is not null && world.Mishap(70))
        {
            await ShareChargeAsync(lot, springs, partner);
        }
        else
        {
            await WorkAsync(lot, step, springs, isAll: springs.Count == all.Count);
        }
    }

    /// <summary>Does any operation on all the springs at hand, whether or not they are due for it.</summary>
    public async Task WorkOutOfTurnAsync(ShopLot lot)
    {
        await world.CatchUpAsync(lot);
        if (lot.AtHand is [_, ..] springs && springs.TrueForAll(spring => spring.Wire is not null))
        {
            var step = world.Pick([.. lot.Part.Steps.Skip(1)]);
            world.Tally.Note(Happening.LeftOperationOut, springs.Exists(spring => spring.Next < step.Number));
            await WorkAgainAsync(lot, step, springs, from: null);
        }
    }

    /// <summary>Repeats an operation on finished springs, whether or not they have been released.</summary>
    public async Task RepeatAsync(ShopLot lot)
    {
        Whereabouts finished = new(LotPlace.Finished);
        if (!lot.IsMuddled && lot.At(finished) is [_, ..] springs)
        {
            await WorkAgainAsync(lot, world.Pick([.. lot.Part.Steps.Skip(1)]), boxes.SomeOf(springs, 50), finished);
        }
    }

    /// <summary>Brings springs that are set aside back to the operation that went wrong.</summary>
    public async Task MendAsync(ShopLot lot)
    {
        var setAside = lot.Screen.Ledger.Where(row => row.Place == LotPlace.SetAside);
        var place = new Whereabouts(LotPlace.SetAside, setAside.Min(row => row.Operation));
        var springs = lot.IsMuddled ? lot.AtHand : boxes.SomeOf(lot.At(place), percentInPart: 30);
        var step = lot.Part.StepOf(Math.Min(place.Operation.Value, springs.Min(spring => spring.Next)));
        if (step.IsCoiling && lot.At(new(LotPlace.Waiting, step.Number)) is [_, ..] uncoiled)
        {
            await WorkAgainAsync(lot, step, uncoiled, from: null);
            return;
        }

        // A wait that has run out begins again only with the operation before it.
        var first = step.LongestWaitHours is null ? step : lot.Part.Steps.Last(one => one.Number < step.Number);
        await WorkAgainAsync(lot, first, springs, lot.IsMuddled ? null : place);
    }

    public async Task ReceiveAsync(ShopLot lot)
    {
        var parcel = world.Pick(lot.With(Keeper.Subcontractor)).Parcel;
        var away = lot.With(Keeper.Subcontractor).FindAll(spring => spring.Parcel == parcel);
        var springs = boxes.SomeOf(away, percentInPart: 25);
        var scrapped = ScrapAmong(springs);
        var work = new Work(lot.Part.StepOf(springs[0].Next), world.System.Now) { Equipment = Subcontractor };
        var receipt = new ReceiveFromSubcontractor(springs.Count - scrapped, "Certificate")
        {
            Lot = lot.Number,
            EntryVersion = parcel.EntryVersion,
            Scrapped = scrapped,
        };
        if (await world.EnterAsync(Operator, receipt))
        {
            await slips.FileAsync(lot, work);
            Do(work, springs, scrapped, isTagged: false);
            world.Tally.Note(Happening.Subcontracted);
        }
    }

    private static RecordOperation EntryOf(ShopLot lot, Work work, int springs) =>
        new(work.Step.Number, OperationSlips.Values(work.ShownCelsius), work.Equipment, work.Charge, springs)
        {
            Lot = lot.Number,
        };

    private async Task SendAwayAsync(ShopLot lot, Step step, List<Spring> springs)
    {
        var dispatch = new SendToSubcontractor(step.Number, Subcontractor, springs.Count) { Lot = lot.Number };
        if (await world.EnterAsync(Operator, dispatch))
        {
            var parcel = new Parcel((await world.LastEntryAsync<SentToSubcontractor>(lot)).Version);
            springs.ForEach(spring => (spring.Keeper, spring.Parcel) = (Keeper.Subcontractor, parcel));
        }
    }

    private async Task WorkAsync(ShopLot lot, Step step, List<Spring> springs, bool isAll)
    {
        var isExact = isAll && !world.IsBehind(lot);
        var mayCoilMore = step.IsCoiling && isExact && lot.Wires is not [];
        var extra = Enumerable
            .Range(0, mayCoilMore && world.Mishap(25) ? world.Between(1, 3) : 0)
            .Select(_ => new Spring(lot.Part) { WireAtHand = [.. lot.Wires] })
            .ToList();
        var all = world.Shuffled(springs.Concat(extra));
        var scrapped = ScrapAmong(all);
        var work = Begin(step);
        var truth = EntryOf(lot, work, all.Count - scrapped) with { Scrapped = scrapped };
        var isQuantityObvious = isExact && extra is [] && scrapped == 0 && world.Chance(30);
        var entered = await slips.EnterAsync(lot, work, truth, isQuantityObvious);
        if (entered != Entered.Nothing)
        {
            lot.Springs.AddRange(extra);
            lot.Made += extra.Count;
            world.Tally.Note(Happening.CoiledExtra, extra is not []);
            Do(work, all, scrapped, isTagged: entered == Entered.Failure);
        }
    }

    private async Task WorkAgainAsync(ShopLot lot, Step step, List<Spring> springs, Whereabouts from)
    {
        var work = Begin(step);
        if (await world.EnterAsync(Operator, EntryOf(lot, work, springs.Count) with { From = from }))
        {
            await slips.FileAsync(lot, work);
            world.Tally.Note(Happening.RepeatedOperation, springs.Exists(spring => spring.Next > step.Number));
            Do(work, springs, scrapped: 0, isTagged: !step.Allows(work.ShownCelsius));
        }
    }

    private async Task ShareChargeAsync(ShopLot lot, List<Spring> springs, ShopLot partner)
    {
        var place = springs[0].Place;
        await boxes.LookAtAsync(partner);
        if (partner.IsMuddled || partner.At(place) is not [_, ..] others)
        {
            return;
        }

        var heat = Begin(lot.Part.StepOf(springs[0].Next), percentWrong: 30);
        var sameHeat = new Work(partner.Part.StepOf(heat.Step.Number), heat.At)
        {
            Equipment = heat.Equipment,
            Charge = heat.Charge,
            ShownCelsius = heat.ShownCelsius,
            TrueCelsius = heat.TrueCelsius,
        };
        Load[] loads = [new(lot, heat, springs), new(partner, sameHeat, others)];
        await (world.Chance(50) ? EnterChargeAsync(loads) : EnterLotByLotAsync(loads));
    }

    private async Task EnterChargeAsync(Load[] loads)
    {
        var heat = loads[0].Work;
        var typed = world.Mishap(30) ? OperationSlips.UsualCelsius : heat.ShownCelsius;
        var lots = loads.Select(load => new LotInCharge(load.Lot.Number, heat.Step.Number, load.Springs.Count));
        if (!await world.EnterAsync(Operator, new RecordCharge(heat.Charge, heat.Equipment, Values(typed), [.. lots])))
        {
            return;
        }

        foreach (var (lot, work, springs) in loads)
        {
            await slips.FileAsync(lot, work);
            Do(work, springs, scrapped: 0, isTagged: !work.Step.Allows(typed));
        }

        world.Tally.Note(Happening.SharedCharge);
        if (typed != heat.ShownCelsius)
        {
            world.Secrets.Add(new(Happening.CorrectedValue, CorrectAsync));
        }

        async Task<bool> CorrectAsync()
        {
            // A record that names this charge by mistake must not get its values.
            await world.TellAsync(secret => secret.MayAlarm);
            var correction = new CorrectCharge(heat.Charge, "Misread") { Values = Values(heat.ShownCelsius) };
            return await world.EnterAsync(Operator, correction);
        }

        static ActualValue[] Values(double? celsius) => OperationSlips.Values(celsius);
    }

    /// <summary>
    /// One of two operators may type the usual temperature, and never correct it: the other told the truth.
    /// </summary>
    private async Task EnterLotByLotAsync(Load[] loads)
    {
        var careless = world.Pick(loads);
        foreach (var load in loads)
        {
            var (lot, work, springs) = load;
            var typed = load == careless ? OperationSlips.UsualCelsius : work.ShownCelsius;
            var entry = EntryOf(lot, work, springs.Count) with { Values = OperationSlips.Values(typed) };
            if (!await world.EnterAsync(Operator, entry))
            {
                await world.CatchUpAsync(lot);
                await world.InsistAsync(Operator, entry);
            }

            await slips.FileAsync(lot, work);
            world.Tally.Note(Happening.DisputedCharge, !work.Step.Allows(work.ShownCelsius) && load == careless);
            Do(work, springs, scrapped: 0, isTagged: !work.Step.Allows(typed));
        }
    }

    private int ScrapAmong(List<Spring> springs) => springs.Count > 2 && world.Mishap(12) ? world.Between(1, 2) : 0;

    private Work Begin(Step step, int percentWrong = 20)
    {
        if (step.Celsius is null)
        {
            return new(step, world.System.Now);
        }

        var isTempering = step.Kind == OperationKind.Tempering;
        var tempered = world.Mishap(percentWrong) ? world.Pick([395.0, 420, 600, 600]) : OperationSlips.UsualCelsius;
        var shown = isTempering ? tempered : 200;
        return new(step, world.System.Now)
        {
            Equipment = isTempering ? world.Furnace : step.Equipment,
            Charge = world.NewNumber("C"),
            ShownCelsius = shown,
            TrueCelsius = isTempering && !world.IsFurnaceTrue ? shown + 100 : shown,
        };
    }

    private void Do(Work work, List<Spring> springs, int scrapped, bool isTagged)
    {
        var drift =
            work.Step.IsCoiling && world.Mishap(25) ? world.Pick([SimulatedPart.Diameter, SimulatedPart.Force]) : null;

        // The traveller shows an operator when the springs had their last operation.
        var isOverdue = springs.Exists(spring =>
            spring.Next == work.Step.Number && work.IsTooLongAfter(spring.Works.LastOrDefault())
        );
        foreach (var spring in springs)
        {
            spring.Wire ??= world.Pick(spring.WireAtHand);
            spring.Undergo(work);
            if (isTagged || isOverdue)
            {
                spring.Tags.Add(new(work.Step.Number, work));
            }

            if (drift is not null && world.Chance(25))
            {
                spring.Faulty.Add(drift);
            }
        }

        boxes.Pour(springs);
        world.Shuffled(springs)[..scrapped].ForEach(spring => spring.Keeper = Keeper.Scrap);
        world.Tally.Note(Happening.ScrappedInOperation, scrapped > 0);
    }

    private sealed record Load(ShopLot Lot, Work Work, List<Spring> Springs);
}
