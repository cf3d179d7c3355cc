using SpringQms.Quality.Lots;

namespace SpringQms.Quality.Tests.Simulation;

internal enum Keeper
{
    Plant,
    Returns,
    Subcontractor,
    Customer,
    Scrap,
}

/// <summary>One real spring. Until it is coiled, it is the length of wire that is planned for it.</summary>
internal sealed class Spring(SimulatedPart part)
{
    public SimulatedPart Part => part;

    /// <summary>The wire at its coiler. It is made of any one of these.</summary>
    public List<Coil> WireAtHand { get; init; } = [];

    public Coil Wire { get; set; }

    /// <summary>The characteristics in which it is really out of its limits.</summary>
    public HashSet<string> Faulty { get; } = [];

    public List<Work> Works { get; } = [];

    /// <summary>What was measured since its last change, on springs of its lot that were as far on as itself.</summary>
    public List<Measurement> Samples { get; } = [];

    public List<Permit> Permits { get; } = [];

    public Keeper Keeper { get; set; }

    /// <summary>The shipment or the consignment that it last left the plant in.</summary>
    public Parcel Parcel { get; set; }

    /// <summary>The address of the entry by which it last came back from a customer.</summary>
    public string ReturnEntry { get; set; }

    /// <summary>The operation that it waits for. Anyone can see that on a spring.</summary>
    public int Next { get; set; } = part.Steps[0].Number;

    /// <summary>Nobody can tell the springs in one box apart.</summary>
    public int Box { get; set; }

    public List<Tag> Tags { get; } = [];

    public bool IsFinished => Next == SimulatedPart.End;

    public Whereabouts Place =>
        Keeper switch
        {
            Keeper.Scrap => new(LotPlace.Scrapped),
            Keeper.Customer => new(LotPlace.Shipped),
            Keeper.Returns => new(LotPlace.Returned),
            Keeper.Subcontractor => new(LotPlace.Subcontractor, Next),
            _ when Tags is not [] => new(LotPlace.SetAside, Tags.Min(tag => tag.Operation)),
            _ => Position,
        };

    /// <summary>Its place in the plant if nothing is wrong with it.</summary>
    public Whereabouts Position => IsFinished ? new(LotPlace.Finished) : new(LotPlace.Waiting, Next);

    public void Undergo(Work work)
    {
        var number = work.Step.Number;
        var leftOut = part.Steps.Where(step => step.Number >= Next && step.Number < number);
        Tags.RemoveAll(tag => tag.Operation >= number);
        Tags.AddRange(leftOut.Select(step => new Tag(step.Number, Failed: null)));
        Works.Add(work);
        Next = part.After(number);
        Keeper = Keeper.Plant;
        Alter();
    }

    /// <summary>What was measured or conceded of its size says nothing of it any more.</summary>
    public void Alter()
    {
        Samples.Clear();
        Permits.RemoveAll(permit => permit.Characteristics is not []);
    }

    public bool IsMeasured(string key) => Samples.Exists(one => one.Of == this && one.Key == key && one.IsGaugeTrue);
}
