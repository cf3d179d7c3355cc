using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json;
using Marten;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using Pdf = SpringQms.Documents.Papers.Papers;

namespace SpringQms.Documents.Dossiers;

public enum DossierKind
{
    Part,
    Lot,
}

/// <summary>One zip archive with a part's or a lot's events, its papers, its attachments and a manifest.</summary>
public sealed record Dossier(DossierKind Kind, string Number, Language Language)
{
    private static readonly JsonSerializerOptions Indented = new(Json.Stored) { WriteIndented = true, NewLine = "\n" };

    /// <summary>The key that signs its manifest, if there is one.</summary>
    public ECDsa? Key { get; init; }

    /// <summary>A name to save it under.</summary>
    public string FileName => $"dossier-{Kind.ToString().ToLowerInvariant()}-{FileNames.Stem(Number)}.zip";

    /// <summary>
    /// Every user may take one. Nothing is written if it is refused; otherwise the answer is the heads of its streams.
    /// </summary>
    public async Task<Result<IReadOnlyList<Head>>> WriteAsync(
        IDocumentStore store,
        Actor actor,
        DateTimeOffset now,
        Stream file,
        CancellationToken cancellation
    )
    {
        await using var session = store.LightweightSession();
        var read = await Extract.ReadAsync(
            session,
            Kind == DossierKind.Part ? Part.IdOf(Number) : Lot.IdOf(Number),
            cancellation
        );
        if (read.Value is not { } extract)
        {
            return new(read.Faults);
        }

        using var archive = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        List<ListedFile> files = [Add(archive, Manifest.EventsPath, extract.Write)];
        await foreach (var (name, pdf) in PrintAsync(session, extract, cancellation))
        {
            // The count keeps apart two numbers that differ only in signs which a file's name cannot hold.
            files.Add(Add(archive, $"papers/{files.Count:000}-{name}.pdf", entry => entry.Write(pdf)));
        }

        var attached = extract.Entries.Select(entry => entry.KeptFile()).OfType<StoredFile>();
        foreach (var kept in attached.DistinctBy(kept => kept.Sha256))
        {
            var content = await session.ContentAsync(kept, cancellation);
            files.Add(
                Add(archive, $"files/{files.Count:000}-{FileNames.Safe(kept.Name)}", entry => entry.Write(content))
            );
        }

        var manifest = new Manifest(
            Manifest.FormatName,
            Manifest.FormatVersion,
            extract.Subject,
            now,
            actor.Name,
            extract.Heads,
            files
        );
        var signed = manifest with { Signature = Key is null ? null : ManifestSignature.Of(manifest, Key) };
        Add(archive, Manifest.Path, entry => JsonSerializer.Serialize(entry, signed, Indented));
        return new(extract.Heads);
    }

    private static ListedFile Add(ZipArchive archive, string path, Action<Stream> write)
    {
        using var digest = SHA256.Create();
        using (var entry = new CryptoStream(archive.CreateEntry(path).Open(), digest, CryptoStreamMode.Write))
        {
            write(entry);
        }

        return new(path, Convert.ToHexStringLower(digest.Hash!));
    }

    private async IAsyncEnumerable<(string Name, byte[] Pdf)> PrintAsync(
        IQuerySession session,
        Extract extract,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var streams = extract.Heads.Select(head => extract.EntriesOf(head.Stream)).ToList();
        var subject = extract.EntriesOf(extract.Subject);
        var bound = subject.Fold<Lot>()?.Revision;
        foreach (
            var card in extract
                .Entries.Select(entry => Card.Fold(null, entry))
                .OfType<Card>()
                .Where(card => card.Revision == (bound ?? card.Revision))
        )
        {
            yield return ($"card-{card.Revision}", await Pdf.CardAsync(session, card, Language, cancellation));
        }

        var shop = new ShopPapers(session, Language, cancellation);
        if (subject.Fold<Lot>() is { Opening.Route: not null } routed)
        {
            yield return ($"traveller-{FileNames.Stem(routed.Number)}", await shop.TravellerAsync(routed, link: null));
        }

        var part = subject.Fold<Part>();
        var isInWork = part is not null && part.ApprovedRevision != part.Revision;
        if (isInWork && await Pdf.CardAsync(session, part!, Language, cancellation) is { } draft)
        {
            yield return ($"draft-{part!.Revision}", draft);
        }

        foreach (var lot in streams.Select(stream => stream.Fold<Lot>()).OfType<Lot>())
        {
            yield return (
                $"certificate-{FileNames.Stem(lot.Number)}",
                await Pdf.CertificateAsync(session, lot, Language, cancellation)
            );
        }

        if (subject.Fold<Lot>() is { Shipments: { } shipments } shipped)
        {
            foreach (var shipment in shipments)
            {
                yield return ($"shipment-{shipment.Stamp.Version}", await shop.CertificateAsync(shipped, shipment));
            }
        }

        foreach (var complaint in streams.Select(stream => stream.Fold<Complaint>()).OfType<Complaint>())
        {
            yield return ($"complaint-{FileNames.Stem(complaint.Number)}", await shop.ComplaintAsync(complaint));
        }

        foreach (var report in streams.Select(stream => stream.Fold<Nonconformance>()).OfType<Nonconformance>())
        {
            yield return (
                $"report-{FileNames.Stem(report.Number)}",
                await Pdf.ReportAsync(session, report, Language, cancellation)
            );
        }
    }
}
