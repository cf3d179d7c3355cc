namespace SpringQms.Quality.Ledger;

/// <summary>Which springs of a lot an operation was done on, where its record says only how many.</summary>
internal static class OperationQueue
{
    /// <summary>From the likeliest to the least likely.</summary>
    public enum Turn
    {
        Waiting,
        ToBeDoneAgain,
        WaitingButSetAside,
        NotYetDue,
        Returned,
        Past,
        AtSubcontractor,
    }

    public static Turn TurnOf(Portion portion, int operation) =>
        portion.Progress switch
        {
            _ when portion.Custody == Custody.Subcontractor => Turn.AtSubcontractor,
            var progress when progress.HasFlawAt(operation) => Turn.ToBeDoneAgain,
            var progress when progress.Next < operation => Turn.NotYetDue,
            var progress when progress.Next > operation => portion.Custody == Custody.Plant ? Turn.Past : Turn.Returned,
            { IsFlawed: true } => Turn.WaitingButSetAside,
            _ => Turn.Waiting,
        };

    public static IEnumerable<Portion> For(int operation, IEnumerable<Portion> stock) =>
        stock.OrderBy(portion => TurnOf(portion, operation)).ThenByDescending(portion => portion.Progress.Next);

    /// <summary>The springs whose turn is first. An operation that names no quantity is done on those.</summary>
    public static int FirstInTurn(int operation, IEnumerable<Portion> stock) =>
        stock.GroupBy(portion => TurnOf(portion, operation)).MinBy(turn => turn.Key)?.Springs() ?? 0;

    /// <summary>
    /// Springs that go through an operation together are mixed. Whether an earlier operation was done shows on a
    /// spring, but whether it was done well does not. So a failure of some becomes a failure of all.
    /// </summary>
    public static IEnumerable<Portion> Mixed(List<Portion> taken, int operation)
    {
        var failed = taken
            .SelectMany(portion => portion.Progress.Flaws)
            .Where(flaw => flaw.Failure is not null && flaw.Operation < operation)
            .ToList();
        if (failed is [])
        {
            return taken;
        }

        var pedigree = taken.Select(portion => portion.Pedigree).Aggregate((some, other) => some.MixedWith(other));
        return from portion in taken
            let passed = failed.Where(flaw => flaw.Operation < portion.Progress.Next)
            select portion with
            {
                Progress = portion.Progress.With(passed),
                Pedigree = pedigree,
            };
    }
}
