using Marten;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tracing;

/// <summary>Reads the trace of a record, upstream and downstream.</summary>
public sealed class TraceQueries(IQuerySession session, CancellationToken cancellation)
{
    /// <summary>Null if there is no such record. A report's trace is that of its lot, or else of its part.</summary>
    /// <param name="shipment">For a lot, the version of the one shipment to be traced.</param>
    public async Task<Trace?> OfAsync(RecordKind kind, string number, int? shipment) =>
        await OfRecordAsync(kind, number, shipment) is { } trace
            ? await TracedComplaints.AddAsync(session, trace, cancellation)
            : null;

    private async Task<Trace?> OfRecordAsync(RecordKind kind, string number, int? shipment) =>
        kind switch
        {
            RecordKind.Lot => await OfLotAsync(number, shipment),
            _ when shipment is not null => null,
            RecordKind.Part => await OfPartAsync(Part.IdOf(number)),
            RecordKind.Report => await OfReportAsync(number),
            RecordKind.WireLot => await OfSourceAsync<WireLot>(Touch.KeyOfWireLot(number)),
            RecordKind.Gauge => await OfSourceAsync<Gauge>(Touch.KeyOfGauge(number)),
            RecordKind.EquipmentItem => await OfSourceAsync<EquipmentItem>(Touch.KeyOfMachine(number)),
            _ => await OfChargeAsync(Touch.KeyOfCharge(number)),
        };

    private static IEnumerable<(Lot Lot, SpringsShipped Shipment)> ShipmentsOf(IEnumerable<Lot> lots) =>
        lots.SelectMany(lot => lot.Shipments ?? [], (lot, shipment) => (lot, shipment));

    private static IEnumerable<string> WiresOf(IEnumerable<Lot> lots) =>
        lots.SelectMany(lot => lot.WireLots).Select(Touch.KeyOfWireLot);

    private async Task<Trace?> OfLotAsync(string number, int? version)
    {
        if (await session.LoadAsync<Lot>(Lot.IdOf(number), cancellation) is not { } lot)
        {
            return null;
        }

        if (version is not null)
        {
            return lot.ShipmentAt(version.Value) is { } shipment ? await OfShipmentAsync(lot, shipment) : null;
        }

        var kin = new LotKin(session, lot, cancellation);
        await kin.FollowUpstreamAsync(until: DateTimeOffset.MaxValue);
        await kin.FollowDownstreamAsync();
        var lots = kin.Found.Lots;
        var builder = new TraceBuilder(session, kin.Found, lot.Id, cancellation);
        await builder.AddSourcesAsync([TraceSources.CardOf(lot), .. lot.Touched], [.. lots.Where(kin.IsUpstream)]);
        var downstream = lots.Where(one => kin.HadReached(one, DateTimeOffset.MaxValue));
        await builder.AddReportsAsync([.. downstream.SelectMany(one => one.Reports), .. lot.Inherited?.Reports ?? []]);
        builder.AddShipments(ShipmentsOf(lots).Where(one => kin.HadReached(one.Lot, one.Shipment.Stamp.At)));
        return builder.Trace;
    }

    private async Task<Trace> OfShipmentAsync(Lot lot, SpringsShipped shipment)
    {
        var shipped = (await session.EvidenceOfAsync(lot, cancellation)).Shipments;
        var evidence = shipped.First(one => one.Shipment.Stamp == shipment.Stamp).Evidence;
        var kin = new LotKin(session, lot, cancellation);
        await kin.FollowUpstreamAsync(until: shipment.Stamp.At);
        var builder = new TraceBuilder(session, kin.Found, shipment.Stamp.Address, cancellation);
        await builder.AddSourcesAsync([TraceSources.CardOf(lot), .. ReachedShipments.KeysOf(evidence)], kin.Found.Lots);
        var doubts = (lot.Doubts ?? []).Where(doubt => doubt.Covers(shipment));
        await builder.AddReportsAsync(
            evidence.Reports.Concat(doubts.Select(one => one.Raised.Report).OfType<string>())
        );
        builder.AddShipments([(lot, shipment)]);
        return builder.Trace;
    }

    private async Task<Trace?> OfReportAsync(string number) =>
        await session.LoadAsync<Nonconformance>(Nonconformance.IdOf(number), cancellation) switch
        {
            null => null,
            { Lot: { } lot } => await OfLotAsync(lot, version: null),
            var report => await OfPartAsync(report.PartId),
        };

    private async Task<Trace?> OfPartAsync(string id)
    {
        if (await session.LoadAsync<Part>(id, cancellation) is not { } part)
        {
            return null;
        }

        var traced = await TracedLots.LatestOfAsync(session, part, cancellation);
        var builder = new TraceBuilder(session, traced, start: null, cancellation);
        await builder.AddSourcesAsync(
            [.. WiresOf(traced.Lots), .. traced.Lots.Select(TraceSources.CardOf)],
            traced.Lots
        );
        await builder.AddReportsAsync(traced.Lots.SelectMany(lot => lot.Reports));
        builder.AddShipments(ShipmentsOf(traced.Lots));
        return builder.Trace;
    }

    // A machine that only lots name has no record.
    private async Task<Trace?> OfSourceAsync<TRecord>(string key)
        where TRecord : class
    {
        var traced = await TracedLots.TouchedByAsync(session, key, cancellation);
        var isKnown =
            traced.Lots is not []
            || await session.CheckExistsAsync<TRecord>(Touch.StreamThatCanFail(key)!, cancellation);
        return isKnown ? (await DownstreamOfAsync(key, traced, alongside: [])).Trace : null;
    }

    private async Task<Trace?> OfChargeAsync(string key)
    {
        if (await session.ChargeByKeyAsync(key, cancellation) is null)
        {
            return null;
        }

        var traced = await TracedLots.TouchedByAsync(session, key, cancellation);
        var builder = await DownstreamOfAsync(key, traced, alongside: WiresOf(traced.Lots));
        await builder.AddFurnaceAsync(key);
        return builder.Trace;
    }

    /// <param name="alongside">The keys of further sources of the lots that are to be shown.</param>
    private async Task<TraceBuilder> DownstreamOfAsync(string key, TracedLots traced, IEnumerable<string> alongside)
    {
        var builder = new TraceBuilder(session, traced, key, cancellation);
        await builder.AddSourcesAsync([key, .. alongside], traced.Lots);
        await builder.AddReportsAsync(traced.Lots.SelectMany(lot => lot.Reports));
        var reached = await session.ShipmentsThatMetAsync(key, traced.Lots, cancellation);
        builder.AddShipments(reached);
        var others = ShipmentsOf(traced.Lots).Count() - reached.Count;
        builder.Omit(
            others,
            Translate($"Shipments of these lots whose springs are not affected, and which are not shown: {others}.")
        );
        return builder;
    }
}
