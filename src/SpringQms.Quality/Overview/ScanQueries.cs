using Marten;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Traceability;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Overview;

/// <summary>What a scanned text is.</summary>
/// <param name="Number">The number that it holds, with the keyboard's layout undone.</param>
/// <param name="Records">
/// The records that have exactly this number. A label is of one at most, and a bare number may be of several.
/// </param>
public sealed record Scan(string Number, IReadOnlyList<FoundRecord> Records);

public static class ScanQueries
{
    private static readonly RecordKind[] Kinds =
    [
        RecordKind.Lot,
        RecordKind.WireLot,
        RecordKind.Gauge,
        RecordKind.Charge,
        RecordKind.EquipmentItem,
        RecordKind.Part,
        RecordKind.Report,
    ];

    /// <summary>Says what the text is that a scanner typed: the address on a label, or a bare number.</summary>
    public static async Task<Scan> ScanAsync(this IQuerySession session, string text, CancellationToken cancellation)
    {
        if (await session.ReadLabelAsync(text, cancellation) is { } label)
        {
            return label;
        }

        var numbers = ScannedText.NumbersIn(text).DistinctBy(Identifier.Fold).ToList();
        var records = new List<FoundRecord>();
        foreach (var number in numbers)
        {
            foreach (var kind in Kinds)
            {
                if (await FindAsync(session, kind, number, cancellation) is { } record)
                {
                    records.Add(record);
                }
            }
        }

        return new(records is [var only] ? only.Number : numbers[0], records);
    }

    /// <summary>Null unless the text is the address that the QR code of a label or a traveller holds.</summary>
    public static async Task<Scan?> ReadLabelAsync(
        this IQuerySession session,
        string text,
        CancellationToken cancellation
    )
    {
        if (ScannedText.AddressIn(text) is not var (kind, number))
        {
            return null;
        }

        // A charge gets its label before it is heated, and so before any record names it.
        var record =
            kind == RecordKind.Charge ? new(kind, number, null) : await FindAsync(session, kind, number, cancellation);
        return new(record?.Number ?? number, record is null ? [] : [record]);
    }

    private static async Task<FoundRecord?> FindAsync(
        IQuerySession session,
        RecordKind kind,
        string number,
        CancellationToken cancellation
    )
    {
        return kind switch
        {
            RecordKind.Lot => await LoadAsync<Lot>(Lot.IdOf(number), lot =>
                new(kind, lot.Number, lot.Opening.PartNumber) { Standing = lot.Standing }
            ),
            RecordKind.WireLot => await LoadAsync<WireLot>(WireLot.IdOf(number), wire =>
                new(kind, wire.Number, wire.Supplier)
            ),
            RecordKind.Gauge => await LoadAsync<Gauge>(Gauge.IdOf(number), gauge =>
                new(kind, gauge.Number, gauge.Name)
            ),
            RecordKind.EquipmentItem => await LoadAsync<EquipmentItem>(EquipmentItem.IdOf(number), item =>
                new(kind, item.Name, item.Details.Description)
            ),
            RecordKind.Part => await LoadAsync<Part>(Part.IdOf(number), part => new(kind, part.Number, part.Name)),
            RecordKind.Report => await LoadAsync<Nonconformance>(Nonconformance.IdOf(number), report =>
                new(kind, report.Number, report.Lot)
            ),
            _ => await TracedRows.Lots(Touch.KeyOfCharge(number)).AnyAsync(session, cancellation)
                ? new(kind, number, null)
                : null,
        };

        async Task<FoundRecord?> LoadAsync<T>(string id, Func<T, FoundRecord> describe)
            where T : class => await session.LoadAsync<T>(id, cancellation) is { } row ? describe(row) : null;
    }
}
