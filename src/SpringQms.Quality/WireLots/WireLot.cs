using SpringQms.Calculations.Process;
using SpringQms.Quality.Recall;

namespace SpringQms.Quality.WireLots;

/// <summary>A lot of wire or strip.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Number">Its number, as first named.</param>
/// <param name="Certificate">Its certificate, if one has been recorded.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record WireLot(string Id, string Number, Certificate? Certificate, Stamp Updated)
    : IFolded<WireLot>,
        ITraceable,
        IRecord
{
    /// <summary>Who supplied it.</summary>
    public string? Supplier { get; init; }

    public static string IdOf(string number) => Touch.KeyOfWireLot(number);

    public static WireLot? Fold(WireLot? state, Entry entry) =>
        entry switch
        {
            WireLotRegistered registered => new(entry.Stamp.Stream, registered.Number, null, entry.Stamp),
            _ => state?.Evolve(entry),
        };

    private WireLot Evolve(Entry entry) =>
        entry switch
        {
            CertificateRecorded recorded => this with { Certificate = recorded.Certificate, Updated = entry.Stamp },
            SupplierNamed named => this with { Supplier = named.Supplier, Updated = entry.Stamp },
            _ => this,
        };
}
