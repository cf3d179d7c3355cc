using Marten;
using SpringQms.Quality.Partners;

namespace SpringQms.Quality.Dealings;

/// <summary>The texts under which customers and suppliers have been entered, by any release.</summary>
public static class FreeNames
{
    internal const string SupplierOfWire = "(d.data ->> 'supplier')";

    private const string OfWire =
        $"select distinct {SupplierOfWire} from mt_doc_wire_lot d where {SupplierOfWire} is not null";

    // Without "offset 0" the planner may hope to meet the name early, and read every lot.
    private const string StillUsed = $"""
        select name from unnest($1) name, lateral (
            select from (select from mt_doc_lot d where {CustomerDealings.CustomersOfLot} && array[name] offset 0) every
            limit 1) used
        """;

    /// <summary>The names in use that belong to no record yet, one for each firm, in alphabetical order.</summary>
    public static Task<IReadOnlyList<string>> UnregisteredAsync(
        this IQuerySession session,
        PartnerDirectory directory,
        CancellationToken cancellation
    ) => session.UnregisteredAsync(directory, piece: "", cancellation);

    /// <summary>The same, of the names whose <see cref="Partner.KeyOf"/> holds this piece.</summary>
    internal static async Task<IReadOnlyList<string>> UnregisteredAsync(
        this IQuerySession session,
        PartnerDirectory directory,
        string piece,
        CancellationToken cancellation
    )
    {
        var all = await session.NamesAsync(directory.Kind, cancellation);
        var names = all.FindAll(name =>
            directory.Find(name) is null && Partner.KeyOf(name).Contains(piece, StringComparison.Ordinal)
        );
        if (directory.Kind == PartnerKind.Customer)
        {
            names = await session.ListAsync(
                StillUsed,
                [RawSql.Value(names.ToArray())],
                row => row.GetString(0),
                cancellation
            );
        }

        return
        [
            .. names
                .Order(StringComparer.Ordinal)
                .DistinctBy(Partner.KeyOf)
                .OrderBy(Partner.KeyOf, StringComparer.Ordinal),
        ];
    }

    /// <summary>Each text that has been entered for this firm, exactly as it was typed.</summary>
    internal static async Task<string[]> SpellingsInUseAsync(
        this IQuerySession session,
        PartnerDirectory directory,
        string name,
        CancellationToken cancellation
    ) => [.. (await session.NamesAsync(directory.Kind, cancellation)).Where(typed => directory.AreOne(typed, name))];

    private static async Task<List<string>> NamesAsync(
        this IQuerySession session,
        PartnerKind kind,
        CancellationToken cancellation
    ) =>
        kind == PartnerKind.Customer
            ? await NamesInEvents.DistinctAsync(session, NamesInEvents.OfCustomers, cancellation)
            :
            [
                .. await session.ListAsync(OfWire, [], row => row.GetString(0), cancellation),
                .. await NamesInEvents.DistinctAsync(session, NamesInEvents.OfConsignments, cancellation),
            ];
}
