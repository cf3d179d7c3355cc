namespace SpringQms.Quality.Ledger;

/// <summary>When a fact happened. Facts of the same millisecond are in the order in which they were entered.</summary>
internal readonly record struct Moment(DateTimeOffset At, int Version) : IComparable<Moment>
{
    public static bool operator <(Moment left, Moment right) => left.CompareTo(right) < 0;

    public static bool operator >(Moment left, Moment right) => left.CompareTo(right) > 0;

    public static bool operator <=(Moment left, Moment right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Moment left, Moment right) => left.CompareTo(right) >= 0;

    /// <param name="stated">When it is said to have happened. Nothing happens after it is entered.</param>
    public static Moment Of(Stamp entry, DateTimeOffset? stated = null) =>
        new(stated < entry.At ? stated.Value : entry.At, entry.Version);

    public int CompareTo(Moment other) => (At, Version).CompareTo((other.At, other.Version));
}
