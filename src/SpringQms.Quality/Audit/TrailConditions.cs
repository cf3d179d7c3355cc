using Marten;
using Npgsql;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Audit;

/// <summary>A filter as SQL. What the user typed goes only into parameters.</summary>
internal sealed class TrailConditions
{
    private const int MostLetters = 300;

    private static readonly string UserStreams = User.IdOf("");

    private readonly List<string> conditions = ["true"];
    private readonly List<Func<NpgsqlParameter>> values = [];

    public static async Task<Result<TrailConditions>> OfAsync(
        IQuerySession session,
        Actor actor,
        TrailFilter filter,
        CancellationToken cancellation
    )
    {
        if (Validate(filter, actor) is { Count: > 0 } faults)
        {
            return faults;
        }

        var where = new TrailConditions();
        where.AddIf(actor.Lacks(Roles.SeeingUsers) is not null, () =>
            $"not starts_with(e.stream_id, {where.Bind(UserStreams)})"
        );
        where.AddIf(filter.From is not null, () =>
            $"e.timestamp >= {where.Bind(filter.From!.Value.ToUniversalTime())}"
        );
        where.AddIf(filter.To is not null, () => $"e.timestamp <= {where.Bind(filter.To!.Value.ToUniversalTime())}");
        where.AddIf(filter.Types is not null, () => $"e.type = any({where.Bind(filter.Types!.ToArray())})");
        where.AddIf(filter.Stream is not null, () => $"e.stream_id = {where.Bind(filter.Stream)}");
        if (filter.By is { } by)
        {
            var name = (await session.LoadAsync<User>(User.IdOf(by), cancellation))?.Name ?? by;
            where.Add($"e.data -> 'stamp' ->> 'by' = {where.Bind(name)}");
        }

        if (filter.PartNumber is { } number)
        {
            var part = await session.LoadAsync<Part>(Part.IdOf(number), cancellation);
            var mappings = await session.Query<SheetMapping>().ToListAsync(cancellation);
            where.AddStreams([
                Part.IdOf(number),
                ControlPlan.IdOf(number),
                ProcessRoute.IdOf(number),
                .. mappings.Where(one => Part.IdOf(one.Saved.PartNumber ?? "") == part?.Id).Select(one => one.Id),
                .. part?.Lots.Select(Lot.IdOf) ?? [],
                .. part?.Reports.Select(Nonconformance.IdOf) ?? [],
                .. await RelatedStreams.OfAsync(session, Part.IdOf(number), [Part.IdOf(number)], cancellation),
            ]);
        }

        if (filter.Lot is { } lot)
        {
            var reports = (await session.LoadAsync<Lot>(Lot.IdOf(lot), cancellation))?.Reports ?? [];
            var related = await RelatedStreams.OfAsync(session, Lot.IdOf(lot), [Lot.IdOf(lot)], cancellation);
            where.AddStreams([Lot.IdOf(lot), .. reports.Select(Nonconformance.IdOf), .. related]);
        }

        return where;
    }

    public string Bind<T>(T value)
    {
        values.Add(() => RawSql.Value(value));
        return $"${values.Count}";
    }

    public void Add(string condition) => conditions.Add(condition);

    public NpgsqlParameter[] Values() => [.. values.Select(make => make())];

    public override string ToString() => string.Join(" and ", conditions);

    private static FaultList Validate(TrailFilter filter, Actor actor)
    {
        var faults = new FaultList();
        faults.Words("filter.by", filter.By, MostLetters, required: false);
        faults.Words("filter.partNumber", filter.PartNumber, MostLetters, required: false);
        faults.Words("filter.lot", filter.Lot, MostLetters, required: false);
        faults.Words("filter.stream", filter.Stream, MostLetters, required: false);

        foreach (var unknown in (filter.Types ?? []).Where(type => !EntryTypes.Classes.ContainsKey(type)).Take(10))
        {
            var wanted = Translate("type of event", context: "what was not found");
            faults.Add(Refusals.NotFound("filter.types", wanted, unknown));
        }

        if (filter.From > filter.To)
        {
            faults.Add(InputCodes.Contradiction, "filter.to", Translate("the period must not end before it begins"));
        }

        var asksForUsers =
            filter.Stream?.StartsWith(UserStreams, StringComparison.Ordinal) == true
            || (filter.Types ?? []).Any(type =>
                EntryTypes.Classes.GetValueOrDefault(type)?.IsAssignableTo(typeof(UserEntry)) == true
            );
        if (asksForUsers && actor.Lacks(Roles.SeeingUsers) is { } forbidden)
        {
            faults.Add(forbidden);
        }

        return faults;
    }

    private void AddStreams(string[] streams) =>
        Add($"e.stream_id = any({Bind<string[]>([.. streams, .. streams.Select(AttachmentList.IdOf)])})");

    private void AddIf(bool applies, Func<string> condition)
    {
        if (applies)
        {
            Add(condition());
        }
    }
}
