namespace SpringQms.Quality.Ledger;

/// <summary>Something that happened to the springs of a lot, as it is known today.</summary>
internal abstract record LotFact(Moment At)
{
    public abstract void ApplyTo(LotLedger ledger);
}

/// <summary>An entry that moved more springs than were there.</summary>
internal sealed record Shortfall(Stamp Entry, int Wanted, int Found);

/// <summary>Springs that had an operation before earlier ones.</summary>
internal sealed record Omission(Stamp Record, IReadOnlyList<int> Operations, int Springs);

/// <summary>
/// Where every spring of some lots is, and what is known of it. The ledger is worked out anew from the facts in the
/// order in which they happened, so a late entry and a correction need no rules of their own.
/// </summary>
internal sealed class LotLedger
{
    private readonly List<Portion> portions = [];

    public IReadOnlyList<Portion> Portions => portions;

    /// <summary>The springs that each split or merge took out of its lot, by the address of that event.</summary>
    public Dictionary<string, List<Portion>> Departed { get; } = [];

    /// <summary>The springs that have come back, by the address of their shipment.</summary>
    public Dictionary<string, int> Returned { get; } = [];

    /// <summary>The lot size that each lot's samples are worked out for.</summary>
    public Dictionary<string, int> LotSizes { get; } = [];

    /// <summary>By their sources.</summary>
    public Dictionary<string, Failure> Failures { get; } = [];

    /// <summary>The springs that each report covered when it was raised.</summary>
    public Dictionary<string, int> CoveredAtFirst { get; } = [];

    /// <summary>When a lot's first sample of a requirement gave way to a repeated one.</summary>
    public Dictionary<(string Lot, Requirement Of), Moment> FirstRepeats { get; } = [];

    public List<Omission> Omissions { get; } = [];

    public List<Shortfall> Shortfalls { get; } = [];

    public static LotLedger Of(IEnumerable<LotFact> facts)
    {
        var ledger = new LotLedger();
        foreach (var fact in facts.OrderBy(fact => fact.At))
        {
            fact.ApplyTo(ledger);
        }

        return ledger;
    }

    public List<Portion> StockOf(string lot) => portions.FindAll(portion => portion.Lot == lot && portion.IsInStock);

    /// <summary>As they left. Springs that come back are counted in <see cref="Returned"/>.</summary>
    public List<Portion> ShippedBy(Stamp shipment) =>
        portions.FindAll(portion => portion.Custody == Custody.Customer && portion.Movement == shipment.Address);

    /// <summary>Takes springs out of the ledger, from these portions in turn, as far as they go.</summary>
    public List<Portion> Take(IEnumerable<Portion> inOrder, int springs)
    {
        var taken = new List<Portion>();
        foreach (var portion in inOrder.ToList())
        {
            var count = Math.Min(portion.Count, springs - taken.Springs());
            if (count <= 0)
            {
                break;
            }

            var index = portions.FindIndex(known => ReferenceEquals(known, portion));
            portions.RemoveAt(index);
            if (count < portion.Count)
            {
                portions.Insert(index, portion.Part(portion.Count - count));
            }

            taken.Add(portion.Part(count));
        }

        return taken;
    }

    /// <summary>The same for an entry that changes the lot's count, which must find all its springs.</summary>
    public List<Portion> TakeAll(IEnumerable<Portion> inOrder, int springs, Stamp entry)
    {
        var taken = Take(inOrder, springs);
        if (taken.Springs() < springs)
        {
            Shortfalls.Add(new(entry, springs, taken.Springs()));
        }

        return taken;
    }

    public void Put(IEnumerable<Portion> arriving)
    {
        foreach (var portion in arriving)
        {
            var index = portions.FindIndex(portion.MixesWith);
            if (index < 0)
            {
                portions.Add(portion);
            }
            else
            {
                portions[index] = portions[index].MixedWith(portion);
            }
        }
    }

    public void Change(IEnumerable<Portion> chosen, Func<Portion, Portion> change) =>
        Put(Take(chosen, int.MaxValue).Select(change));

    /// <summary>Notes that a failure calls for a report on these portions.</summary>
    public void Doubt(IEnumerable<Portion> chosen, Failure failure)
    {
        Note(failure);
        Change(chosen, portion => portion.WithFailure(failure.Source));
    }

    /// <summary>
    /// Adds a failure to the ledger. If the same failed calibration or check has reached other entries already, their
    /// findings are joined, so that a lot gets one report for it.
    /// </summary>
    public void Note(Failure failure) =>
        Failures[failure.Source] = Failures.TryGetValue(failure.Source, out var known)
            ? known with
            {
                Report = known.Report.JoinedWith(failure.Report),
            }
            : failure;
}
