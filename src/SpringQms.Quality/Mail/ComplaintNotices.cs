using SpringQms.Quality.Complaints;
using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Mail;

/// <summary>What people are told of a customer's complaint, or of a claim on a supplier.</summary>
internal static class ComplaintNotices
{
    public const string Page = "/complaint";

    public static Notice Opened(Complaint complaint)
    {
        var (number, details) = (complaint.Number, complaint.Details);
        var headline =
            complaint.Kind == PartnerKind.Customer
                ? Translate($"Complaint {number} has come from {details.Partner}")
                : Translate($"Claim {number} has been made on supplier {details.Partner}");
        return Of(complaint, $"opened/{complaint.Id}", headline) with { Roles = Roles.Deciding };
    }

    /// <summary>When a team is named again, only its new members are told.</summary>
    public static Notice TeamNamed(Complaint complaint)
    {
        var headline = Translate($"You are in the team for {complaint.Number} ({complaint.Details.Partner})");
        return Of(complaint, $"team/{complaint.Id}", headline) with { People = TeamOf(complaint) };
    }

    public static IEnumerable<Notice> Deadlines(Complaint complaint, DateOnly until) =>
        from deadline in complaint.Deadlines
        where deadline.DoneAt is null && deadline.DueOn <= until
        let key = $"due/{complaint.Id}/{deadline.Step}/{deadline.DueOn:O}"
        select Of(complaint, key, HeadlineOf(deadline, complaint.Number)) with
        {
            Roles = Roles.Deciding,
            People = [complaint.Opened.By, .. TeamOf(complaint)],
        };

    private static Text HeadlineOf(ComplaintDeadline deadline, string number)
    {
        var day = Notice.Day(deadline.DueOn);
        return deadline.Step switch
        {
            ComplaintStep.Containment => Translate($"Containment for {number} is due on {day}"),
            ComplaintStep.Causes => Translate($"The causes of {number} must be found by {day}"),
            _ => Translate($"{number} must be closed by {day}"),
        };
    }

    private static string[] TeamOf(Complaint complaint) =>
        complaint.Team is { } team ? [team.Leader, .. team.Members] : [];

    private static Notice Of(Complaint complaint, string key, Text headline) =>
        new(key, MailTopic.Complaints, headline, Notice.PageOf(Page, complaint.Number))
        {
            Detail = Text.Untranslated(complaint.Details.Description),
        };
}
