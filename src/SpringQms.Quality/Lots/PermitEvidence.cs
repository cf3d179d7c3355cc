using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>Which permits the springs of a lot rest on, and what its shipments have drawn on them.</summary>
internal sealed class PermitEvidence(LotHistory history)
{
    private readonly Lot lot = history.Lot;

    /// <summary>Values that a permit no longer allows are not among these: they have become a failure.</summary>
    public IEnumerable<Reliance> StandingIn(IEnumerable<Portion> portions) =>
        portions
            .SelectMany(portion => portion.Pedigree.Permits)
            .Where(reliance => history.Sources.PermitOf(reliance.Permit).LostAt(reliance.Finding, lot) is null);

    public IEnumerable<PermitStanding> Of(IEnumerable<Portion> portions) =>
        StandingIn(portions).Select(reliance => reliance.Permit).Distinct().Select(StandingOf);

    public PermitStanding StandingOf(string permit) =>
        history.Sources.StandingOf(permit, history.Family.Select(stream => stream.Lot));

    /// <summary>A count of a shipment that the lot's history lacks, or has wrong; null if all are right.</summary>
    public PermitDrawnOn? NextDraw(Stamp cause)
    {
        var drawn = (lot.PermitDraws ?? []).ToDictionary(
            draw => (draw.Permit, draw.ShipmentVersion),
            draw => draw.Quantity
        );
        var due = (
            from shipment in lot.Shipments ?? []
            let portions = history.Ledger.ShippedBy(shipment.Stamp)
            from permit in portions.SelectMany(one => one.Pedigree.Permits).Select(one => one.Permit).Distinct()
            let key = (Permit: permit, ShipmentVersion: shipment.Stamp.Version)

            // Springs that left under a permit go on counting against it, even if it is narrowed afterwards.
            where drawn.ContainsKey(key) || StandingIn(portions).Any(reliance => reliance.Permit == permit)
            select (key, shipment.Quantity - lot.ReturnedOf(shipment))
        ).ToDictionary();
        var wrong =
            from key in due.Keys.Union(drawn.Keys)
            let springs = due.GetValueOrDefault(key)
            where springs != drawn.GetValueOrDefault(key)
            let isRecount = (cause.Stream, cause.Version) != (lot.Id, key.ShipmentVersion)
            select new PermitDrawnOn(key.Permit, key.ShipmentVersion, springs, isRecount);
        return wrong.FirstOrDefault();
    }
}
