namespace SpringQms.Benchmarks.Plant;

/// <summary>
/// A plant that opens 10,000 lots a year, every twentieth on its first part. Records are named by their place.
/// </summary>
internal sealed record PlantSize(int Lots)
{
    public const int Gauges = 20;

    private const int LotsOfWire = 20;
    private const int LotsOfCharge = 4;
    private const int LotsInWork = 100;
    private const double LotsAYear = 10_000;

    public int Parts => Lots * 3 / 100;

    public int Wires => Lots / LotsOfWire;

    public static string PartNumber(int part) => $"240-P{Scatter(part)}";

    public static string LotNumber(int lot) => $"L-N{Scatter(lot)}";

    public static string WireNumber(int wire) => $"W-N{Scatter(wire)}";

    public static string GaugeNumber(int gauge) => $"G-N{Scatter(gauge % Gauges)}";

    public static string ChargeNumber(int lot) => $"G-S{Scatter(lot / LotsOfCharge)}";

    /// <summary>Half of every tenth lot is split off, and merged back.</summary>
    public static bool IsDivided(int lot) => lot % 10 == 3;

    public static int WireOf(int lot) => lot / LotsOfWire;

    public int PartOf(int lot) => lot % 20 == 0 ? 0 : 1 + (int)(lot * 7919L % (Parts - 1));

    public bool IsInWork(int lot) => lot >= Lots - LotsInWork;

    /// <summary>Every twenty-fifth lot fails, and is scrapped.</summary>
    public bool Fails(int lot) => lot % 25 == 10 && !IsInWork(lot);

    public TimeSpan AgeOf(int lot) => TimeSpan.FromSeconds(Math.Round((Lots - lot) / LotsAYear * 365 * 86_400));

    private static string Scatter(int place) => $"{place * 7_654_321L % 10_000_000:0000000}";
}
