using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Lots;

/// <summary>The springs of one lot in a furnace charge.</summary>
/// <param name="Lot">The lot.</param>
/// <param name="Record">The record of its operation, as corrected.</param>
public sealed record ChargeLoad(Lot Lot, OperationRecorded Record)
{
    internal static IEnumerable<ChargeLoad> Of(Lot lot) =>
        from record in lot.Operations ?? []
        where record.Charge is not null
        select new ChargeLoad(lot, record);

    /// <summary>
    /// Some plants keep a charge's number from hardening through to tempering. Those are two heats, with values of
    /// their own, and so are two operations of one lot.
    /// </summary>
    internal bool IsSameHeatAs(Lot lot, RouteOperation operation)
    {
        var own = Lot.OperationOf(Record);
        var isHardening = own.Kind == OperationKind.Hardening;
        var isSameKind = isHardening == (operation.Kind == OperationKind.Hardening);
        return lot.Id == Lot.Id ? own.Number == operation.Number : isSameKind;
    }
}
