using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Review;
using SpringQms.Quality.Review;
using SpringQms.Quality.Settings;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Overview;

internal static class ReviewRoutes
{
    public const string PaperPath = "/papers/management-review.pdf";

    public static void MapManagementReview(this IEndpointRouteBuilder routes) => routes.MapGet(PaperPath, PrintAsync);

    private static async Task<IResult> PrintAsync(
        string? from,
        string? to,
        string? lang,
        IQuerySession session,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        var language = DownloadLanguage.LanguageOf(lang);
        var faults = new FaultList();
        var first = FormText.Parse<DateOnly>(from ?? "", "from", faults);
        var last = FormText.Parse<DateOnly>(to ?? "", "to", faults);
        var review =
            faults.Count > 0
                ? new(faults)
                : await session.ManagementReviewAsync(first, last, clock.GetUtcNow(), cancellation);
        if (!review.IsAccepted)
        {
            return new RequestRefusal(StatusCodes.Status400BadRequest, review.Faults);
        }

        var site = (await session.PlantSettingsAsync(cancellation)).Details?.WebAddress;
        var link = site is null ? null : site + new QualityLinks(first, last).To("/quality/review");
        var paper = await ReviewDocument.PrintAsync(session, review.Value, language, link, cancellation);
        return Results.File(paper, "application/pdf", $"ManagementReview-{Links.Day(first)}-{Links.Day(last)}.pdf");
    }
}
