using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Recall;

/// <summary>Where a recall starts: a wire lot, a gauge or a machine.</summary>
public interface ITraceable
{
    string Id { get; }
}

/// <summary>A read model that a recall can find.</summary>
public interface ITouched
{
    /// <summary>The stream keys of the wire lots, machines and gauges that went into it.</summary>
    string[] Touched { get; }
}

public static class Touch
{
    public static IQueryable<T> TouchedBy<T>(this IQueryable<T> all, string key)
        where T : ITouched => all.Where(item => item.MatchesSql("d.touched @> array[?]::varchar[]", key));

    internal static string[] Keys(string? wireLot, string? machine, IEnumerable<Reading> readings) =>
        [
            .. wireLot is null ? [] : new[] { WireLot.IdOf(wireLot) },
            .. machine is null ? [] : new[] { CatalogueItem.IdOfMachine(machine) },
            .. readings.Select(reading => reading.Gauge).OfType<string>().Select(Gauge.IdOf).Distinct(),
        ];
}
