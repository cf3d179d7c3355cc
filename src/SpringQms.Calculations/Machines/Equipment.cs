using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Machines;

/// <summary>The machines of RTM 10.6.</summary>
internal static class Equipment
{
    private const string TesterSource = "RTM table 10.6.2";

    private static readonly Coiler[] AllCoilers = Table.Read("coilers.tsv", cells => new Coiler(
        new(cells[0], $"RTM table {cells[1]}"),
        cells[2].Split(','),
        new(Table.Number(cells[3]), Table.Number(cells[4])),
        Limits.AtMost(Table.Number(cells[5])),
        new(null, Table.Optional(cells[6]))
    )
    {
        TopOutput = Table.Optional(cells[7]),
        TopFeed = Table.Optional(cells[8]),
    });

    private static readonly (string Model, double MaxKgf)[] AllForceTesters =
    [
        ("SF201", 20),
        ("SF202", 200),
        ("UTC-100F", 10000),
    ];

    public static Machine TorsionTester { get; } = new("ТО14ЭЛ", TesterSource);

    public static IEnumerable<Machine> Coilers(
        IEnumerable<PlantMachine> plantMachines,
        IReadOnlyList<string> kinds,
        double wire,
        double outerDiameter,
        double wireLength
    ) =>
        plantMachines
            .Select(machine => machine.Read(new([], "")))
            .OfType<Coiler>()
            .Concat(AllCoilers)
            .Where(coiler => coiler.Takes(kinds, wire, outerDiameter) && coiler.Feed.Contains(wireLength))
            .Select(coiler => coiler.Machine);

    public static Coiler? Find(string model, IReadOnlyList<string> kinds) =>
        Array.Find(AllCoilers, coiler =>
            Identifier.Fold(coiler.Machine.Model) == Identifier.Fold(model) && coiler.Kinds.Any(kinds.Contains)
        );

    public static IEnumerable<Machine> ForceTesters(double kgf) =>
        AllForceTesters
            .Where(tester => Limits.AtMost(tester.MaxKgf).Contains(kgf))
            .Select(tester => new Machine(tester.Model, TesterSource));
}
