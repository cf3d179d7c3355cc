using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Registers;

/// <summary>
/// Gives the faults of a drawing their cells. A fault of the table, such as a column that it lacks, is the same fault
/// in every row, so that it can be told once.
/// </summary>
internal sealed class RowFaults(SheetTable table)
{
    private const int MostHeadings = 12;

    private static readonly Dictionary<string, Field> ByPath = RegisterColumns.Fields.ToDictionary(field => field.Path);
    private static readonly Text ValueRequired = Fault.Missing("").Cause;

    private readonly OrderedDictionary<string, Fault> shared = [];

    /// <summary>The faults of the table, each once.</summary>
    public IReadOnlyList<Fault> OfTable => shared.Values;

    /// <summary>The first row's fault stands for those of every row of the column.</summary>
    public Fault OfColumn(Column column, Fault fault) => Share($"{column.Index}", fault);

    public Fault Locate(Fault fault, SheetRow row)
    {
        var path = fault.Field ?? "";
        var field = ByPath.GetValueOrDefault(path) ?? UnwrittenSection(path);
        if (field is null)
        {
            return At(table.Sheet.RowAt(row.Number));
        }

        var key = RegisterColumns.KeyOf(field);
        var title = RegisterColumns.TitleOf(field);
        if (table.ByKey[key].MinBy(column => (column.Heading.Role, row.At(column.Index) is null)) is { } own)
        {
            return At(table.PlaceOf(row, own));
        }

        // A modulus is asked for because of the material, whose name may just be misspelt.
        if (field.Section == "material" && key != WholeFile.MaterialKey)
        {
            var material = table.ColumnOf(WholeFile.MaterialKey);
            return At((material is null ? table.Sheet.RowAt(row.Number) : table.PlaceOf(row, material)).Says(title));
        }

        if (key == "groundCoils" && table.ColumnOf(WholeFile.EndFormKey) is { } endForm)
        {
            return At(table.PlaceOf(row, endForm));
        }

        return fault.Code == InputCodes.Required
            ? shared.GetValueOrDefault(key)
                ?? Share(key, fault with { Cause = OnSheet(NoColumn(key, title, fault.Cause)) })
            : At(table.Sheet.RowAt(row.Number).Says(title));

        Fault At(Text place) => fault with { Cause = place.Says(fault.Cause) };
    }

    private Text NoColumn(string key, Text title, Text cause)
    {
        var unknown = table
            .AllColumns.Where(column => column is { Heading: null or { UnknownGroup: not null }, Title: not "" })
            .ToList();
        var headings = string.Join("; ", unknown.Take(MostHeadings).Select(column => FaultList.Quote(column.Title)));
        var advice = key switch
        {
            "groundCoils" => Translate("add it, or give the form of the ends once for the whole file"),
            WholeFile.ClassKey => Translate(
                "add it, or give the class once for the whole file; the method EN 13906 needs no class"
            ),
            _ when WholeFile.Keys.Contains(key) => Translate("add it, or give its value once for the whole file"),
            _ when cause != ValueRequired && key != "outerDiameter" => cause,
            _ when unknown is [] => Translate("add it"),
            _ => Translate($"add it, or say which of these unrecognised headings means it: {headings}"),
        };
        return Translate($"the file has no column \"{title}\"; {advice}");
    }

    // A point of the load diagram that has no column at all is named by its first field.
    private Field? UnwrittenSection(string path)
    {
        var fields = RegisterColumns.Fields.Where(field => field.Section == path).ToList();
        return fields.Exists(field => table.ByKey.Contains(RegisterColumns.KeyOf(field)))
            ? null
            : fields.FirstOrDefault();
    }

    private Text OnSheet(Text cause) =>
        table.Sheet.Name is { } name ? Translate("sheet").Quoting(name).Says(cause) : cause;

    private Fault Share(string key, Fault fault)
    {
        shared.TryAdd(key, fault);
        return shared[key];
    }
}
