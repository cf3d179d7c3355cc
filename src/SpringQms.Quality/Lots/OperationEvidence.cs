using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Lots;

/// <summary>How many springs of a lot have had one operation of its route.</summary>
/// <param name="Operation">The operation.</param>
/// <param name="Needed">The springs in the lot.</param>
/// <param name="Done">Those that have had it within its limits, or a concession on it.</param>
/// <param name="Concession">The latest report by which a second person accepted springs without it.</param>
public sealed record OperationEvidence(RouteOperation Operation, int Needed, int Done, string? Concession)
{
    /// <summary>How many springs must still have it.</summary>
    public int Remaining => Math.Max(0, Needed - Done);

    internal static IEnumerable<OperationEvidence> In(LotHistory history) =>
        from operation in history.Lot.Opening.Route?.Operations ?? []
        where operation.IsRecorded
        select Of(operation, history);

    /// <summary>
    /// The springs of a record outside its limits do not count as done, even if the record is withdrawn. They count
    /// again after a passing record or a concession, or they leave as scrap. Narrowing the report changes nothing here.
    /// </summary>
    private static OperationEvidence Of(RouteOperation operation, LotHistory history)
    {
        var standing = history.Lot.Operations?.Select(record => record.Stamp.Version).ToHashSet() ?? [];
        var springs = history.Lot.Opening.Quantity;
        var done = 0;
        string? concession = null;
        foreach (var entry in history.Entries)
        {
            if (entry is OperationRecorded record && record.Operation == operation.Number)
            {
                if (record.Findings is [])
                {
                    done += standing.Contains(record.Stamp.Version) ? record.Quantity : 0;
                }
                else if (!IsMisrecorded(record, history))
                {
                    done = Math.Min(done, springs - record.Quantity);
                }
            }
            else if (entry is HoldLifted lifted)
            {
                springs -= lifted.Removed;
                var conceded = Conceded(operation, lifted, history);
                done += conceded;
                concession = conceded > 0 ? lifted.Report : concession;
            }

            done = Math.Max(0, Math.Min(done, springs));
        }

        return new(operation, history.Lot.Quantity, Math.Min(done, history.Lot.Quantity), concession);
    }

    private static bool IsMisrecorded(OperationRecorded record, LotHistory history) =>
        history.Settlements.Any(settled =>
            settled.Cause?.Stamp == record.Stamp
            && settled.Report.Springs(Decision.RecordingError)
                >= Math.Min(record.Quantity, history.Stock[settled.LiftedAt])
        );

    private static int Conceded(RouteOperation operation, HoldLifted lifted, LotHistory history)
    {
        var settled = history.Settlements.First(one => one.LiftedAt == lifted.Stamp.Version);
        var concerned = settled.Cause switch
        {
            OperationRecorded record when record.Operation == operation.Number => record.Quantity,
            OperationsSkipped skipped when skipped.Operations.Contains(operation.Number) => int.MaxValue,
            _ => 0,
        };
        return Math.Min(concerned, settled.Report.Conceded);
    }
}
