using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Complaints;

/// <summary>Which complaints to list. All given conditions must hold.</summary>
/// <param name="Kind">Customers' complaints, or claims on suppliers.</param>
public sealed record ComplaintFilter(PartnerKind Kind = PartnerKind.Customer)
{
    /// <summary>Any of these.</summary>
    public IReadOnlyList<ComplaintStatus>? Status { get; init; }

    /// <summary>The customer or the supplier, under any of its spellings.</summary>
    public string? Partner { get; init; }

    /// <summary>Received on this day or later.</summary>
    public DateOnly? From { get; init; }

    /// <summary>Received on this day or earlier.</summary>
    public DateOnly? To { get; init; }
}

public static class ComplaintQueries
{
    /// <summary>Newest first; a slice's key is the complaint's number.</summary>
    public static async Task<Page<Complaint>> ComplaintsAsync(
        this IQuerySession session,
        ComplaintFilter filter,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var before = slice.After is null ? long.MaxValue : YearlyNumbers.OrdinalOf(slice.After) ?? 0;
        var complaints = await session.FilteredAsync(filter, cancellation);
        return await complaints.ToPageAsync(
            all => all.Where(one => one.Ordinal < before).OrderByDescending(one => one.Ordinal),
            slice,
            cancellation
        );
    }

    /// <summary>The open complaints and claims, the one with the earliest unmet deadline first.</summary>
    public static async Task<IReadOnlyList<Complaint>> OpenComplaintsAsync(
        this IQuerySession session,
        CancellationToken cancellation
    )
    {
        var open = await session.Query<Complaint>().WithStatus([ComplaintStatus.Open]).ToListAsync(cancellation);
        return [.. open.OrderBy(one => one.NextDeadline!.DueOn).ThenBy(one => one.Opened.At)];
    }

    /// <summary>Those that are about, or have held, any of these parts, lots or wire lots, oldest first.</summary>
    /// <param name="ids">The keys of their streams.</param>
    public static async Task<IReadOnlyList<Complaint>> ComplaintsAboutAsync(
        this IQuerySession session,
        IEnumerable<string> ids,
        CancellationToken cancellation
    )
    {
        List<string> keys = [.. ids];
        var about = session.Query<Complaint>().Where(one => one.MatchesSql("d.touched && ?::varchar[]", keys));
        return [.. (await about.ToListAsync(cancellation)).OrderBy(one => one.Opened.At)];
    }

    public static Task<ComplaintFile> FileOfAsync(
        this IQuerySession session,
        Complaint complaint,
        CancellationToken cancellation
    ) => new ComplaintReader(session, isFromEvents: false, cancellation).FileOfAsync(complaint);

    /// <summary>It concerns whoever decides on complaints, its opener, its team and its actions' owners.</summary>
    public static bool Concerns(this Complaint complaint, Actor user) =>
        user.HasAny(Roles.Deciding)
        || complaint.Opened.By == user.Name
        || (complaint.Team is { } team && team.Members.Append(team.Leader).Contains(user.Name))
        || complaint.DueActions().Any(due => due.Action.Owner == user.Name);

    /// <summary>
    /// The unfinished actions of an open complaint. Each carries the complaint's number where an action of a
    /// nonconformance report carries the report's number.
    /// </summary>
    public static IEnumerable<DueAction> DueActions(this Complaint complaint) =>
        from action in complaint.Actions
        where complaint.Closure is null && action.Completion is null
        select new DueAction(complaint.Number, action.Assignment);

    private static async Task<IQueryable<Complaint>> FilteredAsync(
        this IQuerySession session,
        ComplaintFilter filter,
        CancellationToken cancellation
    )
    {
        var (from, to) = (filter.From ?? DateOnly.MinValue, filter.To ?? DateOnly.MaxValue);
        var inPeriod = FormattableString.Invariant(
            $"(d.data -> 'details' ->> 'receivedOn') collate \"C\" between '{from:O}' and '{to:O}'"
        );
        var complaints = session
            .Query<Complaint>()
            .WithStatus(filter.Status)
            .Where(one => one.Kind == filter.Kind && one.MatchesSql(inPeriod));
        if (filter.Partner is not { } typed)
        {
            return complaints;
        }

        var keys = (await session.PartnersAsync(filter.Kind, cancellation)).AllKeysOf(typed);
        return complaints.Where(one => one.MatchesSql("d.partner_key = any(?::varchar[])", keys));
    }
}
