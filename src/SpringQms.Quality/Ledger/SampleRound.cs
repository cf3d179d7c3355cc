using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Ledger;

/// <summary>
/// The sample of one requirement that speaks for some springs as they are now. An operation that can change the
/// characteristic begins a new one, and so do rework and sorting.
/// </summary>
internal sealed record SampleRound
{
    public static SampleRound Empty { get; } = new();

    /// <summary>Each observation, with the sample that the plan asked of the lot in which it was made.</summary>
    public SmallSet<(Observation Found, PlannedSample? Planned)> Taken { get; init; } =
        SmallSet<(Observation, PlannedSample?)>.Empty;

    public Moment Since { get; init; }

    /// <summary>Whether a failure, rework or a return began it.</summary>
    public bool IsRepeated { get; init; }

    /// <summary>The most springs that one inspection checked in an earlier round.</summary>
    public int LargestEarlier { get; init; }

    /// <summary>The readings that no longer count because an operation followed them.</summary>
    public int Lapsed { get; init; }

    /// <summary>The report that accepted the springs as they are, and when it found them so.</summary>
    public (string Report, Moment HeldAt)? Concession { get; init; }

    /// <summary>The document by which the springs passed this stage before the plant kept its records here.</summary>
    public string? EarlierPaper { get; init; }

    public IEnumerable<Observation> Observations => Taken.Select(taken => taken.Found);

    public IEnumerable<Observation> Valid => Observations.Where(found => found.Counts);

    public int Checked => Valid.SpringsChecked();

    public int Failed => Observations.Sum(found => found.Failed);

    /// <summary>All the observations of several rounds, each once.</summary>
    public static SampleRound Together(IEnumerable<SampleRound> rounds) =>
        new() { Taken = Empty.Taken.With(rounds.SelectMany(round => round.Taken)) };

    /// <summary>
    /// A sample that is complete, or has found a failure, is judged by the plan of the lot in which it was taken. Any
    /// other has to meet the plan of the lot in which its springs are now.
    /// </summary>
    public PlannedSample? JudgedBy(PlannedSample? present)
    {
        var decided =
            from taken in Taken
            group taken.Found by taken.Planned into sample
            let isComplete = sample.Where(found => found.Counts).SpringsChecked() >= sample.Key?.Size
            where isComplete || sample.Any(found => found.Failed > 0)
            select sample.Key;
        return decided.FirstOrDefault(present);
    }

    public bool ProvesLessThan(SampleRound other) =>
        Checked < other.Checked || (Concession is null && other.Concession is not null);

    /// <summary>After an operation that can change the characteristic.</summary>
    public SampleRound Lapse(Moment at)
    {
        if (Taken.Count == 0 && Concession is null && EarlierPaper is null)
        {
            return this;
        }

        return BegunAt(at) with
        {
            Lapsed = Lapsed + Checked,
        };
    }

    /// <summary>After the decision to rework or to sort. Readings that were taken since then still count.</summary>
    public SampleRound Repeat(Moment decidedAt) => BegunAt(decidedAt) with { IsRepeated = true };

    /// <summary>A concession speaks of the springs as its report found them, not as they were made later.</summary>
    public SampleRound Concede(string report, Moment heldAt) =>
        heldAt > Since ? this with { Concession = (report, heldAt) } : this;

    private SampleRound BegunAt(Moment start)
    {
        var earlier = Observations.Where(found => found.At <= start).Select(found => found.Checked);
        return this with
        {
            Taken = Taken.Without(taken => taken.Found.At <= start),
            Since = start > Since ? start : Since,
            LargestEarlier = earlier.Append(LargestEarlier).Max(),
            Concession = Concession?.HeldAt > start ? Concession : null,
            EarlierPaper = null,
        };
    }
}
