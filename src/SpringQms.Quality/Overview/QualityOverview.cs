using SpringQms.Calculations.Results;
using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Overview;

/// <summary>How the lots that were opened in a period have fared.</summary>
/// <param name="Lots">How many were opened.</param>
/// <param name="Decided">Those that were released or scrapped, or have had a report.</param>
/// <param name="RightFirstTime">Those that were released, and have never had a report.</param>
/// <param name="Springs">The springs that were made in them, or are to be. A split makes none.</param>
/// <param name="Lost">The springs that were scrapped, or sent back to the supplier.</param>
public sealed record LotTally(int Lots, int Decided, int RightFirstTime, long Springs, long Lost)
{
    /// <summary>The share of the decided lots that were right the first time; null if none is decided.</summary>
    public double? FirstPassYield => Decided == 0 ? null : (double)RightFirstTime / Decided;

    /// <summary>The share of the springs that were lost; null without any.</summary>
    public double? ScrapRate => Springs == 0 ? null : (double)Lost / Springs;

    public static LotTally Of(IEnumerable<CountedLot> lots) =>
        Sum(
            lots.Select(lot => new LotTally(
                1,
                Count(lot.IsDecided),
                Count(lot.IsRightFirstTime),
                lot.Springs,
                lot.Lost
            ))
        );

    private static int Count(bool counts) => counts ? 1 : 0;

    internal static LotTally Sum(IEnumerable<LotTally> parts) =>
        parts.Aggregate(new LotTally(0, 0, 0, 0, 0), (sum, part) =>
            new(
                sum.Lots + part.Lots,
                sum.Decided + part.Decided,
                sum.RightFirstTime + part.RightFirstTime,
                sum.Springs + part.Springs,
                sum.Lost + part.Lost
            )
        );
}

/// <summary>The lots that were opened in one month.</summary>
/// <param name="Month">Its first day, in the plant's time.</param>
/// <param name="Tally">How they have fared.</param>
public sealed record MonthTally(DateOnly Month, LotTally Tally);

/// <summary>The lots that were made of one supplier's wire.</summary>
/// <param name="Supplier">Null for wire lots that name none.</param>
/// <param name="Tally">How they have fared, for whatever cause.</param>
public sealed record SupplierTally(string? Supplier, LotTally Tally);

/// <summary>Something that reports on lots have found. Reports on wire count under the key "wire".</summary>
/// <param name="Characteristic">Its key.</param>
/// <param name="Reports">In how many.</param>
public sealed record DefectCount(string Characteristic, int Reports)
{
    /// <summary>The name that the plant has given it, if it is one of its own.</summary>
    internal Text? OwnName { get; init; }

    /// <summary>What it is called.</summary>
    public Text Name => OwnName ?? Glossary.NameOf(Characteristic);
}

/// <summary>How one characteristic of one revision kept to its limits in a period.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The revision.</param>
/// <param name="Characteristic">Its key.</param>
/// <param name="Count">The number of readings.</param>
/// <param name="Ppk">The distance from their mean to the nearer limit, in three of their standard deviations.</param>
public sealed record Performance(string PartNumber, int Revision, string Characteristic, int Count, double Ppk)
{
    /// <summary>The name that the plant has given it, if it is one of its own.</summary>
    internal Text? OwnName { get; init; }

    /// <summary>What it is called.</summary>
    public Text Name => OwnName ?? Glossary.NameOf(Characteristic);
}

/// <summary>The reports that are open now, whenever they were raised.</summary>
/// <param name="UpToWeek">Raised in the last 7 days, today included.</param>
/// <param name="UpToMonth">Raised before that, in the last 30.</param>
/// <param name="Older">Raised before that.</param>
public sealed record ReportAges(int UpToWeek, int UpToMonth, int Older);

/// <summary>Quality across the plant in a period.</summary>
/// <param name="Months">Oldest first.</param>
/// <param name="Suppliers">The worst first.</param>
/// <param name="Defects">The commonest first.</param>
/// <param name="Causes">The commonest first.</param>
/// <param name="LeastCapable">The ten with the lowest index, of those with at least ten readings.</param>
/// <param name="OpenReports">By their age.</param>
public sealed record QualityOverview(
    IReadOnlyList<MonthTally> Months,
    IReadOnlyList<SupplierTally> Suppliers,
    IReadOnlyList<DefectCount> Defects,
    IReadOnlyList<CauseCount> Causes,
    IReadOnlyList<Performance> LeastCapable,
    ReportAges OpenReports
)
{
    /// <summary>The suppliers by the wire that arrived in the period, the worst first.</summary>
    public IReadOnlyList<SupplierRating> SupplierRatings { get; init; } = [];

    /// <summary>The reports on lots that name no characteristic, and so are among none of the defects.</summary>
    public int UnnamedDefects { get; init; }

    /// <summary>
    /// The processes whose means, over at least eight inspections, lie along a line that has gone at least a quarter of
    /// its way to a limit. The furthest gone is first.
    /// </summary>
    public IReadOnlyList<Drift> Drifting { get; init; } = [];

    /// <summary>All the period's lots.</summary>
    public LotTally Total => LotTally.Sum(Months.Select(month => month.Tally));
}
