using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Review;

/// <summary>What was shipped in a period, and what was complained of in it.</summary>
/// <param name="Shipped">The springs that were shipped.</param>
/// <param name="Complaints">The complaints that were received, other than those found unjustified.</param>
/// <param name="ComplainedOf">The springs that those complaints name, whenever they were shipped.</param>
public sealed record ComplaintTally(long Shipped, int Complaints, long ComplainedOf)
{
    /// <summary>
    /// The springs complained of for each million shipped. It is null if nothing was shipped, or if the plant has never
    /// recorded a complaint, since it may then keep them elsewhere.
    /// </summary>
    public double? PartsPerMillion => Shipped == 0 || !AreRecorded ? null : 1e6 * ComplainedOf / Shipped;

    internal bool AreRecorded { get; init; }

    internal static ComplaintTally Of(
        IEnumerable<CountedShipment> shipments,
        IEnumerable<CountedComplaint> complaints,
        bool areRecorded
    )
    {
        var standing = complaints.Where(complaint => complaint.Stands).ToList();
        return new(shipments.Sum(one => (long)one.Quantity), standing.Count, standing.Sum(one => one.Springs ?? 0L))
        {
            AreRecorded = areRecorded,
        };
    }
}

/// <summary>One customer, under all their spellings.</summary>
/// <param name="Customer">The name of their record; without one, the first spelling.</param>
/// <param name="Tally">What they were sent, and what they complained of.</param>
public sealed record CustomerTally(string Customer, ComplaintTally Tally)
{
    /// <summary>The worst first, after any customer who complains and was sent nothing in the period.</summary>
    internal static List<CustomerTally> AllOf(
        IEnumerable<CountedShipment> shipments,
        IEnumerable<CountedComplaint> complaints,
        PartnerDirectory customers,
        bool areRecorded
    )
    {
        var shipped = shipments.ToLookup(shipment => customers.KeyOf(shipment.Customer));
        var complained = complaints.Where(one => one.Stands).ToLookup(one => customers.KeyOf(one.Partner));
        var names = shipped
            .Select(same => same.First().Customer)
            .Concat(complained.Select(same => same.First().Partner));
        return
        [
            .. from name in names.DistinctBy(customers.KeyOf)
            let key = customers.KeyOf(name)
            let tally = ComplaintTally.Of(shipped[key], complained[key], areRecorded)
            orderby tally.Shipped == 0 descending, tally.PartsPerMillion descending, tally.Shipped descending
            select new CustomerTally(customers.NameOf(name), tally),
        ];
    }
}
