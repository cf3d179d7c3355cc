namespace SpringQms.Quality.Lots;

/// <summary>What speaks for the springs of one shipment, by all that is known now.</summary>
/// <param name="Shipment">The shipment, as corrected.</param>
/// <param name="Release">The release that it left under.</param>
/// <param name="Standing">Whether anything has been found against it, and what was decided.</param>
/// <param name="Returned">The springs of it that have come back.</param>
/// <param name="Evidence">The samples, operations, wire and concessions of its springs.</param>
public sealed record ShipmentEvidence(
    SpringsShipped Shipment,
    LotReleased Release,
    ShipmentStanding Standing,
    int Returned,
    LotEvidence Evidence
)
{
    /// <summary>What the record does not prove of its springs; empty if it proves all.</summary>
    public IReadOnlyList<Text> Lacks => [.. LotReleaseRule.Unproven(Evidence).Select(fault => fault.Cause)];

    /// <summary>
    /// Whether its certificate stands: the record proves its springs, and no doubt about them remains.
    /// </summary>
    public bool IsCertified => Standing is ShipmentStanding.Clear or ShipmentStanding.Accepted && Lacks is [];

    internal static ShipmentEvidence Of(SpringsShipped shipment, LotHistory history) =>
        new(
            shipment,
            (LotReleased)history.Entries[shipment.ReleaseVersion - 1],
            history.Lot.StandingOf(shipment),
            history.Lot.ReturnedOf(shipment),
            LotEvidence.Of(history, history.Ledger.ShippedBy(shipment.Stamp))
        );
}
