using Marten;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.Partners;

/// <summary>The plant's customers, or its suppliers. It tells which firm a name in free text means.</summary>
public sealed class PartnerDirectory
{
    private readonly Dictionary<string, Partner> byKey = [];

    internal PartnerDirectory(PartnerKind kind, IEnumerable<Partner> records)
    {
        Kind = kind;
        All = [.. records.Where(one => one.Withdrawal is null).OrderBy(one => one.Id, StringComparer.Ordinal)];
        foreach (var partner in All)
        {
            foreach (var key in partner.Keys)
            {
                byKey.TryAdd(key, partner);
            }
        }
    }

    public PartnerKind Kind { get; }

    /// <summary>Those that are not withdrawn, in the order of their ids.</summary>
    public IReadOnlyList<Partner> All { get; }

    /// <summary>The record whose name or spelling this is; null if there is none.</summary>
    public Partner? Find(string? typed) => typed is null ? null : byKey.GetValueOrDefault(Partner.KeyOf(typed));

    /// <summary>Null if there is none. An ERP may write one GUID in either case, so the case does not count.</summary>
    public Partner? FindByErpId(string erpId) =>
        All.FirstOrDefault(one => erpId.Trim().Equals(one.Details.ErpId, StringComparison.OrdinalIgnoreCase));

    /// <summary>The name of its record, or the text itself if it has no record.</summary>
    public string NameOf(string typed) => Find(typed)?.Name ?? typed;

    /// <summary>A key that all the names of one firm share, whether or not it has a record.</summary>
    public string KeyOf(string typed) => Partner.KeyOf(NameOf(typed));

    /// <summary>Whether two texts mean the same firm.</summary>
    public bool AreOne(string typed, string other) => KeyOf(typed) == KeyOf(other);

    /// <summary>The <see cref="Partner.KeyOf"/> of each of a firm's names.</summary>
    internal List<string> AllKeysOf(string typed) => [.. Find(typed)?.Keys ?? [Partner.KeyOf(typed)]];
}

public static class PartnerQueries
{
    public static Task<PartnerDirectory> CustomersAsync(this IQuerySession session, CancellationToken cancellation) =>
        session.PartnersAsync(PartnerKind.Customer, cancellation);

    public static Task<PartnerDirectory> SuppliersAsync(this IQuerySession session, CancellationToken cancellation) =>
        session.PartnersAsync(PartnerKind.Supplier, cancellation);

    public static async Task<PartnerDirectory> PartnersAsync(
        this IQuerySession session,
        PartnerKind kind,
        CancellationToken cancellation
    ) => new(kind, await session.Registered(kind).ToListAsync(cancellation));

    /// <summary>The records that have not been withdrawn.</summary>
    public static IQueryable<Partner> Registered(this IQuerySession session, PartnerKind kind)
    {
        const string stands = "starts_with(d.id, ?) and d.data -> 'withdrawal' is null";
        var prefix = Partner.IdOf(kind, "");
        return session.Query<Partner>().Where(partner => partner.MatchesSql(stands, prefix));
    }
}
