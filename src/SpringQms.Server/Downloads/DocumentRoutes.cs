using Marten;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Papers;
using SpringQms.Quality;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Downloads;

internal static class DocumentRoutes
{
    public static void MapDocuments(this IEndpointRouteBuilder routes)
    {
        var documents = Enum.GetValues<DocumentKind>().Select(kind => new DocumentRequest(kind, "", default));
        var drawing = new DocumentRequest(DocumentKind.Drawing, "", default);
        DocumentRequest[] formats =
        [
            drawing with
            {
                Format = DrawingFormat.Dxf,
            },
            drawing with
            {
                Format = DrawingFormat.Svg,
            },
        ];
        foreach (var document in documents.Concat(formats))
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
                        Origin = Links.SiteOf(http),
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
            return Results.Text(fault.InWords()[document.Language], statusCode: status);
        }

        var type = document.Extension switch
        {
            "dxf" => "image/vnd.dxf",
            "svg" => "image/svg+xml",
            var other => $"application/{other}",
        };
        var shipment = document.Shipment is { } version ? $"-shipment-{version}" : "";
        var name = $"{document.Kind}-{FileNames.Stem(document.Number)}{shipment}.{document.Extension}";
        return Results.File(printed.Value!, type, name);
    }
}
