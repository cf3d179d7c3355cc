using Marten;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.FirstDay;

/// <summary>A step by which a working plant goes live, in the order in which they are taken.</summary>
public enum FirstDayStep
{
    /// <summary>The plant has its name and time zone.</summary>
    Plant,

    /// <summary>The plant has decided on the stricter rules. It may leave them all off.</summary>
    Rules,

    /// <summary>There are a technologist, an approver and an inspector, who are at least two people.</summary>
    Users,

    /// <summary>Drawings have been registered.</summary>
    Drawings,

    /// <summary>Parts have cards, and no part that was imported as in production is without one.</summary>
    Cards,

    /// <summary>Routes and control plans are in force, for every adopted part among others.</summary>
    RoutesAndPlans,

    /// <summary>Gauges have been registered.</summary>
    Gauges,

    /// <summary>Equipment has been registered.</summary>
    Equipment,

    /// <summary>Wire has been received.</summary>
    Wire,

    /// <summary>There is a lot.</summary>
    Lots,

    /// <summary>A lot has been released.</summary>
    Release,
}

/// <summary>How far a plant has got with going live.</summary>
/// <param name="Done">The steps that are done, in their order.</param>
/// <param name="IsOver">Whether every step is done, or the settings say that the first day is over.</param>
public sealed record FirstDayProgress(IReadOnlyList<FirstDayStep> Done, bool IsOver);

public static class FirstDayQueries
{
    private const string NoneAwaitsAdoption = """
        not exists (
            select from mt_doc_part d join mt_events e on e.stream_id = d.id and e.version = 1
            where d.status in ('Verified', 'Nonconforming', 'ReadyForApproval')
                and not exists (select from mt_doc_card c where c.part_id = d.id)
                and e.data ->> 'inProduction' = 'true')
        """;

    private static readonly Dictionary<FirstDayStep, string> Conditions = new()
    {
        [FirstDayStep.Drawings] = Exists("part"),
        [FirstDayStep.Cards] = $"{Exists("part", "approvedRevision")} and {NoneAwaitsAdoption}",
        [FirstDayStep.RoutesAndPlans] =
            $"{Exists("route", "inForce")} and {Exists("control_plan", "revisions[*].approval")} "
            + $"and {NoAdoptedPartLacks("route", "route")} and {NoAdoptedPartLacks("control_plan", "plan")}",
        [FirstDayStep.Gauges] = Exists("gauge"),
        [FirstDayStep.Equipment] = Exists("equipment"),
        [FirstDayStep.Wire] = Exists("wire_lot", "receipt"),
        [FirstDayStep.Lots] = Exists("lot"),
        [FirstDayStep.Release] = Exists("lot", "release"),
    };

    /// <summary>Nothing is stored of the steps: each is read off the records that it makes.</summary>
    public static async Task<FirstDayProgress> FirstDayAsync(this IQuerySession session, CancellationToken cancellation)
    {
        var changes = await session.ReadStreamAsync(PlantSettings.Key, cancellation);
        var settings = changes.Fold<PlantSettings>() ?? PlantSettings.Untouched;
        var users = await session.Query<User>().Where(user => user.IsEnabled).ToListAsync(cancellation);
        var selects = Conditions.Select(step => $"select {(int)step.Key} where {step.Value}");
        var recorded = await session.QueryAsync<int>(string.Join(" union all ", selects), cancellation);
        var done = Enum.GetValues<FirstDayStep>()
            .Where(step =>
                step switch
                {
                    FirstDayStep.Plant => settings.Details is { Name: not null, TimeZone: not null },
                    FirstDayStep.Rules => changes.Exists(change => change is SettingsChanged),
                    FirstDayStep.Users => IsStaffed(users),
                    _ => recorded.Contains((int)step),
                }
            )
            .ToList();
        return new(done, settings.Rules.FirstDayIsOver || done.Count == Enum.GetValues<FirstDayStep>().Length);
    }

    private static string Exists(string table, string path = "id") =>
        $"exists (select from mt_doc_{table} where jsonb_path_exists(data, '$.{path}'))";

    // "offset 0" has PostgreSQL compare the keys first, and unpack only the rows of the parts that lack the document.
    private static string NoAdoptedPartLacks(string table, string streamKind) =>
        $"""
            not exists (
                select from (
                    select part.data from mt_doc_part part
                    where part.status = 'Approved'
                        and not exists (select from mt_doc_{table} d where d.id = '{streamKind}' || substr(part.id, 5))
                    offset 0) lacking
                where lacking.data -> 'adoption' is not null)
            """;

    /// <summary>Nobody approves their own work, so one person with all three roles is not enough.</summary>
    private static bool IsStaffed(IReadOnlyList<User> users)
    {
        Role[] needed = [Role.Technologist, Role.Inspector, Role.Approver];
        var workers = users.Where(user => user.Roles.Intersect(needed).Any()).ToList();
        return workers.Count > 1 && !needed.Except(workers.SelectMany(user => user.Roles)).Any();
    }
}
