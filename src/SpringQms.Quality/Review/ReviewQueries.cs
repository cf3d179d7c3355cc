using Marten;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Partners;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Review;

public static class ReviewQueries
{
    /// <summary>The review of the days from the first to the last, in the plant's time.</summary>
    public static async Task<Result<ManagementReview>> ManagementReviewAsync(
        this IQuerySession session,
        DateOnly first,
        DateOnly last,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        if (last < first)
        {
            return new Fault(InputCodes.Contradiction, "to", Translate("must not be before the first day"));
        }

        var plant = (await session.PlantSettingsAsync(cancellation)).Details ?? new();
        var inPeriod = new ComplaintFilter { From = first, To = last };
        var complaints = await session.CountedComplaintsAsync(inPeriod, now, cancellation);
        var shipments = await session.CountedShipmentsAsync(first, last, customer: null, cancellation);
        var customers = await session.CustomersAsync(cancellation);
        var areRecorded = await session.HasComplaintsAsync(cancellation);
        var overview = new OverviewQueries(session, plant.StartOf(first), plant.EndOf(last), cancellation);
        var actions = await session.ActionsAsync(plant.DayOf(now), cancellation);
        var tests = await session.DueTestsAsync(now, cancellation);
        return new ManagementReview
        {
            From = first,
            To = last,
            MadeAt = now,
            HasRecordedComplaints = areRecorded,
            AllCustomers = ComplaintTally.Of(shipments, complaints, areRecorded),
            Customers = CustomerTally.AllOf(shipments, complaints, customers, areRecorded),
            Complaints = complaints,
            ResponseTimes = [.. Enum.GetValues<ComplaintStep>().Select(step => ResponseTimes.Of(step, complaints))],
            Quality = await overview.ReadAsync(now),
            Claims = await session.CountedComplaintsAsync(
                inPeriod with
                {
                    Kind = PartnerKind.Supplier,
                },
                now,
                cancellation
            ),
            OpenActions = actions.Count,
            OverdueActions = [.. actions.Where(one => one.DaysOverdue > 0).OrderByDescending(one => one.DaysOverdue)],
            RequiredTests = tests.Count,
            OverdueTests = [.. tests.Where(test => test.Obstacle is not null)],
        };
    }

    private static async Task<bool> HasComplaintsAsync(this IQuerySession session, CancellationToken cancellation)
    {
        var real = new ComplaintFilter
        {
            Status = [ComplaintStatus.Open, ComplaintStatus.Resolved, ComplaintStatus.Unjustified],
        };
        return (await session.ComplaintsAsync(real, new(Size: 1), cancellation)).Items is [_];
    }

    /// <summary>All that are not completed. Those that are not overdue have no days above zero.</summary>
    private static async Task<List<OverdueAction>> ActionsAsync(
        this IQuerySession session,
        DateOnly today,
        CancellationToken cancellation
    )
    {
        var ofReports = await session.OpenActionsAsync(cancellation);
        var ofComplaints = (await session.OpenComplaintsAsync(cancellation)).SelectMany(one => one.DueActions());
        return
        [
            .. ofReports.Select(due => Of(due, isOfComplaint: false)),
            .. ofComplaints.Select(due => Of(due, isOfComplaint: true)),
        ];

        OverdueAction Of(DueAction due, bool isOfComplaint) =>
            new(due.Report, isOfComplaint, due.Action, today.DayNumber - due.Action.DueOn.DayNumber);
    }
}
