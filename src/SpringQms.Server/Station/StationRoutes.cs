using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Stations;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Identity;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Station;

/// <summary>What the pages' scripts ask while a user scans or types.</summary>
internal static class StationRoutes
{
    public static void MapStation(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/scan", ScanAsync);
        routes.MapGet("/parts/offered", (string? search, IQuerySession store, CancellationToken cancellation) =>
            store.OfferedPartsAsync(search, cancellation)
        );
    }

    /// <summary>The page that a scan of the record opens, if the page at hand has no box for it.</summary>
    private static string AddressOf(FoundRecord record, bool isAtStation, Actor user) =>
        record.Kind switch
        {
            RecordKind.Lot when isAtStation || user.Roles is [Role.Operator] => Links.Of("/station/lot", record.Number),
            RecordKind.Part when isAtStation => Links.Of("/station/open", record.Number),
            _ => Links.Of($"/{FormText.Spell(record.Kind).Replace('_', '-').ToLowerInvariant()}", record.Number),
        };

    private static async Task<ScanAnswer> ScanAsync(
        string text,
        bool? station,
        PageRequest request,
        IQuerySession store
    )
    {
        var language = request.Words.Language;
        var scan = await store.ScanAsync(text, request.Http.RequestAborted);
        var records = scan.Records.Select(record => new ScannedRecord(
            FormText.Spell(record.Kind),
            record.Number,
            $"{Terms.Of(record.Kind)[language]} {record.Number}",
            AddressOf(record, station == true, request.Http.Actor()).TrimStart('/')
        ));
        var unknown = Translate($"Nothing here has the scanned number \"{FaultList.Quote(scan.Number)}\".");
        return new([.. records], scan.Records is [] ? unknown[language] : null);
    }

    /// <param name="Address">Relative to the address of this route.</param>
    private sealed record ScannedRecord(string Kind, string Number, string Name, string Address);

    private sealed record ScanAnswer(IReadOnlyList<ScannedRecord> Records, string? Message);
}
