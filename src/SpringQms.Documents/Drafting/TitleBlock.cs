using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Cards;

namespace SpringQms.Documents.Drafting;

/// <summary>Who made and approved a drawing, and the line under its frame.</summary>
internal sealed record DrawingOrigin(string Footer)
{
    public int? Revision { get; init; }

    public (string Name, DateTimeOffset At)? Author { get; init; }

    public (string Name, DateTimeOffset At)? Approver { get; init; }
}

/// <summary>The frame and the title block of an A4 sheet, laid out after form 1 of GOST 2.104.</summary>
internal sealed class TitleBlock(DraftSheet sheet, CardWords words)
{
    public const double Left = 20;
    public const double Top = 60;
    private const double Bottom = 5;
    private const double Row = 5;

    private static readonly double[] Columns = [0, 7, 17, 40, 55, 65];

    public void Draw(DrawnSizes sizes, string scale, DrawingOrigin origin)
    {
        var drawing = sizes.Drawing;
        sheet.Shape(Pen.Outline, new Box(Left, Bottom, 205, 292).Corners);
        sheet.Shape(Pen.Outline, new Box(Left, 278, Left + 70, 292).Corners);
        sheet.Write(drawing.PartNumber ?? "", new(Left + 35, 287), 0.5, 4, angle: 180, room: 66);
        sheet.Write(origin.Footer, new(Left, 1.8), size: 1.8, room: 185);
        Signatures(origin);

        var mass = sizes.Find("mass") / (sizes.Find("stackFreeLength") is null ? 1 : DiscsIn(drawing));
        Cell(65, 40, 120, 15, drawing.PartNumber, 5);
        Cell(65, 15, 70, 25, drawing.Name ?? Terms.Say(sizes.Kind.Name)[words.Language], 3.8);
        Cell(65, 0, 70, 15, drawing.Material?.Designation, 3);
        Cell(135, 35, 15, 5, words.Translate("Stage", context: "title block"));
        Cell(150, 35, 17, 5, words.Translate("Mass, kg"));
        Cell(167, 35, 18, 5, words.Translate("Scale"));
        Cell(135, 20, 15, 15, null);
        Cell(150, 20, 17, 15, words.Of(mass, 3), 3);
        Cell(167, 20, 18, 15, scale, 3.5);
        Cell(135, 15, 20, 5, words.Translate("Sheet"));
        Cell(155, 15, 30, 5, $"{words.Translate("Sheets")} 1");
        Cell(135, 0, 50, 15, words.Plant.Name, 3);
    }

    /// <summary>Null for a stack of unlike discs, whose mass says nothing of one.</summary>
    private static int? DiscsIn(Drawing drawing) =>
        drawing.Spring!.Disc is { OtherDiscs: null or [] } disc ? (disc.InSeries ?? 1) * (disc.Nested ?? 1) : null;

    private void Cell(double x, double y, double width, double height, string? text, double size = 2.2)
    {
        var box = new Box(Left + x, Bottom + y, Left + x + width, Bottom + y + height);
        sheet.Shape(Pen.Outline, box.Corners);
        sheet.Fill(box, text, size);
    }

    private void Signatures(DrawingOrigin origin)
    {
        foreach (var row in Enumerable.Range(1, 11))
        {
            var y = Bottom + Row * row;
            sheet.Line(row is 6 or 7 or 11 ? Pen.Outline : Pen.Thin, new(Left, y), new(Left + Columns[^1], y));
        }

        foreach (var x in Columns)
        {
            sheet.Line(Pen.Outline, new(Left + x, Bottom + (x == Columns[1] ? 6 * Row : 0)), new(Left + x, Top));
        }

        string[] headings =
        [
            words.Translate("Rev.", context: "title block"),
            words.Translate("Sheet"),
            words.Translate("Document No."),
            words.Translate("Signed", context: "title block"),
            words.Translate("Date"),
        ];
        foreach (var (column, heading) in headings.Index())
        {
            Put(6, column, column + 1, heading);
        }

        Put(7, 0, 1, $"{origin.Revision}");
        Person(5, words.Translate("Drawn"), origin.Author);
        Person(4, words.Translate("Checked", context: "title block"), null);
        Person(3, words.Translate("Process", context: "title block"), null);
        Person(1, words.Translate("Norms", context: "title block"), null);
        Person(0, words.Translate("Approved", context: "title block"), origin.Approver);
    }

    private void Person(int row, string role, (string Name, DateTimeOffset At)? person)
    {
        Put(row, 0, 2, role);
        if (person is var (name, at))
        {
            sheet.Fill(
                new(Left + Columns[2], Bottom + Row * row, Left + Columns[3], Bottom + Row * (row + 1)),
                name,
                2.2
            );
            Put(row, 4, 5, words.DayOf(at));
        }
    }

    private void Put(int row, int from, int to, string text) =>
        sheet.Write(
            text,
            new(Left + Columns[from] + 0.7, Bottom + Row * row + 1.4),
            size: 2.2,
            room: Columns[to] - Columns[from] - 1.4
        );
}
