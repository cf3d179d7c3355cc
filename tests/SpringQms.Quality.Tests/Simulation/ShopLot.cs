using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>The real springs that travel under one lot's number.</summary>
internal sealed class ShopLot(string number, SimulatedPart part)
{
    public string Number => number;

    public SimulatedPart Part => part;

    public List<Spring> Springs { get; } = [];

    /// <summary>The springs that were made under this number, or are to be.</summary>
    public int Made { get; set; }

    /// <summary>The wire at its coiler; none for a lot that was split off.</summary>
    public List<Coil> Wires { get; } = [];

    /// <summary>What the product showed of the lot when a worker last looked.</summary>
    public LotEvidence Screen { get; set; }

    /// <summary>
    /// Whether the product has set other springs aside than those with red tags. Workers cannot pick those out, so they
    /// then work on the whole lot or not at all.
    /// </summary>
    public bool IsMuddled { get; set; }

    public List<Spring> Stock => Springs.FindAll(spring => spring.Keeper <= Keeper.Subcontractor);

    public List<Spring> AtHand => Springs.FindAll(spring => spring.Keeper <= Keeper.Returns);

    public List<Spring> With(Keeper keeper) => Springs.FindAll(spring => spring.Keeper == keeper);

    public List<Spring> At(Whereabouts place) => Springs.FindAll(spring => spring.Place == place);

    public List<Spring> ShippedBy(int entryVersion) =>
        Springs.FindAll(spring => spring.Keeper == Keeper.Customer && spring.Parcel.EntryVersion == entryVersion);
}
