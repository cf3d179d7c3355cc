using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Documents.Measurements;

/// <summary>Says why no reading comes from a table.</summary>
internal static class MissingReadings
{
    private const int MostHeadings = 12;

    /// <param name="figures">The columns of the part's numeric characteristics.</param>
    public static Fault Cause(SheetTable table, List<Column> figures, List<LabelledRow> rows)
    {
        if (figures is [])
        {
            return OfHeadings(table);
        }

        var filled = rows.FindAll(one => figures.Exists(column => one.Filled(column.Index)?.IsNumber == true));
        if (rows.Find(one => one.IsSample) is { } sample)
        {
            return filled.Exists(one => one.IsSample)
                ? At(
                    sample,
                    Translate("it holds only nominals and limits; add \"actual\" to the headings of what was measured")
                )
                : At(
                    sample,
                    Translate("no measured value is given for this spring or for any other; fill in the readings")
                );
        }

        if (filled.Find(one => one.Role == ColumnRole.Deviation) is { } deviation)
        {
            return At(
                deviation,
                Translate(
                    "it may hold tolerances or measured deviations; if they were measured, give it a "
                        + "spring's number or the heading \"actual deviation\""
                )
            );
        }

        if (filled.Find(one => SheetTable.IsSummary(new(0, 0, one.Label)) && one.Role == ColumnRole.Remark) is { } mean)
        {
            return At(
                mean,
                Translate(
                    "a mean or another summary does not show that each spring is in tolerance; give all "
                        + "the readings, or the smallest and the largest"
                )
            );
        }

        return filled.Find(one => one.Role is ColumnRole.Least or ColumnRole.Most) is { } limit
            ? At(
                limit,
                Translate(
                    "it is read as a tolerance limit, and the sheet has no other readings; if it was "
                        + "measured, add \"actual\" to its heading"
                )
            )
            : SheetReadings.NoMeasurement;

        Fault At(LabelledRow one, Text cause)
        {
            var row = table.Sheet.RowAt(one.Row.Number);
            return (one.Label == "" ? row : row.Quoting(one.Label)).Fault(InputCodes.Required, cause);
        }
    }

    private static Fault OfHeadings(SheetTable table)
    {
        if (table.AllColumns.FirstOrDefault(column => column.Heading?.Objection is not null) is { } objected)
        {
            return PlaceOf(objected).Fault(InputCodes.UnknownField, objected.Heading!.Objection!);
        }

        var unknown = table.AllColumns.FirstOrDefault(column =>
            column is { Heading: null, Title: not "" }
            && PlainNumber.Parse(column.Title) is null
            && table.Rows.Any(row => row.At(column.Index)?.IsNumber == true)
        );
        if (unknown is null)
        {
            return OfLowerHeadings(table) ?? SheetReadings.NoMeasurement;
        }

        var cause = Translate(
            $"no reading is recognised in the sheet; {PlaceOf(unknown)} holds numbers, so change its "
                + $"heading or say which characteristic it is"
        );
        return new(InputCodes.Required, null, cause);

        Text PlaceOf(AnyColumn column) => table.Sheet.ColumnAt(column.Index).Quoting(column.Title);
    }

    // Where few of the true headings are known, a line of the lot's particulars above them passes for the header.
    private static Fault? OfLowerHeadings(SheetTable table)
    {
        foreach (var (row, under) in table.Rows.Zip(table.Rows.Skip(1)).Take(SheetLimits.MaxTitleRows))
        {
            var unknown = row
                .Cells.Where(cell => under.At(cell.Column)?.IsNumber == true && table.Reader.Read([cell.Text]) is null)
                .ToList();
            if (unknown is not [] && !row.Cells.Any(cell => cell.IsNumber))
            {
                var headings = string.Join("; ", unknown.Take(MostHeadings).Select(cell => FaultList.Quote(cell.Text)));
                var cause = Translate(
                    $"these headings have numbers under them but are not recognised: {headings}; rename "
                        + $"them, or mark them as the header and say what they mean"
                );
                return table.Sheet.RowAt(row.Number).Fault(InputCodes.Required, cause);
            }
        }

        return null;
    }
}
