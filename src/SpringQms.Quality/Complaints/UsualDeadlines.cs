using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Complaints;

/// <summary>The deadlines that follow from a complaint's date, and from what is agreed with the firm.</summary>
internal sealed record UsualDeadlines(DateOnly ContainBy, DateOnly ExplainBy, DateOnly CloseBy)
{
    // Containment within 24 hours is customary. The other two are our rule.
    private const int DaysToContain = 1;
    private const int DaysToExplain = 14;
    private const int DaysToClose = 60;

    public static UsualDeadlines From(DateOnly start, PartnerDetails? agreed)
    {
        return new(
            After(agreed?.DaysToContain ?? DaysToContain),
            After(agreed?.DaysToExplain ?? DaysToExplain),
            After(agreed?.DaysToClose ?? DaysToClose)
        );

        // A day in the future is refused later, and must not run over the calendar's end here.
        DateOnly After(int days) =>
            DateOnly.FromDayNumber(Math.Min(start.DayNumber + days, DateOnly.MaxValue.DayNumber));
    }

    /// <summary>A usual deadline that a correction leaves as it was moves with the date and the firm.</summary>
    public static ComplaintDetails Following(ComplaintDetails before, ComplaintDetails right, PartnerDirectory partners)
    {
        var was = From(before.ReceivedOn, partners.Find(before.Partner)?.Details);
        var now = From(right.ReceivedOn, partners.Find(right.Partner)?.Details);
        return right with
        {
            ContainBy = IsUsual(right.ContainBy, before.ContainBy, was.ContainBy) ? now.ContainBy : right.ContainBy,
            ExplainBy = IsUsual(right.ExplainBy, before.ExplainBy, was.ExplainBy) ? now.ExplainBy : right.ExplainBy,
            CloseBy = IsUsual(right.CloseBy, before.CloseBy, was.CloseBy) ? now.CloseBy : right.CloseBy,
        };

        static bool IsUsual(DateOnly stated, DateOnly earlier, DateOnly usual) => stated == earlier && earlier == usual;
    }
}
