using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>How workers keep a lot's springs in boxes, and take them out.</summary>
internal sealed class Boxes(World world)
{
    /// <summary>The places of the product's ledger. A release moves no spring.</summary>
    public static Dictionary<Whereabouts, int> PlacesIn(LotEvidence screen) =>
        screen
            .Ledger.GroupBy(row => new Whereabouts(
                row.Place == LotPlace.Released ? LotPlace.Finished : row.Place,
                row.Operation
            ))
            .ToDictionary(place => place.Key, place => place.Sum(row => row.Quantity));

    /// <summary>
    /// Whether they all look the same and have the same tags, so that any of them can stand for the rest.
    /// </summary>
    public static bool AreAlike(List<Spring> springs) =>
        springs.TrueForAll(one =>
            (one.Keeper, one.Next) == (springs[0].Keeper, springs[0].Next)
            && (one.Keeper != Keeper.Returns || one.ReturnEntry == springs[0].ReturnEntry)
            && one.Tags.SequenceEqual(springs[0].Tags)
        );

    /// <summary>A worker reads the lot's page before touching it, and pours together what belongs together.</summary>
    public async Task LookAtAsync(ShopLot lot)
    {
        lot.Screen = await world.System.EvidenceAsync(lot.Number);
        var setAside = PlacesIn(lot.Screen).Where(place => place.Key.Place == LotPlace.SetAside).ToList();
        if (setAside is not [] && world.IsBehind(lot))
        {
            await world.CatchUpAsync(lot);
            await LookAtAsync(lot);
            return;
        }

        var inPlant = lot.With(Keeper.Plant);
        if (setAside is [] && !world.IsBehind(lot))
        {
            inPlant.ForEach(spring => spring.Tags.Clear());
        }

        var tagged = inPlant.Where(spring => spring.Tags is not []).CountBy(spring => spring.Place);
        lot.IsMuddled = setAside is not [] && (lot.IsMuddled || !tagged.ToHashSet().SetEquals(setAside));
        foreach (var place in inPlant.Where(spring => !lot.IsMuddled && spring.Tags is []).GroupBy(one => one.Next))
        {
            Pour(place);
        }
    }

    public void Pour(IEnumerable<Spring> springs)
    {
        var box = world.NewBox();
        foreach (var spring in springs)
        {
            spring.Box = box;
        }
    }

    /// <summary>All of these springs, or some of them, taken blindly.</summary>
    public List<Spring> SomeOf(List<Spring> springs, int percentInPart) =>
        AreAlike(springs) && world.Mishap(percentInPart)
            ? [.. world.Shuffled(springs).Take(world.Between(1, springs.Count))]
            : springs;

    /// <summary>The springs at hand as a storekeeper would take them: the good and the finished ones first.</summary>
    public IEnumerable<Spring> FurthestFirst(ShopLot lot) =>
        world.Shuffled(lot.AtHand).OrderBy(spring => (spring.Keeper, spring.Tags is not [], -spring.Next));
}
