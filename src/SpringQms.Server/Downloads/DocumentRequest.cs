using System.Text.Json;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Papers;
using SpringQms.Quality;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Downloads;

internal enum DocumentKind
{
    Card,
    Report,
    Certificate,
    Setup,
    Drawing,
    Traveller,
    Label,
    FirstArticle,
    Pack,
    WireLabel,
    ControlPlan,
    Complaint,
    Warrant,
    GaugeLabel,
    EquipmentLabel,
    ChargeLabel,
}

/// <summary>A document, asked for by the number of its part, report, lot or other record.</summary>
internal sealed record DocumentRequest(DocumentKind Kind, string Number, Language Language)
{
    /// <summary>The part's revision or, for a control plan, the plan's.</summary>
    public int? Revision { get; init; }

    /// <summary>The springs to plan for on a set-up sheet, or those in a label's box.</summary>
    public int? Quantity { get; init; }

    /// <summary>For the certificate or the label of one shipment, its version in the lot's history.</summary>
    public int? Shipment { get; init; }

    public DrawingFormat Format { get; init; }

    /// <summary>Where this request came to, for a QR code if the plant has named no address.</summary>
    public string? Origin { get; init; }

    public string Extension => Kind == DocumentKind.Pack ? "zip" : $"{Format}".ToLowerInvariant();

    private static Fault NoDocument => new(RuleCodes.NotFound, null, Translate("There is no such document."));

    private static Fault NoAddress =>
        new(
            InputCodes.Required,
            null,
            Translate("A label's QR code needs the address of SpringQms. Give it in the plant's settings.")
        );

    public static string NameOf(DocumentKind kind) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{kind}");

    /// <summary>The caller disposes of the document.</summary>
    public async Task<Result<Stream>> PrintAsync(IDocumentStore store, CancellationToken cancellation)
    {
        if (Quantity < 1)
        {
            return new Fault(InputCodes.OutOfRange, "quantity", Translate("must be greater than zero"));
        }

        if (Shipment is not null && Kind is not (DocumentKind.Certificate or DocumentKind.Label))
        {
            var cause = Translate("only a certificate and a box label are printed for one shipment");
            return new Fault(InputCodes.OutOfRange, "shipment", cause);
        }

        await using var session = store.QuerySession();
        if (Kind == DocumentKind.Pack)
        {
            return await PackAsync(session, cancellation);
        }

        var document = Kind switch
        {
            DocumentKind.Card or DocumentKind.Setup or DocumentKind.Drawing or DocumentKind.ControlPlan =>
                await OfPartAsync(session, cancellation),
            DocumentKind.Report => await OfReportAsync(session, cancellation),
            DocumentKind.Complaint => await OfComplaintAsync(session, cancellation),
            DocumentKind.Warrant => await OfSubmissionAsync(session, cancellation),
            DocumentKind.WireLabel => await OfWireAsync(session, cancellation),
            DocumentKind.GaugeLabel or DocumentKind.EquipmentLabel or DocumentKind.ChargeLabel =>
                await StationLabelAsync(session, cancellation),
            _ => await OfLotAsync(session, cancellation),
        };
        return document?.Map<Stream>(bytes => new MemoryStream(bytes)) ?? NoDocument;
    }

    private static Result<byte[]>? Found(byte[]? document) => document is null ? null : new(document);

    private async Task<Result<Stream>> PackAsync(IQuerySession session, CancellationToken cancellation)
    {
        if (await session.LoadAsync<Lot>(Lot.IdOf(Number), cancellation) is not { } lot)
        {
            return NoDocument;
        }

        var file = SpoolFile.Create();
        try
        {
            await new ShopPapers(session, Language, cancellation).WritePackAsync(lot, file);
            file.Position = 0;
            return file;
        }
        catch
        {
            await file.DisposeAsync();
            throw;
        }
    }

    private async Task<Result<byte[]>?> OfReportAsync(IQuerySession session, CancellationToken cancellation) =>
        await session.LoadAsync<Nonconformance>(Nonconformance.IdOf(Number), cancellation) is { } report
            ? Found(await Papers.ReportAsync(session, report, Language, cancellation))
            : null;

    private async Task<Result<byte[]>?> OfComplaintAsync(IQuerySession session, CancellationToken cancellation) =>
        await session.LoadAsync<Complaint>(Complaint.IdOf(Number), cancellation) is { } complaint
            ? Found(await new ShopPapers(session, Language, cancellation).ComplaintAsync(complaint))
            : null;

    private async Task<Result<byte[]>?> OfSubmissionAsync(IQuerySession session, CancellationToken cancellation) =>
        await session.LoadAsync<Submission>(Submission.IdOf(Number), cancellation) is { } submission
            ? Found(await new ShopPapers(session, Language, cancellation).WarrantAsync(submission))
            : null;

    /// <summary>The whole address of a page, for a QR code; null if the address of SpringQms is not known.</summary>
    private async Task<string?> LinkAsync(IQuerySession session, string page, CancellationToken cancellation)
    {
        var site = (await session.PlantSettingsAsync(cancellation)).Details?.WebAddress ?? Origin;
        return site is null ? null : site + page;
    }

    private async Task<Result<byte[]>?> OfWireAsync(IQuerySession session, CancellationToken cancellation)
    {
        if (await session.LoadAsync<WireLot>(WireLot.IdOf(Number), cancellation) is not { } wire)
        {
            return null;
        }

        return await LinkAsync(session, Links.Of("/wire-lot", wire.Number), cancellation) is { } link
            ? Found(await new WirePapers(session, Language, cancellation).LabelAsync(wire, link))
            : NoAddress;
    }

    private async Task<Result<byte[]>?> StationLabelAsync(IQuerySession session, CancellationToken cancellation)
    {
        if (await LinkAsync(session, page: "", cancellation) is not { } site)
        {
            return NoAddress;
        }

        var labels = new StationLabels(session, Language, cancellation);
        switch (Kind)
        {
            case DocumentKind.GaugeLabel:
                return await session.LoadAsync<Gauge>(Gauge.IdOf(Number), cancellation) is { } gauge
                    ? Found(await labels.OfGaugeAsync(gauge, site + Links.Of("/gauge", gauge.Number)))
                    : null;
            case DocumentKind.EquipmentLabel:
                return await session.LoadAsync<EquipmentItem>(EquipmentItem.IdOf(Number), cancellation) is { } item
                    ? Found(await labels.OfEquipmentAsync(item, site + Links.Of("/equipment-item", item.Name)))
                    : null;
            default:
                var faults = new FaultList();
                Identifier.Validate("charge", Number, faults);
                return faults.Count > 0
                    ? new(faults)
                    : Found(await labels.OfChargeAsync(Number.Trim(), site + Links.Of("/charge", Number.Trim())));
        }
    }

    private async Task<Result<byte[]>?> OfPartAsync(IQuerySession session, CancellationToken cancellation)
    {
        if (await session.LoadAsync<Part>(Part.IdOf(Number), cancellation) is not { } part)
        {
            return null;
        }

        var shop = new ShopPapers(session, Language, cancellation);
        var page = Links.Of("/part", part.Number);
        return Found(
            Kind switch
            {
                DocumentKind.Setup => await shop.SetupAsync(
                    part,
                    Revision,
                    Quantity,
                    await LinkAsync(session, page, cancellation)
                ),
                DocumentKind.ControlPlan => await shop.ControlPlanAsync(part, Revision),
                DocumentKind.Drawing => await shop.DrawingAsync(part, Revision, Format),
                _ => await shop.CardAsync(part, Revision ?? part.Revision),
            }
        );
    }

    private async Task<Result<byte[]>?> OfLotAsync(IQuerySession session, CancellationToken cancellation)
    {
        if (await session.LoadAsync<Lot>(Lot.IdOf(Number), cancellation) is not { } lot)
        {
            return null;
        }

        var shipment = Shipment is { } version ? lot.ShipmentAt(version) : null;
        if (Shipment is not null && shipment is null)
        {
            return new Fault(RuleCodes.NotFound, null, Translate($"Lot {lot.Number} has no shipment No. {Shipment}."));
        }

        var shop = new ShopPapers(session, Language, cancellation);
        var link = await LinkAsync(session, Links.Of("/lot", lot.Number), cancellation);
        return Kind switch
        {
            DocumentKind.Traveller => await shop.TravellerAsync(lot, link),
            DocumentKind.FirstArticle => await shop.FirstArticleAsync(lot),
            DocumentKind.Label when link is null => NoAddress,
            DocumentKind.Label when Quantity > shipment?.Quantity => new Fault(
                InputCodes.OutOfRange,
                "quantity",
                Translate($"the shipment has only {shipment!.Quantity} springs")
            ),
            DocumentKind.Label when shipment is null && Quantity > lot.Quantity => new Fault(
                InputCodes.OutOfRange,
                "quantity",
                Translate($"the lot has only {lot.Quantity} springs")
            ),
            DocumentKind.Label => await shop.LabelAsync(lot, shipment, Quantity, link),
            _ => new Result<byte[]>(await shop.CertificateAsync(lot, shipment)),
        };
    }
}
