using SpringQms.Calculations.Results;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Lots;

/// <summary>Values that are outside the drawing's limits, and that a deviation permit allowed.</summary>
/// <param name="Permit">The permit's number.</param>
/// <param name="Findings">
/// Each value against the drawing's limits. For a count, the values are the permit's limits, which it was made against.
/// </param>
public sealed record PermitUse(string Permit, IReadOnlyList<Check> Findings);

/// <summary>A lot's stock was put under a permit that came after its readings.</summary>
/// <param name="Use">The permit, and the readings that it allows.</param>
/// <param name="Report">The report that those readings had raised; null if an earlier permit had allowed them.</param>
[StoredAs("PermitApplied")]
public sealed record PermitApplied(PermitUse Use, string? Report) : LotEntry;

/// <summary>A shipment was counted against a permit.</summary>
/// <param name="Permit">The permit's number.</param>
/// <param name="ShipmentVersion">The shipment's version.</param>
/// <param name="Quantity">The springs of it that count from then on: those that have not come back.</param>
/// <param name="IsRecount">Whether something other than the shipment itself led to this count.</param>
[StoredAs("PermitDrawnOn")]
public sealed record PermitDrawnOn(string Permit, int ShipmentVersion, int Quantity, bool IsRecount)
    : LotEntry,
        IReachesLots
{
    // A recount may take later shipments of other lots beyond the permit's quantity, or back within it.
    string? IReachesLots.TraceKey => IsRecount ? Touch.KeyOfPermit(Permit) : null;
}
