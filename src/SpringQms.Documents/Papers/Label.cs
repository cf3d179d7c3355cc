using SpringQms.Documents.Cards;
using SpringQms.Documents.Drafting;

namespace SpringQms.Documents.Papers;

/// <summary>The layout of a label of 100 × 60 mm.</summary>
/// <param name="Title">The title of its file.</param>
/// <param name="Heading">The number that is printed largest.</param>
/// <param name="Name">The line under it.</param>
/// <param name="Rows">Up to seven. Those without a value are left out, and the first two are printed larger.</param>
/// <param name="State">What stands in the frame at the bottom.</param>
internal sealed record Label(
    string Title,
    string Heading,
    string? Name,
    (string Name, string? Value)[] Rows,
    string? State
)
{
    /// <param name="link">What its QR code opens.</param>
    public DraftSheet Draw(string link, CardWords words)
    {
        var sheet = new DraftSheet(Title, 100, 60);
        sheet.Shape(Pen.Outline, new Box(2, 2, 98, 58).Corners);
        sheet.Fill(new(3, 51, 97, 57), words.Plant.Name);
        sheet.Line(Pen.Thin, new(2, 51), new(98, 51));
        sheet.Fill(new(3, 42, 97, 51), Heading, 5);
        sheet.Fill(new(3, 37, 97, 42), Name);
        var rows = Rows.Where(row => row.Value is not null).ToList();
        var (top, step) = rows.Count switch
        {
            <= 5 => (32, 4.9),
            6 => (33, 4.3),
            _ => (33.5, 3.7),
        };
        foreach (var (index, (name, value)) in rows.Index())
        {
            var y = top - step * index;
            sheet.Write(name, new(4, y), size: 2.2, room: 20);
            sheet.Write(value!, new(25, y), size: index < 2 ? 3.2 : 2.4, room: 38);
        }

        sheet.Shape(Pen.Outline, new Box(2, 2, 63, 10).Corners);
        sheet.Fill(new(2, 2, 63, 10), State, 3.2);
        sheet.Patches.AddRange(QrCode.Of(link, new(63.5, 2.5, 97.5, 36.5)).Select(run => run.Corners));
        return sheet;
    }
}
