using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Lots;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Recall;

/// <summary>The wire lots and machines that a form offers. A mistyped one would hide a lot from a recall.</summary>
public sealed record KnownNames(IReadOnlyList<string> WireLots, IReadOnlyList<string> Machines)
{
    private const int Latest = 200;
    private const string NewestFirst = "d.mt_last_modified desc";

    public static async Task<KnownNames> LatestAsync(IQuerySession session, CancellationToken cancellation)
    {
        var wires = await session
            .Query<WireLot>()
            .OrderBySql(NewestFirst)
            .Take(Latest)
            .Select(wire => wire.Number)
            .ToListAsync(cancellation);
        var ofLots = await session
            .Query<Lot>()
            .OrderBySql(NewestFirst)
            .Take(Latest)
            .Select(lot => new NamedMachine(lot.Opening.Machine, lot.Amendment!.Machine))
            .ToListAsync(cancellation);
        var library = await session.LibraryAsync(cancellation);
        var machines = ofLots
            .Select(named => named.Amended ?? named.Opened)
            .Concat(library.Machines.Select(machine => machine.Model));
        return new(wires, [.. machines.OfType<string>().DistinctBy(Identifier.Fold)]);
    }

    public static Task<bool> HasWireLotAsync(IQuerySession session, string number, CancellationToken cancellation) =>
        session.CheckExistsAsync<WireLot>(WireLot.IdOf(number), cancellation);

    public async Task<bool> HasMachineAsync(IQuerySession session, string name, CancellationToken cancellation)
    {
        var key = Touch.KeyOfMachine(name);
        return Machines.Any(known => Touch.KeyOfMachine(known) == key)
            || (await session.PartsTouchedAsync(key, new(Size: 1), cancellation)).Items.Count > 0;
    }

    private sealed record NamedMachine(string? Opened, string? Amended);
}
