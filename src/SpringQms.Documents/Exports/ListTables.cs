using System.Globalization;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Registers;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Exports;

/// <summary>The columns of each list.</summary>
internal sealed partial class ListTables(Language language, PlantDetails plant)
{
    private static readonly Text PartNumber = Terms.Say("partNumber");
    private static readonly Text Revision = Translate("Revision");
    private static readonly Text Status = Translate("Status");
    private static readonly Text LotNumber = Translate("Lot");
    private static readonly Text Quantity = Translate("Quantity");
    private static readonly Text Demo = Translate("Demonstration data");

    // Programs read these lists, so a new column goes last, and headings and values keep their released words.
    public OutputTable Parts(IEnumerable<LatestDrawing> parts, IReadOnlyDictionary<string, Conclusion?> conclusions) =>
        OutputTable.Of(
            "parts",
            language,
            parts,
            (PartNumber, part => part.Number),
            (Terms.Say("name"), part => part.Drawing.Name),
            (RegisterColumns.KindField.Name, part => Glossary.NameOf(part.Kind)[language]),
            (Terms.Say("material"), part => part.Drawing.Material?.Designation),
            (Revision, part => part.Revision),
            (Status, part => Terms.Of(part.Status)[language]),
            (Translate("Approved revision"), part => part.ApprovedRevision),
            (Translate("Changed (UTC)"), part => UtcTime(part.Updated)),
            (Demo, part => YesOrNo(part.Updated.IsDemo)),
            (Terms.Say("conclusion"), part =>
                conclusions.GetValueOrDefault(part.Id) is { } conclusion ? Terms.Of(conclusion)[language] : null
            ),
            (Translate("Changed (plant's time)"), part => PlantTime(part.Updated))
        );

    public OutputTable Lots(
        IEnumerable<Lot> lots,
        IReadOnlyDictionary<string, Conclusion> conclusions,
        ILookup<string, Concession> concessions
    ) =>
        OutputTable.Of(
            "lots",
            language,
            lots,
            (LotNumber, lot => lot.Number),
            (PartNumber, lot => lot.Opening.PartNumber),
            (Revision, lot => lot.Revision),
            (Status, lot => Terms.Of(lot.Status)[language]),
            (Quantity, lot => lot.Quantity),
            (Translate("Wire lot"), lot => lot.WireLot),
            (Translate("Machine", context: "exported heading"), lot => lot.Machine),
            (Translate("Opened (UTC)"), lot => UtcTime(lot.Opening.Stamp)),
            (Translate("Released (UTC)"), lot => UtcTime(lot.Release?.Stamp)),
            (Translate("Reports"), lot => string.Join(", ", lot.Reports)),
            (Demo, lot => YesOrNo(lot.Opening.Stamp.IsDemo)),
            (Translate("Calculation for its wire", context: "exported heading"), lot =>
                Terms.Of(conclusions[lot.Id])[language]
            ),
            (Terms.Say("concession"), lot =>
                string.Join("\n", concessions[lot.Id].Select(one => new CardWords(language).Of(one)))
            ),
            (Terms.Say("customer"), lot => lot.Customer),
            (Terms.Say("order"), lot => lot.Order),
            (Terms.Say("shipped"), lot => lot.Shipped),
            (Translate("Opened (plant's time)"), lot => PlantTime(lot.Opening.Stamp)),
            (Translate("Released (plant's time)"), lot => PlantTime(lot.Release?.Stamp)),
            (Translate("All wire lots"), lot => string.Join("\n", lot.WireLots)),
            (Terms.Say("scrapped"), lot => lot.Scrapped),
            (Translate("Springs in stock"), lot => lot.InStock),
            (Translate("Returned springs"), lot => lot.Returned),
            (Translate("Standing of shipments"), lot =>
                lot.Standing is { } standing ? Terms.Of(standing)[language] : null
            ),
            (Translate("Splits and merges"), lot =>
                string.Join("\n", (lot.Transfers ?? []).Select(new CardWords(language).Of))
            )
        );

    public OutputTable Shipments(IEnumerable<Lot> lots) =>
        OutputTable.Of(
            "shipments",
            language,
            lots.SelectMany(lot => lot.Shipments ?? [], (lot, shipment) => (Lot: lot, Shipment: shipment)),
            (LotNumber, one => one.Lot.Number),
            (Translate("Shipment"), one => one.Shipment.Stamp.Version),
            (PartNumber, one => one.Lot.Opening.PartNumber),
            (Revision, one => one.Lot.Revision),
            (Translate("Shipped on"), one => one.Shipment.On.ToString("O", CultureInfo.InvariantCulture)),
            (Terms.Say("customer"), one => one.Shipment.Customer),
            (Terms.Say("order"), one => one.Shipment.Order),
            (Terms.Say("document"), one => one.Shipment.Document),
            (Quantity, one => one.Shipment.Quantity),
            (Translate("Returned springs"), one => one.Lot.ReturnedOf(one.Shipment)),
            (Status, one => Terms.Of(one.Lot.StandingOf(one.Shipment))[language]),
            (Demo, one => YesOrNo(one.Shipment.Stamp.IsDemo)),
            (Terms.Say("permit"), one => string.Join(", ", one.Lot.PermitsOf(one.Shipment)))
        );

    public OutputTable Deliveries(IEnumerable<WireLot> deliveries)
    {
        var words = new CardWords(language);
        return OutputTable.Of(
            "deliveries",
            language,
            deliveries,
            (Terms.Say("receipt.on"), wire => wire.Receipt!.On.ToString("O", CultureInfo.InvariantCulture)),
            (Terms.Say("wireLot"), wire => wire.Number),
            (Terms.Say("makersLot"), wire => wire.Receipt!.MakersLot),
            (Terms.Say("supplier"), wire => wire.Supplier),
            (Terms.Say("document"), wire => wire.Receipt!.Document),
            (Terms.Say("receipt.grade"), wire => wire.Receipt!.Grade),
            (Translate("Size, mm"), wire => wire.Limits!.Size),
            (Translate("Weight, kg"), wire => wire.Receipt!.Weight),
            (Translate("Certificate", context: "of wire"), wire =>
                wire.Certificate is { } certificate ? words.Of(certificate) : null
            ),
            (Translate("Own measurements"), wire =>
                string.Join("\n", (wire.Measurements ?? []).Select(measured => words.Of(measured.Measurement)))
            ),
            (Status, wire => Terms.Of(wire.Status)[language]),
            (Translate("Reports"), wire => string.Join("\n", (wire.Reports ?? []).Select(report => words.Of(report)))),
            (Terms.Say("reason"), wire => wire.Rejections?[0].Reason ?? wire.Acceptance?.Reason),
            (Demo, wire => YesOrNo(wire.Updated.IsDemo))
        );
    }

    /// <summary>One row for each measured value.</summary>
    public OutputTable Measurements(
        IEnumerable<Measurement> measurements,
        IReadOnlyDictionary<string, string> partNumbers
    ) =>
        OutputTable.Of(
            "measurements",
            language,
            from entry in measurements
            from reading in entry.Readings
            from sample in reading.Deviations
            select new Value(entry, reading, sample),
            (PartNumber, one => partNumbers[one.Entry.PartId]),
            (Revision, one => one.Entry.Revision),
            (LotNumber, one => one.Entry.Lot),
            (Translate("Trial"), one => one.Entry.Trial),
            (Translate("Occasion"), one => Terms.Of(one.Reading.Occasion)[language]),
            (Translate("Characteristic"), one => one.Reading.Name[language]),
            (Translate("Sample"), one => one.Sample.Sample),
            (Translate("Value"), one => one.Sample.Value),
            (Translate("Unit"), one => Unit.Name(one.Reading.Unit)[language]),
            (Translate("Nominal"), one => one.Reading.Nominal),
            (Translate("Lower limit"), one => one.Reading.Lower),
            (Translate("Upper limit"), one => one.Reading.Upper),
            (Translate("Beyond the limit"), one => one.Sample.BeyondLimit),
            (Translate("Gauge"), one => one.Reading.Gauge),
            (Translate("Measured by"), one => one.Entry.Stamp.By),
            (Translate("Measured (UTC)"), one => UtcTime(one.Entry.Stamp)),
            (Translate("VOID"), one => YesOrNo(one.Entry.IsWithdrawn)),
            (Demo, one => YesOrNo(one.Entry.Stamp.IsDemo)),
            (Translate("Measured (plant's time)"), one => PlantTime(one.Entry.Stamp))
        );

    private static string? UtcTime(Stamp? stamp) =>
        stamp?.At.UtcDateTime.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>With its offset from UTC, so that the hour that repeats when clocks go back is not ambiguous.</summary>
    private string? PlantTime(Stamp? stamp) =>
        stamp is null ? null : plant.Local(stamp.At).ToString("yyyy-MM-dd HH:mm:sszzz", CultureInfo.InvariantCulture);

    private string YesOrNo(bool flag) => Terms.Say(flag ? "yes" : "no")[language];

    private sealed record Value(Measurement Entry, Measured Reading, Deviation Sample);
}
