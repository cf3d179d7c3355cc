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
            CertificateRecorded recorded when state is not null => state with
            {
                Certificate = recorded.Certificate,
                Updated = entry.Stamp,
            },
            SupplierNamed named when state is not null => state with
            {
                Supplier = named.Supplier,
                Updated = entry.Stamp,
            },
            _ => state,
        };
}
