using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>All that a lot's papers are made from.</summary>
internal sealed record PrintedLot(
    LotEvidence Evidence,
    Card Card,
    WireLot? Wire,
    IReadOnlyList<Measurement> Inspections,
    IReadOnlyList<Nonconformance> Reports
)
{
    public Lot Lot => Evidence.Lot;

    public Drawing Drawing => Card.Content.Drawing;

    public Verification Verification => Card.Content.Verification;

    public bool IsReleased => Lot.Release is not null && Lot.Status is LotStatus.Released or LotStatus.Shipped;

    /// <summary>Whether something has been found since the release that takes its ground away.</summary>
    public bool IsInQuestion => Lot.IsInDoubt || Lot.OpenReports.Count > 0 || LotReleaseRule.Lacks(Evidence).Count > 0;

    public static async Task<PrintedLot> LoadAsync(IQuerySession session, Lot lot, CancellationToken cancellation)
    {
        var reports = await session.LoadManyAsync<Nonconformance>(
            cancellation,
            lot.Reports.Select(Nonconformance.IdOf)
        );
        return new(
            await session.EvidenceOfAsync(lot, cancellation),
            (await session.LoadAsync<Card>(Card.IdOf(lot.PartId, lot.Revision), cancellation))!,
            await session.AsOfAsync<WireLot>(
                WireLot.IdOf(lot.WireLot),
                (lot.Release?.Stamp ?? lot.Updated).At,
                cancellation
            ),
            await session
                .MeasurementsOf(lot)
                .Where(one => !one.IsWithdrawn)
                .OrderBy(one => one.Place)
                .ToListAsync(cancellation),
            [.. reports.OrderBy(report => report.Ordinal)]
        );
    }

    /// <summary>For a paper that speaks for the springs.</summary>
    public string? Mark(CardWords words) =>
        this switch
        {
            { IsReleased: false } => words.Translate("NOT RELEASED"),
            { IsInQuestion: true } => words.Translate("IN QUESTION"),
            _ => DemoMark(words),
        };

    public string? DemoMark(CardWords words) => Lot.Updated.IsDemo ? words.DemoMark() : null;

    public byte[] Print(string title, string? mark, Letterhead letterhead, Action<Paper> write) =>
        Paper.Print(
            $"{title} {Lot.Number}",
            $"{letterhead.Words.Translate("Last entry")}: SHA-256 {Lot.Updated.Hash}",
            mark,
            letterhead,
            write
        );

    /// <summary>The readings that count toward a requirement.</summary>
    public IReadOnlyList<(Stamp Stamp, Measured Reading)> ReadingsOf(RequirementEvidence requirement) =>
        [
            .. from inspection in Inspections
            where requirement.Sittings!.Contains(inspection.Stamp.Version)
            from reading in inspection.Readings
            where reading.Key == requirement.Characteristic
            select (inspection.Stamp, reading),
        ];

    public IReadOnlyList<double> ValuesOf(RequirementEvidence requirement) =>
        requirement is { IsCertified: true, Checked: 0 }
            ?
            [
                .. Lot.WireFit!.Checks.Where(check => check.Key == requirement.Characteristic)
                    .Select(check => check.Actual)
                    .OfType<double>(),
            ]
            : [.. ReadingsOf(requirement).SelectMany(one => one.Reading.Values).OfType<double>()];

    public (string Name, string? Value)[] Particulars(CardWords words) =>
        [
            (words.Translate("Part"), $"{Card.Content.PartNumber} {Drawing.Name}"),
            (words.Translate("Revision"), $"{Lot.Revision}"),
            (Terms.Say("customerDrawing")[words.Language], Drawing.CustomerDrawing),
            (Terms.Say("customerRevision")[words.Language], Drawing.CustomerRevision),
            (Terms.Say("customer")[words.Language], Recipients(shipment => shipment.Customer, Lot.Customer)),
            (Terms.Say("order")[words.Language], Recipients(shipment => shipment.Order, Lot.Order)),
            (words.Translate("Springs"), $"{Lot.Quantity}"),
            (words.Translate("Status"), Terms.Of(Lot.Status)[words.Language]),
            (words.Translate("Material"), Drawing.Material?.Designation),
            (words.Translate("Wire lot"), Lot.WireLot),
            (Terms.Say("supplier")[words.Language], Wire?.Supplier),
            (words.Translate("Heat"), Wire?.Certificate?.Heat),
        ];

    /// <summary>A lot that was made for stock names its customer only if it has had just one.</summary>
    private string? Recipients(Func<SpringsShipped, string?> named, string? own) =>
        own ?? ((Lot.Shipments ?? []).Select(named).Distinct().ToList() is [var only] ? only : null);
}
