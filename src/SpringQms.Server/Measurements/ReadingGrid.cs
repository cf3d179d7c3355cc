using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>
/// A table of readings on a form: a row a sample, a column a characteristic. Its name is the command's field.
/// </summary>
public sealed record ReadingGrid(string Name, Verification Verification, Occasion Occasion)
{
    public const int UsualRows = 5;

    public IEnumerable<Characteristic> Columns => Verification.Characteristics.Where(column => column.ChangeOf is null);

    public string UnitsField => $"{Name}.units";

    public string Cell(string key, int row) => $"{Name}.{row}.{key}";

    public string GaugeField(string key) => $"{Name}.gauge.{key}";

    /// <summary>The rows up to the last that holds anything.</summary>
    public int RowsOf(IReadOnlyDictionary<string, string> cells) =>
        Enumerable
            .Range(1, Samples.MaxValues)
            .LastOrDefault(row =>
                Columns.Any(column => !string.IsNullOrWhiteSpace(cells.GetValueOrDefault(Cell(column.Key, row))))
            );

    /// <summary>Null for a reading that it has no column for.</summary>
    public Characteristic? ColumnOf(Reading reading) =>
        Columns.FirstOrDefault(column => column.Key == Samples.KeyOf(reading.Characteristic));

    public Reading[] Read(SentForm form)
    {
        var rows = RowsOf(form.Values);
        var units = form.OptionalChoice<UnitSystem>(UnitsField);
        return
        [
            .. from column in Columns
            let values = Enumerable.Range(1, rows).Select(row => form.OptionalNumber(Cell(column.Key, row))).ToList()
            where values.Exists(value => value is not null)
            select new Reading(column.Key, values, units, form.Optional(GaugeField(column.Key))),
        ];
    }
}
