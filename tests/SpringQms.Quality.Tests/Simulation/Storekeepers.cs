using SpringQms.Quality.Lots;
using SpringQms.Quality.Shipping;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>The workers who ship whatever the product lets them, and take springs back.</summary>
internal sealed class Storekeepers(World world, Boxes boxes, Questions questions)
{
    /// <returns>Whether springs were shipped.</returns>
    public async Task<bool> ReleaseAndShipAsync(ShopLot lot)
    {
        var isReleased =
            lot.Screen.Lot.Status == LotStatus.Released
            || await world.EnterAsync(Inspector, new ReleaseLot { Lot = lot.Number });
        if (!isReleased || lot.AtHand is not [_, ..] atHand)
        {
            return false;
        }

        var count = world.Mishap(55) ? world.Between(1, atHand.Count) : atHand.Count;
        var typed = !world.IsBehind(lot) && world.Mishap(10) ? world.Between(1, atHand.Count) : count;
        if (!await world.EnterAsync(Inspector, new ShipSprings(typed, "Customer") { Lot = lot.Number }))
        {
            return false;
        }

        var parcel = new Parcel((await world.LastEntryAsync<SpringsShipped>(lot)).Version);
        var springs = boxes.FurthestFirst(lot).Take(count).ToList();
        springs.ForEach(spring => (spring.Keeper, spring.Parcel) = (Keeper.Customer, parcel));
        world.Tally.Note(Happening.Shipped);
        world.Tally.Note(Happening.ShippedAgain, springs.Exists(spring => spring.ReturnEntry is not null));
        if (typed != count)
        {
            var correction = new CorrectShipment(parcel.EntryVersion, "A slip") { Lot = lot.Number, Quantity = count };
            world.Secrets.Add(
                new(Happening.CorrectedShipment, () => world.EnterAsync(Approver, correction)) { Lots = [lot] }
            );
        }

        await questions.AskOfNewShipmentAsync(lot, parcel);
        return true;
    }

    public async Task TakeBackAsync(ShopLot lot)
    {
        if (lot.With(Keeper.Customer) is not [_, ..] shipped)
        {
            return;
        }

        await world.CatchUpAsync(lot);
        var version = world.Pick(shipped).Parcel.EntryVersion;
        var parcel = lot.ShippedBy(version);
        if (!parcel.TrueForAll(spring => spring.IsFinished))
        {
            return;
        }

        var springs = world.Shuffled(parcel)[..world.Between(1, parcel.Count)];
        await world.InsistAsync(
            Inspector,
            new ReturnSprings(springs.Count, "Rust") { Lot = lot.Number, ShipmentVersion = version }
        );
        var stamp = await world.LastEntryAsync<SpringsReturned>(lot);
        foreach (var spring in springs)
        {
            (spring.Keeper, spring.ReturnEntry) = (Keeper.Returns, $"{stamp.Stream}@{stamp.Version}");
            spring.Alter();
        }

        boxes.Pour(springs);
        world.Tally.Note(Happening.TookBack);
    }
}
