using SpringQms.Quality.Lots;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>What came of an operator's attempt to record an operation.</summary>
internal enum Entered
{
    /// <summary>The operation is not done.</summary>
    Nothing,

    /// <summary>It is done, and the operator takes it to be good.</summary>
    Success,

    /// <summary>It is done, and the operator has seen it fail.</summary>
    Failure,
}

/// <summary>How the record of an operation goes wrong, and how it is put right later.</summary>
internal sealed class OperationSlips(World world)
{
    /// <summary>It suits both parts.</summary>
    public const double UsualCelsius = 405;

    private const string Reason = "A slip";

    public static ActualValue[] Values(double? celsius) => celsius is { } value ? [new("celsius", value)] : [];

    /// <summary>Notes which real work the lot's latest record is of.</summary>
    /// <returns>The record's version.</returns>
    public async Task<int> FileAsync(ShopLot lot, Work work)
    {
        var stamp = await world.LastEntryAsync<OperationRecorded>(lot);
        world.Works[$"{stamp.Stream}@{stamp.Version}"] = work;
        return stamp.Version;
    }

    public async Task<Entered> EnterAsync(ShopLot lot, Work work, RecordOperation truth, bool isQuantityObvious)
    {
        var seen = work.Step.Allows(work.ShownCelsius) ? Entered.Success : Entered.Failure;
        var isTempering = work.Step.Kind == OperationKind.Tempering;
        if (isTempering && world.Mishap(seen == Entered.Failure ? 40 : 6))
        {
            return await MistypeValueAsync(lot, work, truth, seen == Entered.Failure ? UsualCelsius : 600);
        }

        var charges = world.Works.Values.Where(other => other.Step.Kind == OperationKind.Tempering).ToList();
        if (isTempering && charges is not [] && world.Mishap(10))
        {
            return await MistypeChargeAsync(lot, work, truth, world.Pick(charges).Charge) ? seen : Entered.Nothing;
        }

        if (!world.IsBehind(lot) && world.Mishap(10))
        {
            await PutOffAsync(lot, work, truth);
            return seen;
        }

        if (!world.IsBehind(lot) && seen == Entered.Success && world.Mishap(10))
        {
            return await (world.Chance(75) ? MiscountAsync(lot, work, truth) : InventAsync(lot, work, truth));
        }

        var entry = isQuantityObvious ? truth with { Quantity = null } : truth;
        return await TypeAsync(lot, work, entry) is null ? Entered.Nothing : seen;
    }

    private async Task<int?> TypeAsync(ShopLot lot, Work work, RecordOperation entry) =>
        await world.EnterAsync(Operator, entry) ? await FileAsync(lot, work) : null;

    private async Task PutOffAsync(ShopLot lot, Work work, RecordOperation truth)
    {
        var late = truth with { DoneAt = work.At };
        world.Secrets.Add(
            new(Happening.EnteredOperationLate, async () => await TypeAsync(lot, work, late) is not null)
            {
                Lots = [lot],
            }
        );
        await world.LetMinutesPassAsync();
    }

    private async Task<Entered> MistypeValueAsync(ShopLot lot, Work work, RecordOperation truth, double typed)
    {
        if (await TypeAsync(lot, work, truth with { Values = Values(typed) }) is not { } version)
        {
            return Entered.Nothing;
        }

        var correction = new CorrectOperation(version, Reason) { Lot = lot.Number, Values = truth.Values };
        world.Secrets.Add(Correcting(Happening.CorrectedValue, correction) with { MayAlarm = typed != UsualCelsius });
        return Entered.Success;
    }

    private async Task<bool> MistypeChargeAsync(ShopLot lot, Work work, RecordOperation truth, string typed)
    {
        if (await TypeAsync(lot, work, truth with { Charge = typed }) is not { } version)
        {
            return false;
        }

        var correction = new CorrectOperation(version, Reason) { Lot = lot.Number, Charge = truth.Charge };
        world.Secrets.Add(Correcting(Happening.CorrectedChargeNumber, correction) with { MayAlarm = true });
        return true;
    }

    private async Task<Entered> MiscountAsync(ShopLot lot, Work work, RecordOperation truth)
    {
        var counts = Enumerable.Range(1, lot.AtHand.Count + 1).Where(count => count != truth.Quantity).ToList();
        if (await TypeAsync(lot, work, truth with { Quantity = world.Pick(counts) }) is not { } version)
        {
            return Entered.Nothing;
        }

        var correction = new CorrectOperation(version, Reason) { Lot = lot.Number, Quantity = truth.Quantity };
        world.Secrets.Add(Correcting(Happening.CorrectedCount, correction) with { Lots = [lot] });
        return Entered.Success;
    }

    /// <summary>The operation is recorded, as if on the wrong traveller, but these springs do not have it.</summary>
    private async Task<Entered> InventAsync(ShopLot lot, Work work, RecordOperation truth)
    {
        if (await TypeAsync(lot, work, truth) is { } version)
        {
            var withdrawal = new WithdrawOperation(version, Reason) { Lot = lot.Number };
            world.Secrets.Add(Correcting(Happening.WithdrewOperation, withdrawal) with { Lots = [lot] });
        }

        return Entered.Nothing;
    }

    private Secret Correcting(Happening telling, LotCommand correction) =>
        new(telling, () => world.EnterAsync(Operator, correction));
}
