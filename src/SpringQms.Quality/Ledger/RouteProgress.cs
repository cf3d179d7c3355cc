namespace SpringQms.Quality.Ledger;

/// <summary>An operation that springs have gone past without having had it properly.</summary>
/// <param name="Failure">The source of the failure; null if the operation was left out.</param>
/// <param name="IsUnnoticed">
/// Whether only a later correction or entry shows that it was left out. Nobody kept such springs apart from the others.
/// </param>
internal readonly record struct Flaw(int Operation, string? Failure, bool IsUnnoticed = false);

/// <summary>How far along their route some springs are.</summary>
/// <param name="Next">The operation that they wait for, or <see cref="End"/>.</param>
/// <param name="Waived">The operations still ahead that a concession lets them go without.</param>
internal sealed record RouteProgress(int Next, SmallSet<Flaw> Flaws, SmallSet<int> Waived)
{
    public const int End = int.MaxValue;

    public bool IsFlawed => Flaws.Count > 0;

    /// <param name="route">The numbers of the operations that are recorded, in order.</param>
    public static RouteProgress AtStartOf(int[] route) =>
        new(route.FirstOrDefault(End), SmallSet<Flaw>.Empty, SmallSet<int>.Empty);

    public bool HasFlawAt(int operation) => Flaws.Any(flaw => flaw.Operation == operation);

    public bool Lacks(int operation) => HasFlawAt(operation) || (Next <= operation && !Waived.Contains(operation));

    /// <summary>The operations that these springs would go past if they had this one now.</summary>
    public IEnumerable<int> LeftOutBefore(int operation, int[] route) =>
        route.Where(earlier => earlier >= Next && earlier < operation && !Waived.Contains(earlier));

    /// <summary>Springs that are brought back to an operation need all the later ones again.</summary>
    public RouteProgress BroughtTo(int operation, int[] route, Func<int, bool> isUnnoticed)
    {
        var leftOut = LeftOutBefore(operation, route).Select(earlier => new Flaw(earlier, null, isUnnoticed(earlier)));
        var flaws = Flaws.Without(flaw => flaw.Operation >= operation).With(leftOut);
        return new(operation, flaws, Waived.Without(waived => waived <= operation));
    }

    /// <summary>Springs have had the operation, or a concession in its place.</summary>
    public RouteProgress Past(int operation, int[] route)
    {
        if (Next > operation)
        {
            return this with { Flaws = Flaws.Without(flaw => flaw.Operation == operation) };
        }

        var waived = Waived.With(operation);
        var next = route.FirstOrDefault(later => later >= Next && !waived.Contains(later), End);
        return new(next, Flaws, waived.Without(passed => passed < next));
    }

    public RouteProgress With(IEnumerable<Flaw> flaws) => this with { Flaws = Flaws.With(flaws) };

    /// <summary>Whether the shop takes these springs and the others to be equally far along.</summary>
    public bool LooksLike(RouteProgress other) => Next == other.Next && Noticed() == other.Noticed();

    /// <summary>Once it is reported that the operations were left out, the springs are kept apart.</summary>
    public RouteProgress Noticing(IReadOnlyList<int> operations) =>
        this with
        {
            Flaws = Flaws.Map(flaw => operations.Contains(flaw.Operation) ? flaw with { IsUnnoticed = false } : flaw),
        };

    private RouteProgress Noticed() => this with { Flaws = Flaws.Without(flaw => flaw.IsUnnoticed) };
}
