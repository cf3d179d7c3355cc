using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>All that the papers of a lot, or of one of its shipments, are made from.</summary>
/// <param name="Wires">The wire lots that the springs may be of, as they stand today.</param>
internal sealed record PrintedLot(
    SpringRecords Records,
    Card Card,
    IReadOnlyList<WireLot> Wires,
    IReadOnlyList<Nonconformance> Reports
)
{
    public required PartnerDirectory Customers { get; init; }

    public LotEvidence Evidence => Records.Evidence;

    public Lot Lot => Evidence.Lot;

    /// <summary>Null in a paper of the whole lot.</summary>
    public SpringsShipped? Shipment => Records.Shipment?.Shipment;

    public Drawing Drawing => Card.Content.Drawing;

    /// <summary>The card's, with the characteristics that the lot's plan adds.</summary>
    public Verification Verification => field ??= Lot.Measurable(Card.Content.Verification);

    public IReadOnlyList<TestReportAttached> TestReports => [.. Records.Inspections.SelectMany(one => one.TestReports)];

    public int Quantity => Shipment?.Quantity ?? Lot.Quantity;

    /// <summary>Null unless all the springs that the paper covers are one customer's.</summary>
    public string? Customer =>
        Addressees.Select(one => one.Customer is { } typed ? Customers.NameOf(typed) : null).OnlyName();

    public string? CustomerPartNumber => Customers.Find(Customer)?.NumberOf(Lot.Opening.PartNumber);

    public string? Order => Customer is null ? null : Addressees.Select(one => one.Order).OnlyName();

    /// <summary>The release of the stock or, once that is gone, those under which the shipments left.</summary>
    public IReadOnlyList<LotReleased> Releases =>
        IsOfStock
            ? [.. new[] { Lot.Release }.OfType<LotReleased>()]
            : [.. Shipments.Select(one => one.Release).DistinctBy(release => release.Stamp.Version)];

    public bool IsReleased => Releases is not [] && Quantity > 0;

    public bool IsRecalled => Shipments.Any(one => one.Standing == ShipmentStanding.Recalled);

    /// <summary>Whether something has been found since the release that takes its ground away.</summary>
    public bool IsInQuestion =>
        Shipments.Any(one => !one.IsCertified)
        || (
            Shipment is null && (Lot.IsInDoubt || Lot.OpenReports is not [] || LotReleaseRule.Lacks(Evidence) is not [])
        );

    public bool IsCertified => IsReleased && !IsInQuestion;

    /// <summary>The shipments that the paper covers.</summary>
    public IReadOnlyList<ShipmentEvidence> Shipments => Records.Shipment is { } only ? [only] : Evidence.Shipments;

    /// <summary>Whether its evidence is that of the springs in stock.</summary>
    public bool IsOfStock => Shipment is null && Lot.InStock > 0;

    private IEnumerable<(string? Customer, string? Order)> Addressees =>
        [
            .. Shipments.Select(one => ((string?)one.Shipment.Customer, one.Shipment.Order)),
            .. IsOfStock || Shipments is [] ? [(Lot.Customer, Lot.Order)] : Array.Empty<(string?, string?)>(),
        ];

    public static async Task<PrintedLot> LoadAsync(
        IQuerySession session,
        Lot lot,
        SpringsShipped? shipment,
        CancellationToken cancellation
    )
    {
        var records = await SpringRecords.LoadAsync(session, lot, shipment, cancellation);
        var evidence = records.Evidence;
        var reportNumbers = shipment is null ? lot.Reports.Union(evidence.Reports) : evidence.Reports;
        var reports = await session.LoadManyAsync<Nonconformance>(
            cancellation,
            reportNumbers.Select(Nonconformance.IdOf)
        );
        var wireIds = (shipment is null ? lot.WireLots : evidence.WireLots).Select(WireLot.IdOf).Distinct().ToList();
        var wires = await session.LoadManyAsync<WireLot>(cancellation, wireIds);
        return new(
            records,
            (await session.LoadAsync<Card>(Card.IdOf(lot.PartId, lot.Revision), cancellation))!,
            [.. wires.OrderBy(wire => wireIds.IndexOf(wire.Id))],
            [.. reports.OrderBy(report => report.Ordinal)]
        )
        {
            Customers = await session.CustomersAsync(cancellation),
        };
    }

    /// <summary>For a paper that speaks for the springs.</summary>
    /// <param name="isComplete">False if the paper lacks something that it ought to hold.</param>
    public string? Mark(CardWords words, bool isComplete = true) =>
        this switch
        {
            { IsRecalled: true } => words.Translate("RECALLED"),
            _ when !isComplete => words.Translate("INCOMPLETE"),
            { IsReleased: false } => words.Translate("NOT RELEASED"),
            { IsInQuestion: true } => words.Translate("IN DOUBT"),
            _ => DemoMark(words),
        };

    public string? DemoMark(CardWords words) => Lot.Updated.IsDemo ? words.DemoMark() : null;

    public byte[] Print(string title, string? mark, Letterhead letterhead, Action<Paper> write)
    {
        var words = letterhead.Words;
        var shipment = Shipment is null ? "" : words.Translate($", shipment No. {Shipment.Stamp.Version}");
        var footer = $"{words.Translate("Last entry")}: SHA-256 {Lot.Updated.Hash}";
        return Paper.Print($"{title} {Lot.Number}{shipment}", footer, mark, letterhead, write);
    }

    /// <summary>The readings that count toward a requirement.</summary>
    public IReadOnlyList<(DateTimeOffset At, Measured Reading)> ReadingsOf(RequirementEvidence requirement) =>
        [
            .. from inspection in Records.Inspections
            where inspection.Stage == requirement.Stage
            from reading in inspection.Readings
            where reading.Key == requirement.Characteristic
            select (inspection.At, reading),
        ];

    /// <summary>The records of an operation, without failed ones once all the springs have had it properly.</summary>
    public IReadOnlyList<OperationRecorded> RecordsOf(OperationEvidence operation) =>
        [
            .. from done in Records.Operations
            where done.Record.Operation == operation.Operation.Number
            where done.Record.Findings is [] || operation is not { Remaining: 0, Concession: null }
            select done.Record,
        ];

    public IReadOnlyList<double> ValuesOf(RequirementEvidence requirement) =>
        requirement is { IsCertified: true, Checked: 0 }
            ?
            [
                .. Evidence
                    .WireLots.SelectMany(wire => Lot.FitOf(wire)?.Checks ?? [])
                    .Where(check => check.Key == requirement.Characteristic)
                    .Select(check => check.Actual)
                    .OfType<double>(),
            ]
            : [.. ReadingsOf(requirement).SelectMany(one => one.Reading.Values).OfType<double>()];

    public (string Name, string? Value)[] Particulars(CardWords words) => new LotParticulars(this, words).All();
}

file static class Names
{
    /// <summary>The name if all are the same, and otherwise null.</summary>
    public static string? OnlyName(this IEnumerable<string?> names) =>
        names.Distinct(StringComparer.OrdinalIgnoreCase).ToList() is [var only] ? only : null;
}
