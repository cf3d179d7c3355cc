using SpringQms.Calculations.Process;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.WireLots;

/// <summary>A lot of wire or strip.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Number">Its number, as first named.</param>
/// <param name="Certificate">Its certificate, if one has been recorded.</param>
/// <param name="Updated">The stamp of its last event.</param>
public sealed record WireLot(string Id, string Number, Certificate? Certificate, Stamp Updated)
    : IFolded<WireLot>,
        ITraceable
{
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
            _ => state,
        };

    /// <summary>Locks a wire lot, and registers it if nobody has named it before.</summary>
    internal static async Task<(OpenStream Stream, WireLot Lot)> NameAsync(CommandContext request, string number)
    {
        var stream = await request.Work.OpenAsync(IdOf(number));
        if (stream.Entries.Count == 0)
        {
            stream.Append(new WireLotRegistered(number.Trim()), request.Author);
        }

        return (stream, stream.Entries.Fold<WireLot>()!);
    }
}

/// <summary>An event of a wire lot's stream.</summary>
public abstract record WireLotEntry : Entry;

/// <summary>A wire lot was named for the first time.</summary>
/// <param name="Number">Its number.</param>
[StoredAs("WireLotRegistered")]
public sealed record WireLotRegistered(string Number) : WireLotEntry;

/// <summary>A wire lot's certificate was recorded, or corrected.</summary>
/// <param name="Certificate">What it says.</param>
/// <param name="Reason">Why an earlier one was replaced.</param>
[StoredAs("CertificateRecorded")]
public sealed record CertificateRecorded(Certificate Certificate, string? Reason) : WireLotEntry;
