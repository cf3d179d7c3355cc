namespace SpringQms.Documents.Drafting;

/// <summary>The kinds of line, which are also a DXF's layers.</summary>
internal enum Pen
{
    Outline,
    Thin,
    Axis,
}

internal sealed record Stroke(Point[] Points, Pen Pen, bool IsClosed);

/// <summary>A line of text that fills its baseline from one point to the other, whichever font shows it.</summary>
internal sealed record Lettering(string Text, Point From, Point To, double Height);

/// <summary>Lines, black patches and letters in mm, to be written as PDF or as DXF.</summary>
internal sealed class DraftSheet(string title, double width, double height)
{
    // Chinese and Japanese signs begin here, and each fills a square.
    private const char FirstIdeograph = '\u2E80';

    public const double Letters = 2.6;

    // A section that is narrower on paper is blackened instead of hatched.
    private const double NarrowestHatched = 2;

    public string Title => title;

    public double Width => width;

    public double Height => height;

    /// <summary>The watermark of a sheet that is not a document in force.</summary>
    public string? Mark { get; set; }

    public List<Stroke> Strokes { get; } = [];

    /// <summary>Areas filled in black. Each is convex.</summary>
    public List<Point[]> Patches { get; } = [];

    public List<Lettering> Texts { get; } = [];

    public static double WidthOf(string text, double height = Letters) => height * text.Sum(WidthOf);

    /// <summary>Breaks at spaces, and within a word that is longer than a line.</summary>
    public static List<string> Wrapped(string text, double width, double height)
    {
        List<string> lines = [""];
        var longest = Math.Max(1, (int)(width / height / 1.1));
        var words = PlainText.Of(text).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (
            var word in words.SelectMany(word =>
                WidthOf(word, height) > width ? word.Chunk(longest).Select(letters => new string(letters)) : [word]
            )
        )
        {
            var longer = $"{lines[^1]} {word}".Trim();
            if (WidthOf(longer, height) > width && lines[^1] != "")
            {
                lines.Add(word);
            }
            else
            {
                lines[^1] = longer;
            }
        }

        return lines;
    }

    public void Line(Pen pen, params Point[] points)
    {
        if (points.Length > 1)
        {
            Strokes.Add(new(points, pen, IsClosed: false));
        }
    }

    public void Shape(Pen pen, Point[] corners) => Strokes.Add(new(corners, pen, IsClosed: true));

    /// <summary>A convex cut through the material.</summary>
    public void Section(Point[] shape)
    {
        if (shape.Length < 3)
        {
            return;
        }

        Shape(Pen.Outline, shape);
        var across = Math.Min(
            shape.Max(point => point.X) - shape.Min(point => point.X),
            shape.Max(point => point.Y) - shape.Min(point => point.Y)
        );
        if (across <= NarrowestHatched)
        {
            Patches.Add(shape);
            return;
        }

        foreach (var line in Shapes.Hatching(shape, across > 8 ? 2.4 : 1.4))
        {
            Line(Pen.Thin, line);
        }
    }

    /// <param name="anchor">Which share of the text lies before the point: 0, ½ or 1.</param>
    /// <param name="room">A longer text is squeezed to this.</param>
    public void Write(
        string text,
        Point at,
        double anchor = 0,
        double size = Letters,
        double angle = 0,
        double room = double.MaxValue
    )
    {
        var plain = PlainText.Of(text).Trim();
        var along = Point.Polar(Math.Min(room, WidthOf(plain, size)), angle);
        if (plain != "")
        {
            Texts.Add(new(plain, at - along * anchor, at + along * (1 - anchor), size));
        }
    }

    /// <summary>Centres a text in a box, on several lines and in smaller letters if need be.</summary>
    public void Fill(Box box, string? text, double size = Letters)
    {
        const double smallest = 1.2;
        var lines = Wrapped(text ?? "", box.Width - 2, size);
        var longest = (text ?? "").Split(' ').Max(word => WidthOf(word, height: 1));
        while (size > smallest && (lines.Count * 1.5 * size > box.Height || longest * size > box.Width - 2))
        {
            size -= 0.1;
            lines = Wrapped(text ?? "", box.Width - 2, size);
        }

        var most = Math.Max(1, (int)(box.Height / (1.5 * size)));
        lines = lines.Count > most ? [.. lines.Take(most - 1), $"{lines[most - 1]}…"] : lines;
        foreach (var (index, line) in lines.Index())
        {
            var rise = ((lines.Count - 1) / 2.0 - index) * 1.5 * size - size / 2;
            Write(line, box.Middle.Moved(0, rise), 0.5, size, room: box.Width - 1);
        }
    }

    /// <summary>A letter's width as a share of the capitals' height, estimated for a narrow sans-serif.</summary>
    private static double WidthOf(char letter) =>
        letter switch
        {
            _ when " .,:;()[]/iljtfr1I!'-".Contains(letter) => letter == '1' ? 0.7 : 0.39,
            _ when "…%mwMW№=±+×≥≤".Contains(letter) || "ЖШЩЮФМ".Contains(char.ToUpperInvariant(letter)) => 0.97,
            _ when char.IsUpper(letter) => 0.78,
            >= FirstIdeograph => 1.37,
            _ => 0.68,
        };
}
