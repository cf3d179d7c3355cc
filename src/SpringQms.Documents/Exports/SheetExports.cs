using Marten;
using SpringQms.Quality.Families;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Exports;

public enum ExportedList
{
    Register,
    Parts,
    Lots,
    Reports,
    Measurements,
    Deliveries,
    Shipments,
}

/// <summary>A part's number or a lot's narrows the list to what concerns it. Measurements need one of them.</summary>
public sealed record ExportRequest(
    ExportedList List,
    SheetFormat Format,
    Language Language,
    string? PartNumber = null,
    string? Lot = null
);

public static class SheetExports
{
    private static readonly Slice All = new(int.MaxValue - 1);

    public static async Task<Result<Download>> ExportAsync(
        this IQuerySession session,
        ExportRequest request,
        CancellationToken cancellation
    )
    {
        var (list, format, language, partNumber, lotNumber) = request;
        var lot = lotNumber is null ? null : await session.MeasuredLotAsync(lotNumber, cancellation);
        partNumber = lot?.Value?.Lot.Opening.PartNumber ?? partNumber;
        var part = partNumber is null ? null : await session.FindPartAsync(partNumber, cancellation);
        if ((lot?.Faults is [_, ..] ? lot.Faults : part?.Faults) is [_, ..] faults)
        {
            return new(faults);
        }

        var settings = await session.PlantSettingsAsync(cancellation);
        var tables = new ListTables(language, settings.Details ?? new());
        if (list == ExportedList.Deliveries)
        {
            var deliveries = await session.ReceivedWireAsync(DateOnly.MinValue, DateOnly.MaxValue, cancellation);
            return tables.Deliveries(deliveries).Write(format);
        }

        var only = lot?.Value!.Lot;
        var parts = await session.LatestDrawingsAsync(part is null ? null : [part.Value!.Id], cancellation);
        var numbers = parts.ToDictionary(one => one.Id, one => one.Number);
        switch (list)
        {
            case ExportedList.Register:
                var families = await session.FamiliesOfAsync(numbers.Values, cancellation);
                return RegisterExport.Write(parts.Select(one => one.Drawing), families, format, language);
            case ExportedList.Parts:
                return tables.Parts(parts, await session.ConclusionsAsync(part?.Value?.Id, cancellation)).Write(format);
            case ExportedList.Lots or ExportedList.Shipments:
                var lots = only is null
                    ? (await session.LotsAsync(new(PartNumber: partNumber), All, cancellation)).Items
                    : [only];
                if (list == ExportedList.Shipments)
                {
                    return tables.Shipments(lots).Write(format);
                }

                var concessions = await session.ConcessionsAsync(lots, cancellation);
                return tables.Lots(lots, await session.ConclusionsAsync(lots, cancellation), concessions).Write(format);
            case ExportedList.Reports:
                var reports = (
                    await session.NonconformancesAsync(new(PartNumber: partNumber), All, cancellation)
                ).Items;

                // Leaves out the reports of a part that was submitted after the parts were read above.
                var known = reports.Where(report =>
                    numbers.ContainsKey(report.PartId) && (only is null || report.Lot == only.Number)
                );
                var onWire = await session.WireReportsAsync(new(PartNumber: partNumber), All, cancellation);
                return tables.Reports(known, numbers, onWire.Items).Write(format);
            case ExportedList.Measurements when part?.Value is { } measured:
                var query = only is null ? session.MeasurementsOf(measured) : session.MeasurementsOf(only);
                return tables.Measurements((await query.InOrderAsync(All, cancellation)).Items, numbers).Write(format);
            default:
                return NeedsPartOrLot;
        }
    }

    /// <summary>The measurement sheet of a lot's card, or else of a part's latest revision.</summary>
    public static async Task<Result<Download>> MeasurementTemplateAsync(
        this IQuerySession session,
        string? partNumber,
        string? lot,
        SheetFormat format,
        Language language,
        CancellationToken cancellation
    )
    {
        if (lot is not null)
        {
            var measured = await session.MeasuredLotAsync(lot, cancellation);
            return measured.Map(found => Templates.Measurements(found.Verification, format, language));
        }

        if (partNumber is null)
        {
            return NeedsPartOrLot;
        }

        var verification = await session.LatestVerificationAsync(partNumber, cancellation);
        return verification.Map(found => Templates.Measurements(found, format, language));
    }

    internal static Fault NeedsPartOrLot => new(InputCodes.Required, null, Translate("name a part or a lot"));
}
