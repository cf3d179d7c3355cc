using Marten;
using SpringQms.Quality.Partners;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Overview;

/// <summary>The deliveries that one of a supplier's figures counts.</summary>
public enum DeliveryGroup
{
    /// <summary>All that arrived.</summary>
    Received,

    /// <summary>Those that are accepted, with or without a report.</summary>
    Accepted,

    /// <summary>Those that have had a report, other than one that was found to be a mistake.</summary>
    Reported,

    /// <summary>Those that are rejected.</summary>
    Rejected,

    /// <summary>Those that are accepted, and were never rightly reported or rejected.</summary>
    Faultless,

    /// <summary>Those that are faultless, or were reported or rejected.</summary>
    Decided,
}

/// <summary>Some deliveries of wire.</summary>
/// <param name="Count">How many.</param>
/// <param name="Weight">Their weight, kg.</param>
public sealed record DeliveryTally(int Count, double Weight)
{
    // Rounding to the gram removes the noise of binary sums.
    public static DeliveryTally Of(IEnumerable<WireLot> deliveries) =>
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
}

public static class SupplierRatingQueries
{
    /// <summary>The deliveries of a group that a supplier made from the first day to the last, oldest first.</summary>
    public static async Task<IReadOnlyList<WireLot>> RatedDeliveriesAsync(
        this IQuerySession session,
        string supplier,
        DateOnly first,
        DateOnly last,
        DeliveryGroup group,
        CancellationToken cancellation
    )
    {
        var deliveries = await session.ReceivedWireAsync(first, last, cancellation);
        var suppliers = await session.SuppliersAsync(cancellation);
        return [.. deliveries.Where(wire => suppliers.AreOne(wire.Supplier!, supplier) && IsIn(wire, group))];
    }

    /// <summary>The worst first.</summary>
    public static async Task<IReadOnlyList<SupplierRating>> SupplierRatingsAsync(
        this IQuerySession session,
        DateOnly first,
        DateOnly last,
        CancellationToken cancellation
    ) =>
        RatingsOf(
            await session.ReceivedWireAsync(first, last, cancellation),
            await session.SuppliersAsync(cancellation)
        );

    /// <summary>All the spellings of one supplier are rated together.</summary>
    internal static IReadOnlyList<SupplierRating> RatingsOf(
        IEnumerable<WireLot> deliveries,
        PartnerDirectory suppliers
    ) =>
        [
            .. deliveries
                .GroupBy(wire => suppliers.KeyOf(wire.Supplier!))
                .Select(same => RatingOf(suppliers.NameOf(same.First().Supplier!), same))
                .OrderBy(rating => rating.FaultlessByCount ?? 1)
                .ThenBy(rating => rating.Supplier, StringComparer.Ordinal),
        ];

    private static SupplierRating RatingOf(string supplier, IEnumerable<WireLot> deliveries)
    {
        return new(
            supplier,
            Tally(DeliveryGroup.Received),
            Tally(DeliveryGroup.Accepted),
            Tally(DeliveryGroup.Reported),
            Tally(DeliveryGroup.Rejected),
            Tally(DeliveryGroup.Faultless),
            Tally(DeliveryGroup.Decided)
        );

        DeliveryTally Tally(DeliveryGroup group) => DeliveryTally.Of(deliveries.Where(wire => IsIn(wire, group)));
    }

    private static bool IsIn(WireLot wire, DeliveryGroup group) =>
        group switch
        {
            DeliveryGroup.Accepted => wire.Status == WireStatus.Accepted,
            DeliveryGroup.Reported => IsReported(wire),
            DeliveryGroup.Rejected => wire.Status == WireStatus.Rejected,
            DeliveryGroup.Faultless => IsFaultless(wire),
            DeliveryGroup.Decided => IsFaultless(wire) || IsFaulty(wire),
            _ => true,
        };

    private static bool IsReported(WireLot wire) =>
        wire.HasConcession == true
        || wire.Reports is not null
        || (wire.Rejections ?? []).Any(rejection => rejection.Report is not null);

    private static bool IsFaulty(WireLot wire) => wire.HasConcession == true || wire.Doubted is not null;

    private static bool IsFaultless(WireLot wire) => wire.Status == WireStatus.Accepted && !IsFaulty(wire);
}
