using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.PeriodicTests;

namespace SpringQms.Quality.Mail;

/// <summary>What falls due soon, or is overdue. A key names the term, so each term is told of once.</summary>
internal sealed class DueNotices(IQuerySession session, DateOnly today, CancellationToken cancellation)
{
    // Our rule. A check takes longer to arrange, so it is told of as soon as the pages list it as due.
    private const int DaysBeforeDeadline = 3;

    public async Task<IReadOnlyList<Notice>> AllAsync(DateTimeOffset now) =>
        [
            .. Calibrations(await session.Query<Gauge>().ToListAsync(cancellation)),
            .. EquipmentChecks(await session.ChecksToMakeAsync(today, cancellation)),
            .. Tests(await session.DueTestsAsync(now, cancellation)),
            .. await ActionsAsync(),
            .. Complaints(await session.OpenComplaintsAsync(cancellation)),
        ];

    private IEnumerable<Notice> Calibrations(IEnumerable<Gauge> gauges) =>
        from gauge in gauges
        where gauge.DueOn <= today.AddMonths(1)
        let dueOn = gauge.DueOn!.Value
        orderby dueOn
        select new Notice(
            $"due/{gauge.Id}/{dueOn:O}",
            MailTopic.Checks,
            Translate($"The calibration of gauge {gauge.Number} ({gauge.Name}) is due on {Notice.Day(dueOn)}"),
            Notice.PageOf("/gauge", gauge.Number)
        )
        {
            Roles = [Role.Inspector, Role.QualityManager],
        };

    private static IEnumerable<Notice> EquipmentChecks(IEnumerable<CheckToMake> checks) =>
        from due in checks
        where due.Check.Standing is CheckStanding.DueSoon or CheckStanding.Overdue
        let dueOn = due.Check.Last!.DueOn!.Value
        select new Notice(
            $"due/{due.Equipment.Id}/{Identifier.Fold(due.Check.Name)}/{dueOn:O}",
            MailTopic.Checks,
            Translate($"The check “{due.Check.Name}” of {due.Equipment.Name} is due on {Notice.Day(dueOn)}"),
            Notice.PageOf("/equipment-item", due.Equipment.Name)
        )
        {
            Roles = [.. Roles.Measuring, Role.QualityManager],
        };

    private static IEnumerable<Notice> Tests(IEnumerable<DueTest> tests) =>
        from due in tests
        where due.Standing is CheckStanding.DueSoon or CheckStanding.Overdue
        select new Notice(
            $"due/{due.Test.Id}/{due.Test.Last!.Stamp.Version}",
            MailTopic.Checks,
            Translate($"Periodic test “{due.Test.Name}” falls due, and lots will not be released without it"),
            Notice.PageOf("/periodic-test", due.Test.Name)
        )
        {
            Detail = TermOf(due),
            Roles = [.. Roles.Measuring, Role.QualityManager],
        };

    private static Text TermOf(DueTest due) =>
        (due.DueOn, due.Test.Details.EverySprings) switch
        {
            ({ } day, null) => Translate($"Due on {Notice.Day(day)}."),
            ({ } day, var springs) => Translate(
                $"Due on {Notice.Day(day)}, or after {springs} springs. Made so far: {due.SpringsSince}."
            ),
            (null, var springs) => Translate($"Due after {springs} springs. Made so far: {due.SpringsSince}."),
        };

    private async Task<IEnumerable<Notice>> ActionsAsync()
    {
        var reports = await session
            .Query<Nonconformance>()
            .WithStatus([NonconformanceStatus.Open])
            .Where(report => report.MatchesSql("jsonb_array_length(d.data -> 'actions') > 0"))
            .ToListAsync(cancellation);
        return reports.SelectMany(report => Actions(report.Actions, report.Number, "/report"));
    }

    private IEnumerable<Notice> Complaints(IEnumerable<Complaint> open) =>
        open.SelectMany(complaint =>
            ComplaintNotices
                .Deadlines(complaint, today.AddDays(DaysBeforeDeadline))
                .Concat(Actions(complaint.Actions, complaint.Number, ComplaintNotices.Page))
        );

    private IEnumerable<Notice> Actions(IEnumerable<CorrectiveAction> actions, string number, string page) =>
        from action in actions
        let asked = action.Assignment
        where action.Completion is null && asked.DueOn <= today.AddDays(DaysBeforeDeadline)
        select new Notice(
            $"due/{asked.Stamp.Address}",
            MailTopic.Actions,
            Translate($"Your action in {number} is due on {Notice.Day(asked.DueOn)}, and is not done"),
            Notice.PageOf(page, number)
        )
        {
            Detail = Text.Untranslated(asked.Description),
            People = [asked.Owner],
        };
}
