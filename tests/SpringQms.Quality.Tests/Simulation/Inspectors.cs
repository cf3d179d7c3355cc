using SpringQms.Calculations.Process;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>The workers who measure springs.</summary>
internal sealed class Inspectors(World world, Boxes boxes)
{
    /// <summary>A final inspection, whether or not the springs are finished.</summary>
    public async Task InspectAsync(ShopLot lot)
    {
        var atHand = lot.AtHand;
        if (atHand is [] || atHand.Exists(spring => spring.Wire is null))
        {
            return;
        }

        var isUniform = !lot.IsMuddled && atHand.TrueForAll(spring => spring is { Keeper: Keeper.Plant, Tags: [] });
        var count = isUniform && world.Mishap(45) ? world.Between(1, Math.Min(6, atHand.Count)) : atHand.Count;
        var check = new Check();
        var keys = world.Mishap(15) ? [SimulatedPart.Diameter] : SimulatedPart.Readings.Keys;
        var sample = keys.SelectMany(key => Draw(lot, key, count).Select(spring => Measure(check, spring, key)))
            .ToList();
        check.HasFailed = sample.Exists(one => one.IsFailed);
        if (await EnterAsync(lot, check, sample))
        {
            var byPosition = sample.ToLookup(one => one.Of.Next);
            atHand.ForEach(spring => spring.Samples.AddRange(byPosition[spring.Next]));
            world.Tally.Note(Happening.SampleFailed, check.HasFailed);
        }
    }

    /// <summary>The springs that set the coiler up are good, and say nothing of the finished ones.</summary>
    public Task CheckFirstOffAsync(ShopLot lot)
    {
        var count = Math.Clamp(lot.AtHand.Count, 1, 4);
        var readings = SimulatedPart.Readings.Select(one => new Reading(
            one.Key,
            [.. Enumerable.Repeat<double?>(one.Value.Good, count)]
        ));
        var entry = new RecordInspection([.. readings]) { Lot = lot.Number, Stage = InspectionStage.FirstOff };
        return world.EnterAsync(Inspector, entry);
    }

    private static double ValueOf(string key, bool isFailed) =>
        isFailed ? SimulatedPart.Readings[key].Bad : SimulatedPart.Readings[key].Good;

    /// <summary>A measured spring gets a dab of paint, so that the next sample is of others.</summary>
    private IEnumerable<Spring> Draw(ShopLot lot, string key, int count) =>
        boxes.FurthestFirst(lot).OrderBy(spring => (!spring.IsFinished, spring.IsMeasured(key))).Take(count);

    // A gauge that has drifted passes every spring.
    private Measurement Measure(Check check, Spring spring, string key) =>
        new(check, spring, key, world.IsGaugeTrue, IsFailed: world.IsGaugeTrue && spring.Faulty.Contains(key));

    private RecordInspection EntryOf(ShopLot lot, List<Measurement> sample, List<Measurement> mistyped)
    {
        var readings =
            from one in sample
            group (double?)ValueOf(one.Key, one.IsFailed != mistyped.Contains(one)) by one.Key into values
            select new Reading(values.Key, [.. values], Gauge: world.Gauge);
        return new([.. readings]) { Lot = lot.Number };
    }

    private async Task<bool> EnterAsync(ShopLot lot, Check check, List<Measurement> sample)
    {
        if (!world.IsBehind(lot) && world.Mishap(10))
        {
            var late = EntryOf(lot, sample, mistyped: []) with { MeasuredAt = world.System.Now };
            world.Secrets.Add(
                new(Happening.EnteredInspectionLate, () => TypeAsync<LotInspected>(lot, check, late)) { Lots = [lot] }
            );
            await world.LetMinutesPassAsync();
            return true;
        }

        List<Measurement> mistyped = check.HasFailed switch
        {
            true when world.Mishap(35) => sample.FindAll(one => one.IsFailed),
            false when world.Mishap(6) => [world.Pick(sample)],
            _ => [],
        };
        if (!await TypeAsync<LotInspected>(lot, check, EntryOf(lot, sample, mistyped)))
        {
            return false;
        }

        if (mistyped is not [])
        {
            await CorrectLaterAsync(lot, check, sample, mistyped);
        }

        return true;
    }

    private async Task CorrectLaterAsync(ShopLot lot, Check check, List<Measurement> sample, List<Measurement> mistyped)
    {
        var readings =
            from one in mistyped
            let number = sample.FindAll(other => other.Key == one.Key).IndexOf(one) + 1
            select new ReadingCorrection(one.Key, number, ValueOf(one.Key, one.IsFailed));
        var correction = new CorrectInspection((await world.LastEntryAsync<LotInspected>(lot)).Version, "A slip")
        {
            Lot = lot.Number,
            Readings = [.. readings],
        };
        world.Secrets.Add(
            new(Happening.CorrectedReading, () => TypeAsync<InspectionCorrected>(lot, check, correction))
            {
                MayAlarm = !check.HasFailed,
            }
        );
    }

    private async Task<bool> TypeAsync<TEntry>(ShopLot lot, Check check, LotCommand command)
        where TEntry : LotEntry
    {
        if (!await world.EnterAsync(Inspector, command))
        {
            return false;
        }

        var stamp = await world.LastEntryAsync<TEntry>(lot);
        world.Checks[$"{stamp.Stream}@{stamp.Version}"] = check;
        return true;
    }
}
