using System.Text.Json;
using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Which reports to list. All given conditions must hold.</summary>
/// <param name="Status">Open or closed.</param>
/// <param name="PartNumber">The part that they concern.</param>
/// <param name="Origin">The step that raised them.</param>
public sealed record NonconformanceFilter(
    NonconformanceStatus? Status = null,
    string? PartNumber = null,
    ReportOrigin? Origin = null
)
{
    /// <summary>Raised at this moment or later.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>Raised at this moment or earlier.</summary>
    public DateTimeOffset? To { get; init; }

    /// <summary>The key of a check that failed, or of a characteristic that they name.</summary>
    public string? Characteristic { get; init; }

    /// <summary>The cause that was found.</summary>
    public CauseCategory? Cause { get; init; }

    /// <summary>Whether any cause has been found.</summary>
    public bool? HasCause { get; init; }

    /// <summary>Whether they name any failed check or characteristic.</summary>
    public bool? HasCharacteristic { get; init; }

    /// <summary>True for those on lots or on wire; false for those on drawings or on trials.</summary>
    public bool? IsOfProduction { get; init; }
}

/// <summary>An action that is not completed.</summary>
/// <param name="Report">Its report's number.</param>
/// <param name="Action">What is to be done, by whom and when.</param>
public sealed record DueAction(string Report, ActionAssigned Action);

public static class NonconformanceQueries
{
    internal const string RaisedAt = "d.data -> 'raised' ->> 'at'";

    internal const string IsOnLot = "d.data -> 'lot' is not null";

    private const string HasCause = "d.data -> 'cause' is not null";

    private const string HasCharacteristic =
        "coalesce(d.data -> 'findings' -> 0, d.data -> 'characteristics' -> 0) is not null";

    /// <summary>The soonest due first. A report does not close while it has one.</summary>
    public static async Task<IReadOnlyList<DueAction>> ActionsOfAsync(
        this IQuerySession session,
        string owner,
        CancellationToken cancellation
    )
    {
        var all = await session.OpenActionsAsync(cancellation);
        return [.. all.Where(due => Identifier.Fold(due.Action.Owner) == Identifier.Fold(owner))];
    }

    /// <summary>Everybody's actions on reports that are not completed, the soonest due first.</summary>
    internal static async Task<IReadOnlyList<DueAction>> OpenActionsAsync(
        this IQuerySession session,
        CancellationToken cancellation
    )
    {
        var reports = await session
            .Query<Nonconformance>()
            .Where(report =>
                report.Status == NonconformanceStatus.Open
                && report.MatchesSql("jsonb_array_length(d.data -> 'actions') > 0")
            )
            .ToListAsync(cancellation);
        return
        [
            .. from report in reports
            from action in report.Actions
            where action.Completion is null
            orderby action.Assignment.DueOn, report.Ordinal
            select new DueAction(report.Number, action.Assignment),
        ];
    }

    /// <summary>Newest first; a slice's key is the report's number.</summary>
    public static Task<Page<Nonconformance>> NonconformancesAsync(
        this IQuerySession session,
        NonconformanceFilter filter,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var reports = session
            .Query<Nonconformance>()
            .Within(RaisedAt, filter.From, filter.To)
            .Meeting(HasCause, filter.HasCause)
            .Meeting(HasCharacteristic, filter.HasCharacteristic)
            .Meeting(IsOnLot, filter.IsOfProduction);
        if (filter.Characteristic is { } typed)
        {
            const string names =
                "(d.data -> 'findings' @> jsonb_build_array(jsonb_build_object('key', ?::text)) "
                + "or d.data -> 'characteristics' @> to_jsonb(?::text))";
            var key = FaultList.Quote(typed);
            reports = reports.Where(report => report.MatchesSql(names, key, key));
        }

        if (filter.Cause is { } cause)
        {
            var spelt = JsonNamingPolicy.SnakeCaseUpper.ConvertName($"{cause}");
            reports = reports.Where(report => report.MatchesSql("d.data -> 'cause' ->> 'category' = ?", spelt));
        }

        if (filter.Status is { } status)
        {
            reports = reports.Where(report => report.Status == status);
        }

        if (filter.PartNumber is { } number)
        {
            var partId = Part.IdOf(number);
            reports = reports.Where(report => report.PartId == partId);
        }

        if (filter.Origin is { } origin)
        {
            reports = reports.Where(report => report.Origin == origin);
        }

        var before = slice.After is null ? long.MaxValue : ReportNumber.OrdinalOf(slice.After) ?? 0;
        return reports.ToPageAsync(
            all => all.Where(report => report.Ordinal < before).OrderByDescending(report => report.Ordinal),
            slice,
            cancellation
        );
    }

    private static IQueryable<Nonconformance> Meeting(this IQueryable<Nonconformance> all, string sql, bool? wanted)
    {
        var condition = wanted == true ? sql : $"not ({sql})";
        return wanted is null ? all : all.Where(report => report.MatchesSql(condition));
    }
}
