using SpringQms.Calculations.Drawings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Overview;

/// <summary>Some deliveries of wire.</summary>
/// <param name="Count">How many.</param>
/// <param name="Weight">Their weight, kg.</param>
public sealed record DeliveryTally(int Count, double Weight)
{
    // Rounding to the gram removes the noise of binary sums.
    internal static DeliveryTally Of(IEnumerable<WireLot> deliveries) =>
        new(deliveries.Count(), Math.Round(deliveries.Sum(wire => wire.Receipt!.Weight), 3));
}

/// <summary>A supplier, by its deliveries. What the plant then did with the wire does not count.</summary>
/// <param name="Supplier">Its name.</param>
/// <param name="Received">All its deliveries.</param>
/// <param name="Accepted">Those that are accepted, with or without a report.</param>
/// <param name="Reported">Those that have had a report, other than one that was found to be a mistake.</param>
/// <param name="Rejected">Those that are rejected.</param>
/// <param name="Faultless">Those that are accepted, and were never rightly reported or rejected.</param>
/// <param name="Decided">Those that are faultless, or were reported or rejected. The others await a decision.</param>
public sealed record SupplierRating(
    string Supplier,
    DeliveryTally Received,
    DeliveryTally Accepted,
    DeliveryTally Reported,
    DeliveryTally Rejected,
    DeliveryTally Faultless,
    DeliveryTally Decided
)
{
    /// <summary>The share of the decided deliveries that were faultless; null if none is decided.</summary>
    public double? FaultlessByCount => Decided.Count == 0 ? null : (double)Faultless.Count / Decided.Count;

    /// <summary>The same share by weight.</summary>
    public double? FaultlessByWeight => Decided.Weight == 0 ? null : Faultless.Weight / Decided.Weight;

    /// <summary>The worst first. Names that differ only in case or spaces are one supplier's.</summary>
    internal static IReadOnlyList<SupplierRating> Of(IEnumerable<WireLot> deliveries) =>
        [
            .. deliveries
                .GroupBy(wire => Identifier.Fold(wire.Supplier!))
                .Select(OfOne)
                .OrderBy(rating => rating.FaultlessByCount ?? 1)
                .ThenBy(rating => rating.Supplier, StringComparer.Ordinal),
        ];

    private static SupplierRating OfOne(IEnumerable<WireLot> deliveries) =>
        new(
            deliveries.First().Supplier!,
            DeliveryTally.Of(deliveries),
            DeliveryTally.Of(deliveries.Where(wire => wire.Status == WireStatus.Accepted)),
            DeliveryTally.Of(deliveries.Where(IsReported)),
            DeliveryTally.Of(deliveries.Where(wire => wire.Status == WireStatus.Rejected)),
            DeliveryTally.Of(deliveries.Where(IsFaultless)),
            DeliveryTally.Of(deliveries.Where(wire => IsFaultless(wire) || IsFaulty(wire)))
        );

    private static bool IsReported(WireLot wire) =>
        wire.HasConcession == true
        || wire.Reports is not null
        || (wire.Rejections ?? []).Any(rejection => rejection.Report is not null);

    private static bool IsFaulty(WireLot wire) => wire.HasConcession == true || wire.Doubted is not null;

    private static bool IsFaultless(WireLot wire) => wire.Status == WireStatus.Accepted && !IsFaulty(wire);
}
