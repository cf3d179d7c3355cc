namespace SpringQms.Calculations.Sampling;

/// <summary>Tables I and II of MIL-STD-105E.</summary>
internal static class SamplingTables
{
    private static readonly (double SmallestLot, string Letters)[] Lots = Table.Read("code-letters.tsv", cells =>
        (Table.Number(cells[0]), cells[1])
    );

    // The first row holds the AQLs. Each other begins with its severity and its code letter.
    private static readonly string[][] Plans = Table.Read("single-plans.tsv", cells => cells);

    private static readonly int[] Sizes = [2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000];

    public static double[] Aqls { get; } = Array.ConvertAll(Plans[0][2..], Table.Number);

    public static string CodeLetter(int lotSize, InspectionLevel level)
    {
        var row = Lots.LastOrDefault(range => range.SmallestLot <= lotSize, Lots[0]);
        return $"{row.Letters[(int)level]}";
    }

    public static int SizeOf(string letter) => Sizes["ABCDEFGHJKLMNPQR".IndexOf(letter, StringComparison.Ordinal)];

    public static (int Size, int Accept, int Reject) Plan(InspectionSeverity severity, string letter, double aql)
    {
        var row = Plans.First(cells => cells[0] == severity.ToString() && cells[1] == letter);
        var numbers = Array.ConvertAll(row[2 + Array.IndexOf(Aqls, aql)].Split('/'), cell => (int)Table.Number(cell));
        return (numbers[0], numbers[1], numbers[2]);
    }
}
