using Marten;
using SpringQms.Documents.Papers;
using SpringQms.Quality;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Downloads;

internal static class PaperRoutes
{
    public static void MapPapers(this IEndpointRouteBuilder routes)
    {
        var papers = Enum.GetValues<PaperKind>().Select(kind => new PaperRequest(kind, "", default));
        foreach (var paper in papers.Append(new(PaperKind.Drawing, "", default) { Format = DrawingFormat.Dxf }))
        {
            routes.MapGet(
                $"/papers/{PaperRequest.NameOf(paper.Kind)}.{paper.Extension}",
                (string number, int? revision, int? quantity, string? lang, HttpContext http, IDocumentStore store) =>
                    ServeAsync(
                        paper with
                        {
                            Number = number,
                            Revision = revision,
                            Quantity = quantity,
                            Language = DownloadLanguage.LanguageOf(lang),
                            Origin = OriginOf(http.Request),
                        },
                        store,
                        http.RequestAborted
                    )
            );
        }
    }

    private static string OriginOf(HttpRequest request) => $"{request.Scheme}://{request.Host}";

    private static async Task<IResult> ServeAsync(
        PaperRequest paper,
        IDocumentStore store,
        CancellationToken cancellation
    )
    {
        var printed = await paper.PrintAsync(store, cancellation);
        if (printed.Faults is [var fault, ..])
        {
            var status =
                fault.Code == RuleCodes.NotFound ? StatusCodes.Status404NotFound : StatusCodes.Status400BadRequest;
            return Results.Text(fault.Message[paper.Language], statusCode: status);
        }

        var type = paper.Extension == "dxf" ? "image/vnd.dxf" : $"application/{paper.Extension}";
        return Results.File(printed.Value!, type, $"{paper.Kind}-{FileNames.Stem(paper.Number)}.{paper.Extension}");
    }
}
