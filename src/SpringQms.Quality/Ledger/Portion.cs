using SpringQms.Quality.Lots;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.Ledger;

/// <summary>Who has springs, in the order in which a command takes them when it is not told which.</summary>
internal enum Custody
{
    Plant,
    Returned,
    Subcontractor,
    Customer,
    Scrap,
}

/// <summary>Springs of one lot that are in the same place and at the same point of their route, and so mixed.</summary>
/// <param name="Lot">The key of the lot's stream.</param>
internal sealed record Portion(string Lot, int Count, RouteProgress Progress, Pedigree Pedigree, SampleBook Samples)
{
    public Custody Custody { get; init; }

    /// <summary>
    /// The address of the shipment, return or dispatch that gave them their custody. For extra springs that are still
    /// to be made, it is that of the record which makes them.
    /// </summary>
    public string? Movement { get; init; }

    /// <summary>Whether they are extra springs that only a later record makes.</summary>
    public bool IsReserved => Custody == Custody.Plant && Movement is not null;

    /// <summary>Whether the springs are still the plant's to decide on.</summary>
    public bool IsInStock => Custody is Custody.Plant or Custody.Returned or Custody.Subcontractor;

    public Whereabouts Whereabouts =>
        this switch
        {
            { Custody: Custody.Scrap } => new(LotPlace.Scrapped),
            { Custody: Custody.Customer } => new(LotPlace.Shipped),
            { Custody: Custody.Returned } => new(LotPlace.Returned),
            { Custody: Custody.Subcontractor } => new(LotPlace.Subcontractor, Progress.Next),
            { Progress.IsFlawed: true } => new(LotPlace.SetAside, Progress.Flaws.Min(flaw => flaw.Operation)),
            { Progress.Next: RouteProgress.End } => new(LotPlace.Finished),
            _ => new(LotPlace.Waiting, Progress.Next),
        };

    public bool MixesWith(Portion other) =>
        Lot == other.Lot
        && Custody == other.Custody
        && Movement == other.Movement
        && Progress.LooksLike(other.Progress);

    public Portion MixedWith(Portion other) =>
        this with
        {
            Count = Count + other.Count,
            Progress = Progress.With(other.Progress.Flaws),
            Pedigree = Pedigree.MixedWith(other.Pedigree),
            Samples = Samples.MixedWith(other.Samples),
        };

    /// <summary>Any so many of these springs.</summary>
    public Portion Part(int count) =>
        count == Count ? this : this with { Count = count, Samples = Samples.Less(Count - count) };

    public Portion With(Custody custody, Stamp? movement = null) =>
        this with
        {
            Custody = custody,
            Movement = movement?.Address,
        };

    public Portion RestingOn(IReadOnlyList<Reliance> permits) =>
        this with
        {
            Pedigree = Pedigree with
            {
                Permits = Pedigree.Permits.With(permits),
                TraceKeys = Pedigree.TraceKeys.With(permits.Select(one => Touch.KeyOfPermit(one.Permit))),
            },
        };

    public Portion WithFailure(string source) =>
        this with
        {
            Pedigree = Pedigree with { Failures = Pedigree.Failures.With(source) },
        };
}

internal static class Portions
{
    public static int Springs(this IEnumerable<Portion> portions) => portions.Sum(portion => portion.Count);

    /// <summary>Any so many springs of portions that lay together. They may be the least advanced ones.</summary>
    public static Portion AnyOf(this IReadOnlyList<Portion> portions, int count)
    {
        var least = portions.MinBy(portion => portion.Progress.Next)!.Progress;
        var flaws = portions.SelectMany(portion => portion.Progress.Flaws).Where(flaw => flaw.Operation < least.Next);
        var mixed = portions.Aggregate((some, others) => some.MixedWith(others));
        return mixed.Part(count) with { Progress = least.With(flaws) };
    }

    public static IOrderedEnumerable<Portion> FurthestFirst(this IEnumerable<Portion> portions) =>
        portions
            .OrderBy(portion => portion.Custody)
            .ThenBy(portion => portion.Progress.IsFlawed)
            .ThenByDescending(portion => portion.Progress.Next);

    /// <summary>The same order, except that the portions which meet the condition come before the others.</summary>
    public static IEnumerable<Portion> Preferring(this IEnumerable<Portion> portions, Func<Portion, bool> condition) =>
        portions.OrderByDescending(condition);

    /// <param name="place">Null names no portion.</param>
    public static bool IsAt(this Portion portion, Whereabouts? place) => place?.Includes(portion.Whereabouts) == true;
}
