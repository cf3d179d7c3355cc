using Marten;
using Marten.Linq.MatchesSql;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Adopting;

/// <summary>An imported part that has no card, and has not been tried.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Number">Its number.</param>
/// <param name="Name">Its name on the drawing.</param>
/// <param name="SubmittedBy">Who submitted its latest revision, and so cannot adopt it.</param>
/// <param name="Conclusion">What its calculation concludes.</param>
/// <param name="KnownSettings">The settings with which the plant makes it, if they have been recorded.</param>
public sealed record AdoptablePart(
    string Id,
    string Number,
    string? Name,
    string SubmittedBy,
    Conclusion Conclusion,
    KnownSettings? KnownSettings
);

/// <summary>An adopted part without its card, which is most of its size.</summary>
public sealed record AdoptionInForce(string Id, string Number, int ApprovedRevision, Adoption Adoption);

public static class AdoptionQueries
{
    // jsonb_to_record unpacks a part's row once, while each -> on the row itself would unpack it again. Method 1 stored
    // no conclusion.
    private const string Adoptable = """
        select jsonb_build_object(
            'id', d.id, 'number', p.number, 'name', p.drawing -> 'name', 'submittedBy', p.submitted -> 'by',
            'knownSettings', p."knownSettings",
            'conclusion', case
                when p.verification -> 'proof' is not null then p.verification -> 'proof' ->> 'conclusion'
                when p.verification ->> 'verdict' = 'FAIL' then 'UNFIT'
                when p."toleranceCheck" ->> 'outcome' = 'INFEASIBLE' then 'UNFIT'
                else 'UNPROVEN' end)
        from mt_doc_part d
        join mt_events e on e.stream_id = d.id and e.version = 1 and e.data -> 'stamp' -> 'file' is not null,
        jsonb_to_record(d.data) as p (
            number text, drawing jsonb, submitted jsonb, verification jsonb, "toleranceCheck" jsonb, trials jsonb,
            revision int, "approvedRevision" int, "withdrawnRevision" int, "knownSettings" jsonb)
        where d.status in ('Verified', 'Nonconforming') and p."approvedRevision" is null and p.trials = '[]'
            and p."withdrawnRevision" is distinct from p.revision
        order by d.id
        """;

    // Such a part was entered as made already, so its next step is an approver's signature, not a trial or a revision.
    private const string AwaitsOnlyAdoption = """
        (exists (select from mt_events e
                 where e.stream_id = d.id and e.version = 1 and e.data ->> 'inProduction' = 'true')
         and d.data -> 'approvedRevision' is null and d.data -> 'withdrawnRevision' is null
         and d.data -> 'trials' = '[]')
        """;

    private const string InForce = """
        select jsonb_build_object(
            'id', d.id, 'number', p.number, 'approvedRevision', p."approvedRevision", 'adoption', p.adoption)
        from mt_doc_part d, jsonb_to_record(d.data) as p (number text, "approvedRevision" int, adoption jsonb)
        where d.status <> 'Obsolete' and p.adoption is not null
        """;

    /// <summary>The imported parts that await adoption, in the order of their numbers.</summary>
    public static Task<IReadOnlyList<AdoptablePart>> AwaitingAdoptionAsync(
        this IQuerySession session,
        CancellationToken cancellation
    ) => session.QueryAsync<AdoptablePart>(Adoptable, cancellation);

    /// <summary>The parts in these statuses, without those that only await their adoption.</summary>
    public static Task<Page<Part>> PartsToWorkOnAsync(
        this IQuerySession session,
        IReadOnlyList<PartStatus> statuses,
        Slice slice,
        CancellationToken cancellation
    ) =>
        session
            .Query<Part>()
            .WithStatus(statuses)
            .Where(part => part.MatchesSql("not " + AwaitsOnlyAdoption))
            .ByIdAsync(slice, cancellation);

    /// <summary>The parts that lack only a signature, without those that the signer submitted.</summary>
    public static Task<Page<Part>> CardsToSignAsync(
        this IQuerySession session,
        Actor signer,
        Slice slice,
        CancellationToken cancellation
    ) =>
        session
            .Query<Part>()
            .WithStatus([PartStatus.ReadyForApproval])
            .Where(part => part.Submitted.By != signer.Name)
            .ByIdAsync(slice, cancellation);

    public static Task<int> CountAwaitingOnlyAdoptionAsync(
        this IQuerySession session,
        CancellationToken cancellation
    ) =>
        session
            .Query<Part>()
            .WithStatus([PartStatus.Verified, PartStatus.Nonconforming])
            .Where(part => part.MatchesSql(AwaitsOnlyAdoption))
            .CountAsync(cancellation);

    /// <summary>Every adoption that a card in force rests on, the riskiest first.</summary>
    public static async Task<IReadOnlyList<AdoptionInForce>> AdoptionsAsync(
        this IQuerySession session,
        CancellationToken cancellation
    ) => Ranked(await session.QueryAsync<AdoptionInForce>(InForce, cancellation));

    /// <summary>Loads the cards of one slice of the adoptions. A slice's key is the part's id.</summary>
    public static async Task<Page<AdoptedPart>> AdoptedPartsAsync(
        this IQuerySession session,
        IReadOnlyList<AdoptionInForce> ranked,
        Slice slice,
        CancellationToken cancellation
    )
    {
        var rest = slice.After is null ? ranked : [.. ranked.SkipWhile(one => one.Id != slice.After).Skip(1)];
        var shown = rest.Take(slice.Size).ToList();
        var ids = shown.Select(one => Card.IdOf(one.Id, one.ApprovedRevision));
        var cards = (await session.LoadManyAsync<Card>(cancellation, ids)).ToDictionary(card => card.PartId);
        return new(
            shown.ConvertAll(one => new AdoptedPart(cards[one.Id], one.Adoption)),
            rest.Count > shown.Count,
            ranked.Count
        );
    }

    // A spring without a class may have to last as long as any, so it ranks before class I.
    internal static IReadOnlyList<AdoptionInForce> Ranked(IEnumerable<AdoptionInForce> adoptions) =>
        [
            .. adoptions
                .OrderBy(one => one.Adoption.Risk.Level)
                .ThenBy(one => one.Adoption.Risk.SpringClass)
                .ThenByDescending(one => one.Adoption.Risk.Excess)
                .ThenByDescending(one => one.Adoption.Risk.OpenChecks)
                .ThenBy(one => one.Id, StringComparer.Ordinal),
        ];
}
