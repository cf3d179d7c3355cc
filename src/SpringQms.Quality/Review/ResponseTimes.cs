using SpringQms.Quality.Complaints;

namespace SpringQms.Quality.Review;

/// <summary>How the complaints of a period were answered in one step, those found unjustified too.</summary>
/// <param name="Step">The step.</param>
/// <param name="OnTime">Those in which it was recorded by its last day.</param>
/// <param name="Late">Those in which it was recorded later.</param>
/// <param name="Overdue">Those in which it is still not recorded, though its last day is over.</param>
/// <param name="NotYetDue">Those in which it is not recorded, and need not be yet.</param>
/// <param name="MedianDays">The median of the calendar days from receipt, where it is recorded; else null.</param>
/// <param name="LongestDays">The most of those days.</param>
public sealed record ResponseTimes(
    ComplaintStep Step,
    int OnTime,
    int Late,
    int Overdue,
    int NotYetDue,
    double? MedianDays,
    int? LongestDays
)
{
    /// <summary>Those on time, as a share of those on time, late or overdue; null if there are none.</summary>
    public double? ShareOnTime => OnTime + Late + Overdue == 0 ? null : (double)OnTime / (OnTime + Late + Overdue);

    internal static ResponseTimes Of(ComplaintStep step, IEnumerable<CountedComplaint> complaints)
    {
        var responses = complaints.Select(complaint => complaint.ResponseIn(step)).OfType<StepResponse>().ToList();
        var days = responses.Select(response => response.Days).OfType<int>().Order().ToList();
        return new(
            step,
            Count(Timeliness.OnTime),
            Count(Timeliness.Late),
            Count(Timeliness.Overdue),
            Count(Timeliness.NotYetDue),
            days is [] ? null : (days[(days.Count - 1) / 2] + days[days.Count / 2]) / 2.0,
            days is [] ? null : days[^1]
        );

        int Count(Timeliness timeliness) => responses.Count(response => response.Timeliness == timeliness);
    }
}
