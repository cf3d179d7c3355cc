using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Papers;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Wire;

internal static class WireRoutes
{
    public const string JournalPath = "/papers/wire-journal.pdf";

    public static void MapWireJournal(this IEndpointRouteBuilder routes) => routes.MapGet(JournalPath, JournalAsync);

    private static async Task<IResult> JournalAsync(
        string? from,
        string? to,
        string? lang,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var papers = new WirePapers(session, DownloadLanguage.LanguageOf(lang), cancellation);
        var faults = new FaultList();
        var first = FormText.Parse<DateOnly>(from ?? "", "from", faults);
        var last = FormText.Parse<DateOnly>(to ?? "", "to", faults);
        var journal = faults.Count > 0 ? new(faults) : await papers.JournalAsync(first, last);
        return journal.IsAccepted
            ? Results.File(journal.Value, "application/pdf", $"WireJournal-{Links.Day(first)}-{Links.Day(last)}.pdf")
            : new RequestRefusal(StatusCodes.Status400BadRequest, journal.Faults);
    }
}
