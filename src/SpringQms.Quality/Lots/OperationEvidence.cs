using SpringQms.Quality.Ledger;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Lots;

/// <summary>How many springs of a lot have had one operation of its route.</summary>
/// <param name="Operation">The operation.</param>
/// <param name="Needed">The springs in stock, or those of the shipment.</param>
/// <param name="Done">Those that have had it in its order and within its limits, or a concession on it.</param>
/// <param name="Concession">The latest report by which a second person accepted springs without it.</param>
public sealed record OperationEvidence(RouteOperation Operation, int Needed, int Done, string? Concession)
{
    /// <summary>How many springs must still have it.</summary>
    public int Remaining => Math.Max(0, Needed - Done);

    /// <summary>How many springs a record of it is taken to be of, unless it says otherwise.</summary>
    public int NextQuantity { get; init; }

    /// <summary>Why springs that have been through it do not count as done.</summary>
    public IReadOnlyList<Text> Failures { get; init; } = [];

    /// <summary>The earlier document by which springs had it, in a lot that was carried over.</summary>
    public string? EarlierPaper { get; init; }

    internal static OperationEvidence Of(RouteOperation operation, IReadOnlyList<Portion> portions, LotHistory history)
    {
        var number = operation.Number;
        var done = portions.Where(portion => !portion.Progress.Lacks(number));
        var waivers = portions.SelectMany(portion => portion.Pedigree.Waivers).Where(one => one.Operation == number);
        var failures =
            from portion in portions
            from flaw in portion.Progress.Flaws
            where flaw.Operation == number && flaw.Failure is not null
            select history.Ledger.Failures[flaw.Failure!].Summary;
        return new(operation, portions.Springs(), done.Springs(), waivers.Select(one => one.Report).LastOrDefault())
        {
            NextQuantity = OperationQueue.FirstInTurn(number, portions),
            Failures = [.. failures.Distinct()],
            EarlierPaper = portions
                .SelectMany(portion => portion.Pedigree.EarlierWork)
                .FirstOrDefault(statement => statement.Work.Includes(number))
                ?.Work.Paper,
        };
    }
}
