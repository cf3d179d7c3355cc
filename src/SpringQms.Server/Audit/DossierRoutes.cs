using Marten;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Dossiers;
using SpringQms.Quality;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Identity;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Audit;

internal static class DossierRoutes
{
    public static void MapDossiers(this IEndpointRouteBuilder routes)
    {
        foreach (var kind in Enum.GetValues<DossierKind>())
        {
            routes.MapGet(
                $"/dossiers/{kind}.zip".ToLowerInvariant(),
                (string number, string? lang, HttpContext http, IDocumentStore store, TimeProvider clock) =>
                    ServeAsync(new(kind, number, DownloadLanguage.LanguageOf(lang)), http, store, clock)
            );
        }
    }

    private static async Task<IResult> ServeAsync(
        Dossier dossier,
        HttpContext http,
        IDocumentStore store,
        TimeProvider clock
    )
    {
        var file = SpoolFile.Create();
        http.Response.RegisterForDisposeAsync(file);
        using var key = KeyFile.LoadIfAny(http.RequestServices.GetRequiredService<ServerSettings>().KeyFile);
        if (
            await (dossier with { Key = key }).WriteAsync(
                store,
                http.Actor(),
                clock.GetUtcNow(),
                file,
                http.RequestAborted
            ) is
            { Faults: [var fault, ..] }
        )
        {
            var status =
                fault.Code == RuleCodes.NotFound ? StatusCodes.Status404NotFound : StatusCodes.Status409Conflict;
            return Results.Text(fault.InWords()[dossier.Language], statusCode: status);
        }

        file.Position = 0;
        return Results.File(file, "application/zip", dossier.FileName);
    }
}
