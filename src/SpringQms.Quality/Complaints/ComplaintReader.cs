using Marten;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>Reads the records that a complaint rests on.</summary>
/// <param name="isFromEvents">True for a command, whose decision never rests on a read model.</param>
internal sealed class ComplaintReader(IQuerySession session, bool isFromEvents, CancellationToken cancellation)
{
    public const string ComplaintOfReport = "(d.data ->> 'complaint')";

    public async Task<ComplaintFile> FileOfAsync(Complaint complaint)
    {
        var raised = await ReportsRaisedByAsync(complaint);
        var lotNumbers = complaint.LotNumbers.Concat(raised.Select(report => report.Lot!));
        var lots = await LoadAsync<Lot>(lotNumbers.Select(Lot.IdOf));
        var reportNumbers = lots.Where(lot => complaint.Details.Lots.Contains(lot.Number))
            .SelectMany(lot => lot.Reports)
            .Concat(raised.Select(report => report.Number));
        var reports = await LoadAsync<Nonconformance>(reportNumbers.Select(Nonconformance.IdOf));
        return new(
            complaint,
            lots,
            await LoadAsync<WireLot>(complaint.WireNumbers.Select(WireLot.IdOf)),
            [.. reports.OrderBy(report => report.Ordinal)],
            await session.PartnersAsync(complaint.Kind, cancellation),
            (await session.PlantSettingsAsync(cancellation)).Details ?? new()
        );
    }

    /// <summary>With those that continue them in lots that were split off.</summary>
    public async Task<IReadOnlyList<Nonconformance>> ReportsRaisedByAsync(Complaint complaint)
    {
        const string ids = $"select id from mt_doc_nonconformance d where {ComplaintOfReport} = ? order by ordinal";
        return await LoadAsync<Nonconformance>(await session.QueryAsync<string>(ids, cancellation, complaint.Number));
    }

    /// <summary>Those of the records that exist, in the order of the keys.</summary>
    public async Task<IReadOnlyList<T>> LoadAsync<T>(IEnumerable<string> ids)
        where T : class, IFolded<T>, IRecord
    {
        string[] keys = [.. ids.Distinct()];
        if (keys is [])
        {
            return [];
        }

        if (!isFromEvents)
        {
            var rows = await session.LoadManyAsync<T>(cancellation, keys);
            return [.. rows.OrderBy(row => Array.IndexOf(keys, row.Id))];
        }

        var streams = await session.ReadStreamsAsync(keys, afterVersion: 0, upToVersion: int.MaxValue, cancellation);
        return [.. keys.Select(key => streams[key].Fold<T>()).OfType<T>()];
    }
}
