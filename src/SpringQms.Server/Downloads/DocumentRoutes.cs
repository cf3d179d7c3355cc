using Marten;
using SpringQms.Documents.Papers;
using SpringQms.Quality;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Downloads;

internal static class DocumentRoutes
{
    public static void MapDocuments(this IEndpointRouteBuilder routes)
    {
        var documents = Enum.GetValues<DocumentKind>().Select(kind => new DocumentRequest(kind, "", default));
        foreach (
            var document in documents.Append(new(DocumentKind.Drawing, "", default) { Format = DrawingFormat.Dxf })
        )
        {
            routes.MapGet(
                $"/papers/{DocumentRequest.NameOf(document.Kind)}.{document.Extension}",
                (
                    string number,
                    int? revision,
                    int? quantity,
                    int? shipment,
                    string? lang,
                    HttpContext http,
                    IDocumentStore store
                ) =>
                {
                    var request = document with
                    {
                        Number = number,
                        Revision = revision,
                        Quantity = quantity,
                        Shipment = shipment,
                        Language = DownloadLanguage.LanguageOf(lang),
                        Origin = $"{http.Request.Scheme}://{http.Request.Host}",
                    };
                    return ServeAsync(request, store, http.RequestAborted);
                }
            );
        }
    }

    private static async Task<IResult> ServeAsync(
        DocumentRequest document,
        IDocumentStore store,
        CancellationToken cancellation
    )
    {
        var printed = await document.PrintAsync(store, cancellation);
        if (printed.Faults is [var fault, ..])
        {
            var status =
                fault.Code == RuleCodes.NotFound ? StatusCodes.Status404NotFound : StatusCodes.Status400BadRequest;
            return Results.Text(fault.Message[document.Language], statusCode: status);
        }

        var type = document.Extension == "dxf" ? "image/vnd.dxf" : $"application/{document.Extension}";
        var shipment = document.Shipment is { } version ? $"-shipment-{version}" : "";
        var name = $"{document.Kind}-{FileNames.Stem(document.Number)}{shipment}.{document.Extension}";
        return Results.File(printed.Value!, type, name);
    }
}
