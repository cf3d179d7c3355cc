using System.Globalization;
using SpringQms.Calculations;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Fields;
using SpringQms.Documents.Registers;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Exports;

/// <summary>The columns of each list.</summary>
internal sealed class ListTables(Language language)
{
    private static readonly Text PartNumber = Terms.Say("partNumber"), Revision = new("Revision", "Редакция"), Status = new("Status", "Состояние");
    private static readonly Text LotNumber = new("Lot", "Партия"), Quantity = new("Quantity", "Количество"), Demo = new("Demonstration data", "Учебные данные");

    // Programs read these lists, so a new column goes last.
    public OutputTable Parts(IEnumerable<LatestDrawing> parts, IReadOnlyDictionary<string, Conclusion?> conclusions) => OutputTable.Of(
        "parts",
        language,
        parts,
        (PartNumber, part => part.Number),
        (Terms.Say("name"), part => part.Drawing.Name),
        (RegisterColumns.KindField.Name, part => Glossary.NameOf(part.Kind)[language]),
        (Terms.Say("material"), part => part.Drawing.Material?.Designation),
        (Revision, part => part.Revision),
        (Status, part => Terms.Of(part.Status)[language]),
        (new("Approved revision", "Утверждённая редакция"), part => part.ApprovedRevision),
        (new("Changed (UTC)", "Изменена (UTC)"), part => Time(part.Updated)),
        (Demo, part => YesOrNo(part.Updated.IsDemo)),
        (Terms.Say("conclusion"), part => conclusions.GetValueOrDefault(part.Id) is { } conclusion ? Terms.Of(conclusion)[language] : null));

    public OutputTable Lots(IEnumerable<Lot> lots, IReadOnlyDictionary<string, Conclusion> conclusions) => OutputTable.Of(
        "lots",
        language,
        lots,
        (LotNumber, lot => lot.Number),
        (PartNumber, lot => lot.Opening.PartNumber),
        (Revision, lot => lot.Revision),
        (Status, lot => Terms.Of(lot.Status)[language]),
        (Quantity, lot => lot.Quantity),
        (new("Wire lot", "Партия проволоки"), lot => lot.Opening.WireLot),
        (new("Machine", "Станок"), lot => lot.Opening.Machine),
        (new("Opened (UTC)", "Открыта (UTC)"), lot => Time(lot.Opening.Stamp)),
        (new("Released (UTC)", "Принята (UTC)"), lot => Time(lot.Release?.Stamp)),
        (new("Reports", "Акты"), lot => string.Join(", ", lot.Reports)),
        (Demo, lot => YesOrNo(lot.Opening.Stamp.IsDemo)),
        (Terms.Say("lot.conclusion"), lot => Terms.Of(conclusions[lot.Id])[language]));

    public OutputTable Reports(IEnumerable<Nonconformance> reports, IReadOnlyDictionary<string, string> partNumbers) => OutputTable.Of(
        "reports",
        language,
        reports,
        (new("Report", "Акт"), report => report.Number),
        (PartNumber, report => partNumbers[report.PartId]),
        (Revision, report => report.Revision),
        (LotNumber, report => report.Lot),
        (Quantity, report => report.Quantity),
        (new("Origin", "Где выявлено"), report => Terms.Of(report.Origin)[language]),
        (Status, report => Terms.Of(report.Status)[language]),
        (new("Failed checks", "Несоответствия"), report => string.Join("; ", report.Findings.Select(check => Glossary.NameOf(check.Key)[language]).Distinct())),
        (new("Description", "Описание"), report => report.Description),
        (new("Decision", "Решение"), report => string.Join("; ", report.Dispositions.Select(disposition => Terms.Of(disposition.Decision)[language]))),
        (new("Cause", "Причина"), report => report.Cause is { } cause ? Terms.Of(cause.Category)[language] : null),
        (new("Raised by", "Кем выявлено"), report => report.RaisedBy),
        (new("Raised (UTC)", "Открыт (UTC)"), report => Time(report.Raised)),
        (new("Closed (UTC)", "Закрыт (UTC)"), report => Time(report.Closure?.Stamp)),
        (Demo, report => YesOrNo(report.Raised.IsDemo)));

    /// <summary>One row a measured value.</summary>
    public OutputTable Measurements(IEnumerable<Measurement> measurements, IReadOnlyDictionary<string, string> partNumbers) => OutputTable.Of(
        "measurements",
        language,
        from entry in measurements from reading in entry.Readings from sample in reading.Deviations select new Value(entry, reading, sample),
        (PartNumber, one => partNumbers[one.Entry.PartId]),
        (Revision, one => one.Entry.Revision),
        (LotNumber, one => one.Entry.Lot),
        (new("Trial", "Опытная навивка"), one => one.Entry.Trial),
        (new("Occasion", "Этап"), one => Terms.Of(one.Reading.Occasion)[language]),
        (new("Characteristic", "Параметр"), one => one.Reading.Name[language]),
        (new("Sample", "Образец"), one => one.Sample.Sample),
        (new("Value", "Значение"), one => one.Sample.Value),
        (new("Unit", "Единица"), one => Unit.Name(one.Reading.Unit)[language]),
        (new("Nominal", "Номинал"), one => one.Reading.Nominal),
        (new("Lower limit", "Нижний предел"), one => one.Reading.Lower),
        (new("Upper limit", "Верхний предел"), one => one.Reading.Upper),
        (new("Beyond the limit", "Выход за предел"), one => one.Sample.BeyondLimit),
        (new("Gauge", "Прибор"), one => one.Reading.Gauge),
        (new("Measured by", "Кто измерил"), one => one.Entry.Stamp.By),
        (new("Measured (UTC)", "Измерено (UTC)"), one => Time(one.Entry.Stamp)),
        (new("Withdrawn", "Запись отозвана"), one => YesOrNo(one.Entry.IsWithdrawn)),
        (Demo, one => YesOrNo(one.Entry.Stamp.IsDemo)));

    private static string? Time(Stamp? stamp) => stamp?.At.UtcDateTime.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private string YesOrNo(bool flag) => Terms.Say(flag ? "yes" : "no")[language];

    private sealed record Value(Measurement Entry, Measured Reading, Deviation Sample);
}
