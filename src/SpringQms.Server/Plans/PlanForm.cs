using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Sampling;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Plans;

/// <summary>A control plan's lines as the cells of a form. A row without a characteristic is left out.</summary>
internal static class PlanForm
{
    public const int SpareRows = 4;

    public static string Cell(int row, string column) => $"line{row}.{column}";

    public static int RowsOf(IReadOnlyDictionary<string, string> cells) =>
        Enumerable.Range(0, cells.Count).TakeWhile(row => cells.ContainsKey(Cell(row, "characteristic"))).Count();

    public static Dictionary<string, string> CellsOf(IReadOnlyList<PlanLine> lines)
    {
        var cells = new Dictionary<string, string>();
        foreach (var (row, line) in lines.Index())
        {
            cells[Cell(row, "characteristic")] = line.Characteristic;
            cells[Cell(row, "stage")] = SentForm.Spell(line.Stage);
            cells[Cell(row, "class")] = SentForm.Spell(line.Class);
            cells[Cell(row, "gauge")] = line.Gauge is { } kind ? SentForm.Spell(kind) : "";
            cells[Cell(row, "sample")] = SentForm.Spell(line.Sample.Kind);
            cells[Cell(row, "size")] = $"{line.Sample.Size}";
            cells[Cell(row, "aql")] = line.Sample.Aql is { } aql ? Figures.Exact(aql).En : "";
            cells[Cell(row, "level")] = SentForm.Spell(line.Sample.Level ?? InspectionLevel.II);
        }

        return cells;
    }

    public static PlanLine[] Read(SentForm form) =>
        [
            .. from row in Enumerable.Range(0, RowsOf(form.Values))
            let characteristic = form.Optional(Cell(row, "characteristic"))
            where characteristic is not null
            select new PlanLine(
                characteristic,
                form.Choice<CharacteristicClass>(Cell(row, "class")),
                form.Choice<InspectionStage>(Cell(row, "stage")),
                SampleOf(form, row),
                form.OptionalChoice<GaugeKind>(Cell(row, "gauge"))
            ),
        ];

    private static SampleRule SampleOf(SentForm form, int row) =>
        form.Choice<SampleKind>(Cell(row, "sample")) switch
        {
            SampleKind.Fixed => new(SampleKind.Fixed, form.Whole(Cell(row, "size"))),
            SampleKind.Aql => new(
                SampleKind.Aql,
                Aql: form.Number(Cell(row, "aql")),
                Level: form.OptionalChoice<InspectionLevel>(Cell(row, "level"))
            ),
            _ => new(SampleKind.All),
        };
}
