using Marten;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Review;

/// <summary>How a step of a complaint has kept its deadline.</summary>
public enum Timeliness
{
    /// <summary>It was recorded by its last day.</summary>
    OnTime,

    /// <summary>It was recorded after its last day.</summary>
    Late,

    /// <summary>It is not recorded, and its last day is over.</summary>
    Overdue,

    /// <summary>It is not recorded, and its last day is not over.</summary>
    NotYetDue,
}

/// <summary>The answer to a complaint in one of its steps.</summary>
/// <param name="Step">The step.</param>
/// <param name="Timeliness">How it has kept its deadline.</param>
/// <param name="Days">The calendar days from the complaint's receipt until it was recorded; null until then.</param>
public sealed record StepResponse(ComplaintStep Step, Timeliness Timeliness, int? Days);

/// <summary>A complaint or a claim, with what it adds to the figures of the period in which it was received.</summary>
/// <param name="Number">Its number.</param>
/// <param name="Partner">The name of the customer's or the supplier's record; without one, as it was typed.</param>
/// <param name="ReceivedOn">The day on which the complaint came in, or the claim went out.</param>
/// <param name="Status">Where it stands.</param>
/// <param name="Springs">The springs complained of; null in a claim about wire.</param>
/// <param name="Responses">Its steps. One that a closed complaint did without is left out.</param>
public sealed record CountedComplaint(
    string Number,
    string Partner,
    DateOnly ReceivedOn,
    ComplaintStatus Status,
    int? Springs,
    IReadOnlyList<StepResponse> Responses
)
{
    /// <summary>Whether it counts against the plant or the supplier. It does unless it was found unjustified.</summary>
    public bool Stands => Status != ComplaintStatus.Unjustified;

    public StepResponse? ResponseIn(ComplaintStep step) => Responses.FirstOrDefault(response => response.Step == step);

    internal static CountedComplaint Of(Complaint complaint, PartnerDirectory partners, PlantCalendar calendar)
    {
        var details = complaint.Details;
        var responses =
            from deadline in complaint.Deadlines
            where deadline.DoneAt is not null || complaint.Closure is null
            select ResponseTo(deadline, details.ReceivedOn, calendar);
        var partner = partners.NameOf(details.Partner);
        return new(complaint.Number, partner, details.ReceivedOn, complaint.Status, details.Quantity, [.. responses]);
    }

    private static StepResponse ResponseTo(ComplaintDeadline deadline, DateOnly receivedOn, PlantCalendar calendar)
    {
        if (deadline.DoneAt is not { } doneAt)
        {
            return new(
                deadline.Step,
                deadline.DueOn < calendar.Today ? Timeliness.Overdue : Timeliness.NotYetDue,
                null
            );
        }

        var doneOn = calendar.Plant.DayOf(doneAt);
        var days = Math.Max(0, doneOn.DayNumber - receivedOn.DayNumber);
        return new(deadline.Step, doneOn <= deadline.DueOn ? Timeliness.OnTime : Timeliness.Late, days);
    }
}

public static class CountedComplaintQueries
{
    private static readonly Slice All = new(int.MaxValue - 1);

    /// <summary>Those that a filter finds, oldest first, without any that was entered by mistake.</summary>
    public static async Task<IReadOnlyList<CountedComplaint>> CountedComplaintsAsync(
        this IQuerySession session,
        ComplaintFilter filter,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        var calendar = new PlantCalendar((await session.PlantSettingsAsync(cancellation)).Details ?? new(), now);
        var partners = await session.PartnersAsync(filter.Kind, cancellation);
        return
        [
            .. from complaint in (await session.ComplaintsAsync(filter, All, cancellation)).Items
            where complaint.Status != ComplaintStatus.EnteredByMistake
            orderby complaint.Details.ReceivedOn, complaint.Ordinal
            select CountedComplaint.Of(complaint, partners, calendar),
        ];
    }
}
