using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>Picks the columns of readings among a table's columns of figures.</summary>
internal sealed class ReadingColumns(SheetTable table, MeasurementColumns known)
{
    /// <summary>Every column of a numeric characteristic, with those of its limits and its gauge.</summary>
    public List<Column> Figures =>
        field ??= [
            .. table.Columns.Where(column => column.Heading.Keys.Any(known.Quantities.ContainsKey)).Select(AsItVaries),
        ];

    public ILookup<(string Key, ColumnRole Role), Column> ByRole =>
        field ??= Figures.ToLookup(column => (KeyOf(column), column.Heading.Role));

    public string KeyOf(Column column) => column.Heading.Keys.First(known.Quantities.ContainsKey);

    /// <summary>A heading that is only a name counts, unless it may hold nominals.</summary>
    public List<Column> Measured(List<LabelledRow> samples, FaultList faults)
    {
        var called = Figures.FindAll(column => column.Heading.Role == ColumnRole.Reading);
        var bare = Figures.FindAll(column => column.Heading.Role == ColumnRole.Value);
        var isBareNominal = bare.Exists(column => Has(column, ColumnRole.Reading));
        var others = bare.FindAll(column =>
            !Has(column, ColumnRole.Reading) && samples.Exists(one => one.Row.At(column.Index) is not null)
        );
        foreach (var column in others.Where(column => isBareNominal || HasDeviationsWithoutNominal(column)))
        {
            Doubt(
                column,
                Translate(
                    "it may hold nominals or readings; add \"nominal\" or \"actual\" to its heading, or "
                        + "say what it holds"
                )
            );
        }

        var measured = called.Concat(others).OrderBy(one => one.Index).ToList();
        foreach (var column in measured.Where(column => column.Heading.UnknownGroup is not null))
        {
            Doubt(
                column,
                Translate(
                    $"the heading above it, \"{FaultList.Quote(column.Heading.UnknownGroup!)}\", is not "
                        + $"recognised; say what this column holds"
                )
            );
        }

        foreach (var same in measured.GroupBy(Identity))
        {
            // In a turned table the same name again is a further row of readings.
            var twins = table.Sheet.IsTurned ? same.DistinctBy(column => NameOf(column.Title)) : same;
            var other = table.Sheet.ColumnAt(same.First().Index);
            foreach (var twin in twins.Skip(1))
            {
                var cause = Translate(
                    $"{other} names the same characteristic; give each spring a number of its own, or mark "
                        + $"one of the two as not to be read"
                );
                faults.Add(table.PlaceOfHeading(twin.Index, twin.Title).Fault(InputCodes.Duplicate, cause));
            }
        }

        return measured;

        void Doubt(Column column, Text cause) =>
            faults.Add(InputCodes.Ambiguous, null, table.PlaceOfHeading(column.Index, column.Title).Says(cause));
    }

    private static string NameOf(string title) =>
        Spelling.KeyOf(SheetUnit.Endings(title).FirstOrDefault().Before ?? title);

    private (string Key, ColumnRole? Extreme, string? Repeat, int? Stage) Identity(Column column) =>
        (KeyOf(column), column.Heading.Extreme, column.Heading.Repeat, ProcessStage.In(column.Title)?.Order);

    private bool Has(Column column, ColumnRole role) => ByRole.Contains((KeyOf(column), role));

    private bool HasDeviationsWithoutNominal(Column column) =>
        !Has(column, ColumnRole.Nominal)
        && Enum.GetValues<ColumnRole>()
            .Any(role =>
                role is >= ColumnRole.Tolerance and <= ColumnRole.LowerDeviation or ColumnRole.Deviation
                && Has(column, role)
            );

    /// <summary>
    /// A min, a max or a deviation holds readings if it differs from spring to spring and nothing else holds them.
    /// Otherwise it is a limit, or the tolerance, which Russian calls by the same word as a deviation.
    /// </summary>
    private Column AsItVaries(Column column)
    {
        var role = column.Heading.Role;
        var holdsReadings =
            role is ColumnRole.Least or ColumnRole.Most or ColumnRole.Deviation
            && !table.Sheet.IsTurned
            && table.Reader.ChoiceFor(column.Title.Split(" / "))?.Role is null
            && !table.ByKey[KeyOf(column)].Any(other => other.Heading.Role is ColumnRole.Reading or ColumnRole.Value)
            && table
                .Rows.Select(row => PlainNumber.Parse(row.At(column.Index)?.Text))
                .OfType<double>()
                .Distinct()
                .Skip(1)
                .Any();
        var heading = column.Heading with { Role = ColumnRole.Reading };
        return !holdsReadings
            ? column
            : column with
            {
                Heading =
                    role == ColumnRole.Deviation
                        ? heading with
                        {
                            HoldsDeviations = true,
                        }
                        : heading with
                        {
                            Extreme = role,
                        },
            };
    }
}
