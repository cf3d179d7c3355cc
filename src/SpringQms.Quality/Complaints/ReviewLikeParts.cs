using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Complaints;

/// <summary>Records which like parts were looked at for a complaint's causes, in place of an earlier review.</summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Conclusion">What was found, or why there are no like parts.</param>
public sealed record ReviewLikeParts(string Number, string Conclusion) : ComplaintCommand(Number)
{
    /// <summary>The numbers of the parts in which the causes cannot arise.</summary>
    public IReadOnlyList<string>? Unaffected { get; init; }

    /// <summary>The numbers of the parts in which they can. These call for an action of prevention.</summary>
    public IReadOnlyList<string>? Affected { get; init; }

    internal override async Task<Result<Complaint>> HandleAsync(CommandContext context)
    {
        FaultList faults =
        [
            .. NamedRecords.TooMany("unaffected", Unaffected ?? []),
            .. NamedRecords.TooMany("affected", Affected ?? []),
        ];
        if (faults.Count > 0)
        {
            return faults;
        }

        var ids = (Unaffected ?? []).Concat(Affected ?? []).Select(Part.IdOf).Distinct();
        var parts = await context.Work.Session.LoadManyAsync<Part>(context.Work.Cancellation, ids);
        return await context.WriteToComplaintAsync(this, _ =>
            Decide(parts.ToDictionary(one => one.Id, one => one.Number))
        );
    }

    /// <param name="known">The numbers of the named parts that exist, by their ids.</param>
    internal EventsOrFaults Decide(Dictionary<string, string> known)
    {
        var faults = new FaultList();
        faults.Reason(Conclusion, "conclusion");
        var unaffected = Registered("unaffected", Unaffected);
        var affected = Registered("affected", Affected);
        foreach (var number in affected.Intersect(unaffected))
        {
            var cause = Translate($"part {number} is named both as affected and as unaffected; choose one");
            faults.Add(InputCodes.Contradiction, "affected", cause);
        }

        return faults.OrElse(new LikePartsReviewed(unaffected, affected, Conclusion));

        List<string> Registered(string field, IReadOnlyList<string>? typed)
        {
            var unknown = (typed ?? []).ExceptBy(known.Keys, Part.IdOf);
            faults.AddRange(unknown.Select(number => PartRefusals.NotFound(number) with { Field = field }));
            return [.. (typed ?? []).Select(Part.IdOf).Intersect(known.Keys).Select(id => known[id])];
        }
    }
}
