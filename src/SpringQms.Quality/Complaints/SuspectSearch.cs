using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>Finds the lots that share wire, a charge or a machine with those complained of.</summary>
public sealed class SuspectSearch(IQuerySession session, ComplaintFile file, CancellationToken cancellation)
{
    private const int MostOfSource = 100;
    private const int MostDays = 365;

    private readonly ComplaintReader reader = new(session, isFromEvents: false, cancellation);
    private readonly List<(Lot Lot, SharedSource Source)> found = [];
    private readonly List<SharedSource> cutShort = [];

    private Complaint Complaint => file.Complaint;

    private bool IsOfCustomer => Complaint.Kind == PartnerKind.Customer;

    /// <param name="days">A machine's lots count if they were opened within so many days of one complained of.</param>
    public async Task<ContainmentProposal> ProposeAsync(int days)
    {
        var makers = await WithRelativesAsync(file.OwnLots, lot => lot.Parents);
        var margin = TimeSpan.FromDays(Math.Clamp(days, 0, MostDays));
        foreach (var (key, source) in SourcesOf(makers))
        {
            var lots =
                source.Link == SuspectLink.Machine
                    ? await AroundAsync(key, makers, margin)
                    : await TracedRows.Lots(key).PageAsync<Lot>(session, new(MostOfSource), cancellation);
            Add(lots, source);
        }

        found.AddRange(file.OwnLots.Select(lot => (lot, new SharedSource(SuspectLink.Named, Complaint.Number))));
        if (Complaint.Details is { Lots: [], PartNumber: { } part })
        {
            var inStock = new LotFilter([LotStatus.Open, LotStatus.Held, LotStatus.Released], part);
            Add(await session.LotsAsync(inStock, new(MostOfSource), cancellation), new(SuspectLink.Part, part));
        }

        return new(Suspects(), await WiresAsync(), cutShort);
    }

    private void Add(Page<Lot> lots, SharedSource source)
    {
        found.AddRange(lots.Items.Select(lot => (lot, source)));
        cutShort.AddRange(lots.HasMore ? [source] : []);
    }

    private List<SuspectLot> Suspects() =>
        [
            .. from one in found
            where LotChangeRule.Allows(one.Lot) && Complaint.Holds.All(hold => hold.Lot != one.Lot.Number)
            group one by one.Lot.Id into same
            let shares = same.Select(one => one.Source).OrderBy(source => source.Link).ToList()
            orderby shares[0].Link, shares.Count descending, same.Key
            select new SuspectLot(same.First().Lot, shares),
        ];

    /// <param name="makers">The lots complained of, and those that they have springs from.</param>
    private IEnumerable<(string Key, SharedSource Source)> SourcesOf(List<Lot> makers)
    {
        var records = makers.SelectMany(lot => lot.Operations ?? []).ToList();
        var machines = makers.Select(lot => lot.Machine).Concat(records.Select(record => record.Equipment));
        var charges = records.Select(record => record.Charge).OfType<string>();
        IEnumerable<(string Key, SharedSource Source)> all =
        [
            .. from wire in file.OwnLots.SelectMany(lot => lot.WireLots)
            select (Touch.KeyOfWireLot(wire), new SharedSource(SuspectLink.Wire, wire)),
            .. charges.Select(charge => (Touch.KeyOfCharge(charge), new SharedSource(SuspectLink.Charge, charge))),
            .. from machine in machines.OfType<string>()
            select (Touch.KeyOfMachine(machine), new SharedSource(SuspectLink.Machine, machine)),
        ];
        return all.DistinctBy(one => one.Key)
            .Where(one => file.OwnLots.Any(lot => lot.Touched.Contains(one.Key)))
            .Where(one => IsOfCustomer || file.Partners.AreOne(one.Source.Name, Complaint.Details.Partner));
    }

    // A lot that was split off or merged later has the machine's springs too, whenever it was opened.
    private async Task<Page<Lot>> AroundAsync(string key, List<Lot> makers, TimeSpan margin)
    {
        var opened = makers.Where(lot => lot.Touched.Contains(key)).Select(lot => lot.Opening.Stamp.At).ToList();
        var near = await session
            .Query<Lot>()
            .TouchedBy(key)
            .Within(LotQueries.OpenedAt, opened.Min() - margin, opened.Max() + margin)
            .Take(MostOfSource + 1)
            .ToListAsync(cancellation);
        var all = await WithRelativesAsync(near, lot => lot.Children);
        return new([.. all.Where(lot => lot.Touched.Contains(key))], near.Count > MostOfSource, Total: null);
    }

    private async Task<List<Lot>> WithRelativesAsync(IReadOnlyList<Lot> start, Func<Lot, IEnumerable<string>> relatives)
    {
        List<Lot> all = [];
        var next = start;
        while (next is not [])
        {
            all.AddRange(next);
            next = await reader.LoadAsync<Lot>(
                next.SelectMany(relatives).Select(Lot.IdOf).Except(all.Select(lot => lot.Id))
            );
        }

        return all;
    }

    private async Task<List<WireLot>> WiresAsync()
    {
        var numbers = IsOfCustomer ? file.OwnLots.SelectMany(lot => lot.WireLots) : Complaint.Details.WireLots;
        var own = await reader.LoadAsync<WireLot>(numbers.Select(WireLot.IdOf));
        List<WireLot> wires = [.. own];
        foreach (var heat in own.Select(wire => wire.Certificate?.Heat).OfType<string>().Distinct())
        {
            var ofHeat = session.Query<WireLot>().Where(wire => wire.Certificate!.Heat == heat);
            wires.AddRange(await ofHeat.OrderBy(wire => wire.Id).ToListAsync(cancellation));
        }

        return [.. wires.DistinctBy(wire => wire.Id).Where(wire => wire.Doubted is null)];
    }
}
