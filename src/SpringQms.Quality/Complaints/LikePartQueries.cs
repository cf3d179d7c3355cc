using Marten;
using SpringQms.Quality.Families;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Complaints;

/// <summary>Why a part is proposed as a like part. The closest link is first.</summary>
public enum PartLikeness
{
    /// <summary>A lot of it was held in the complaint's containment.</summary>
    Contained,

    /// <summary>It is in the same family, and so has the same route and control plan.</summary>
    Family,

    /// <summary>It is of the same kind and material, and among the nearest in wire diameter.</summary>
    KindAndMaterial,
}

/// <summary>A part in which a complaint's causes may also arise.</summary>
/// <param name="PartNumber">Its number.</param>
/// <param name="Name">Its name.</param>
/// <param name="Likeness">Why it is proposed.</param>
public sealed record LikePart(string PartNumber, string? Name, PartLikeness Likeness);

public static class LikePartQueries
{
    private const int MostOfFamily = 50;
    private const int MostOfKind = 10;

    private const string WireDiameter =
        """jsonb_path_query_first(data, '$.verification.quantities[*] ? (@.key == "wireDiameter").value')::float8""";

    private const string Material = "data -> 'drawing' -> 'material' ->> 'designation'";

    private static readonly string OfKindAndMaterial = $"""
        with own (kind, material, diameter) as (select kind, {Material}, {WireDiameter} from mt_doc_part where id = $1)
        select id from mt_doc_part part join own using (kind)
        where id <> $1 and status <> 'Obsolete' and {Material} = material
        order by abs({WireDiameter} - diameter), id limit {MostOfKind}
        """;

    /// <summary>Without the part complained of and the obsolete ones; the closest first.</summary>
    public static async Task<IReadOnlyList<LikePart>> LikePartsAsync(
        this IQuerySession session,
        ComplaintFile file,
        CancellationToken cancellation
    )
    {
        var named = file.Complaint.Details.PartNumber;
        List<string> own = named is null ? [.. file.OwnLots.Select(lot => lot.Opening.PartNumber).Distinct()] : [named];
        var families = await session.FamiliesOfAsync(own, cancellation);
        List<(string Id, PartLikeness Likeness)> alike =
        [
            .. file.Lots.Select(lot => (lot.PartId, PartLikeness.Contained)),
            .. families.SelectMany(family => family.PartIds).Take(MostOfFamily).Select(id => (id, PartLikeness.Family)),
        ];
        foreach (var number in own.Take(1))
        {
            var nearest = await session.ListAsync(
                OfKindAndMaterial,
                [RawSql.Value(Part.IdOf(number))],
                row => row.GetString(0),
                cancellation
            );
            alike.AddRange(nearest.Select(id => (id, PartLikeness.KindAndMaterial)));
        }

        var others = alike.ExceptBy(own.Select(Part.IdOf), one => one.Id).ToList();
        var parts = await session.LoadManyAsync<Part>(cancellation, others.Select(one => one.Id));
        return
        [
            .. from one in others
            join part in parts on one.Id equals part.Id
            where !part.IsObsolete
            select new LikePart(part.Number, part.Name, one.Likeness),
        ];
    }
}
