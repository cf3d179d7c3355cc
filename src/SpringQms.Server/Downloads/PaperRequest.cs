using Marten;
using SpringQms.Calculations;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Downloads;

internal enum PaperKind
{
    Card,
    Report,
    Certificate,
}

/// <summary>
/// A PDF, asked for by the number of its part, report or lot. A card is the latest revision's unless one is named.
/// </summary>
internal sealed record PaperRequest(PaperKind Kind, string Number, int? Revision, Language Language)
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var kind in Enum.GetValues<PaperKind>())
        {
            routes.MapGet(
                $"/papers/{kind}.pdf".ToLowerInvariant(),
                (string number, int? revision, string? lang, IDocumentStore store, CancellationToken cancellation) =>
                    new PaperRequest(kind, number, revision, DownloadLanguage.LanguageOf(lang)).ServeAsync(
                        store,
                        cancellation
                    )
            );
        }
    }

    public static string FileStem(string number) =>
        string.Concat(number.Trim().Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));

    public string NotFound => Translate("There is no such document.")[Language];

    public async Task<byte[]?> PrintAsync(IDocumentStore store, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        return Kind switch
        {
            PaperKind.Card when await session.LoadAsync<Part>(Part.IdOf(Number), cancellation) is { } part =>
                await PrintCardAsync(session, part, cancellation),
            PaperKind.Report
                when await session.LoadAsync<Nonconformance>(Nonconformance.IdOf(Number), cancellation) is { } report =>
                await Papers.ReportAsync(session, report, Language, cancellation),
            PaperKind.Certificate when await session.LoadAsync<Lot>(Lot.IdOf(Number), cancellation) is { } lot =>
                await Papers.CertificateAsync(session, lot, Language, cancellation),
            _ => null,
        };
    }

    private async Task<byte[]?> PrintCardAsync(IQuerySession session, Part part, CancellationToken cancellation)
    {
        if (Revision is not { } revision || revision == part.Revision)
        {
            return await Papers.CardAsync(session, part, Language, cancellation);
        }

        var earlier = await session.LoadAsync<Card>(Card.IdOf(part.Id, revision), cancellation);
        return earlier is null ? null : await Papers.CardAsync(session, earlier, Language, cancellation);
    }

    private async Task<IResult> ServeAsync(IDocumentStore store, CancellationToken cancellation)
    {
        if (await PrintAsync(store, cancellation) is { } pdf)
        {
            return Results.File(pdf, "application/pdf", $"{Kind}-{FileStem(Number)}.pdf");
        }

        return Results.Text(NotFound, statusCode: StatusCodes.Status404NotFound);
    }
}
