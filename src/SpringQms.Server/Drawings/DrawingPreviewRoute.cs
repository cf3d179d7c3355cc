using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using SpringQms.Quality.Catalogue;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Drawings;

/// <summary>Calculates the drawing's form while it is being typed, for live.js to show beside it.</summary>
internal static class DrawingPreviewRoute
{
    public const string Path = "/parts/preview";

    public static void MapDrawingPreview(this IEndpointRouteBuilder routes) =>
        routes.MapPost(Path, RenderAsync).AsPage();

    private static async Task<IResult> RenderAsync(
        IFormCollection form,
        IQuerySession store,
        CancellationToken cancellation
    ) =>
        new RazorComponentResult<DrawingPreview>(
            new { new SentForm(form).Values, Library = await store.LibraryAsync(cancellation) }
        );
}
