using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;
using SpringQms.Quality.PeriodicTests;

namespace SpringQms.Quality.Review;

/// <summary>A corrective action that is not completed, though its last day is over.</summary>
/// <param name="Number">The number of its report, complaint or claim.</param>
/// <param name="IsOfComplaint">True for a complaint or a claim; false for a report.</param>
/// <param name="Action">What is to be done, by whom and when.</param>
/// <param name="DaysOverdue">The days since its last day.</param>
public sealed record OverdueAction(string Number, bool IsOfComplaint, ActionAssigned Action, int DaysOverdue);

/// <summary>The figures of a period for a management review. It counts the records as they stand today.</summary>
public sealed record ManagementReview
{
    /// <summary>The period's first day, in the plant's time.</summary>
    public required DateOnly From { get; init; }

    /// <summary>Its last day.</summary>
    public required DateOnly To { get; init; }

    /// <summary>When it was made.</summary>
    public required DateTimeOffset MadeAt { get; init; }

    /// <summary>Whether the plant has ever recorded a customer's complaint, other than by mistake.</summary>
    public required bool HasRecordedComplaints { get; init; }

    /// <summary>What all customers were sent, and complained of.</summary>
    public required ComplaintTally AllCustomers { get; init; }

    /// <summary>The same for each customer, the worst first.</summary>
    public required IReadOnlyList<CustomerTally> Customers { get; init; }

    /// <summary>The customers' complaints that were received in the period, oldest first.</summary>
    public required IReadOnlyList<CountedComplaint> Complaints { get; init; }

    /// <summary>How those were answered, step by step.</summary>
    public required IReadOnlyList<ResponseTimes> ResponseTimes { get; init; }

    /// <summary>Yield, scrap, defects, causes and suppliers' ratings, as qualityOverview gives them.</summary>
    public required QualityOverview Quality { get; init; }

    /// <summary>The claims on suppliers that went out in the period, oldest first.</summary>
    public required IReadOnlyList<CountedComplaint> Claims { get; init; }

    /// <summary>How many actions of open reports, complaints and claims are not completed today.</summary>
    public required int OpenActions { get; init; }

    /// <summary>Those of them that are overdue, the longest first.</summary>
    public required IReadOnlyList<OverdueAction> OverdueActions { get; init; }

    /// <summary>How many periodic tests are required.</summary>
    public required int RequiredTests { get; init; }

    /// <summary>Those of them that are overdue, have failed or were never made, the worst first.</summary>
    public required IReadOnlyList<DueTest> OverdueTests { get; init; }
}
