using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Quality.Recall;

/// <summary>Where a recall starts: a wire lot, a gauge, a machine or a furnace charge.</summary>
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
    /// <summary>Among the keys of a lot that has shipments, with that of its card.</summary>
    internal const string Shipped = "shipped";

    /// <summary>Among the keys of a lot whose shipped springs await a decision.</summary>
    internal const string Doubted = "doubted";

    /// <summary>No lot has this key. It reaches the lots of every permit that names a customer.</summary>
    internal const string CustomersPermits = "permits-of-customers";

    public static IQueryable<T> TouchedBy<T>(this IQueryable<T> all, string key)
        where T : ITouched => all.Where(item => item.MatchesSql("d.touched @> array[?]::varchar[]", key));

    public static string KeyOfCharge(string number) => $"charge/{Identifier.Fold(number)}";

    internal static string KeyOfWireLot(string number) => $"wire/{Identifier.Fold(number)}";

    internal static string KeyOfMachine(string model) => $"machine/{Identifier.Fold(model)}";

    internal static string KeyOfGauge(string number) => $"gauge/{Identifier.Fold(number)}";

    internal static string KeyOfPermit(string number) => $"permit/{Identifier.Fold(number)}";

    internal static bool IsPermit(string key) => key.StartsWith(KeyOfPermit(""), StringComparison.Ordinal);

    internal static bool IsGauge(string key) => key.StartsWith(KeyOfGauge(""), StringComparison.Ordinal);

    /// <summary>Whether the key is that of a wire lot, a machine or a charge.</summary>
    internal static bool IsOfMaking(string key) => key.Split('/')[0] is "wire" or "machine" or "charge";

    /// <summary>
    /// The stream of the wire lot, gauge or piece of equipment that a key stands for; otherwise null.
    /// </summary>
    internal static string? StreamThatCanFail(string key) =>
        key.Split('/', 2) switch
        {
            ["wire" or "gauge", _] => key,
            ["machine", var name] => $"equipment/{name}",
            _ => null,
        };

    internal static string[] Keys(string? wireLot, string? machine, IEnumerable<Reading> readings)
    {
        List<string> keys = [];
        if (wireLot is not null)
        {
            keys.Add(KeyOfWireLot(wireLot));
        }

        if (machine is not null)
        {
            keys.Add(KeyOfMachine(machine));
        }

        return [.. keys, .. KeysOfGauges(readings.Select(reading => reading.Gauge))];
    }

    /// <param name="numbers">Null where no gauge was named.</param>
    internal static string[] KeysOfGauges(IEnumerable<string?> numbers) =>
        [.. numbers.OfType<string>().Select(KeyOfGauge).Distinct()];
}
