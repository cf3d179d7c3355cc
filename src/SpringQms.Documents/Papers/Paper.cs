using MigraDocCore.DocumentObjectModel;
using MigraDocCore.DocumentObjectModel.Tables;
using MigraDocCore.Rendering;
using PdfSharpCore.Drawing;
using SpringQms.Documents.Pictures;

namespace SpringQms.Documents.Papers;

/// <summary>A column of a table; its width is a share of the others'.</summary>
internal sealed record Heading(string Title, double Share, bool IsNumber = false);

/// <summary>A row of a table. A row that calls for attention is bold, which survives a photocopier.</summary>
internal sealed record Line(string[] Cells, bool IsStressed = false)
{
    public static implicit operator Line(string[] cells) => new(cells);
}

/// <summary>An A4 document of headings, tables and pictures.</summary>
internal sealed partial class Paper
{
    private const int ShortTable = 6;
    private const double TextWidth = 180;
    private const double FontSize = 7.5;
    private const double TitleSize = 13;

    private static readonly XGraphics Ruler = XGraphics.CreateMeasureContext(
        new(1, 1),
        XGraphicsUnit.Point,
        XPageDirection.Downwards
    );
    private static readonly Color Rule = new(150, 158, 168);
    private static readonly Color Shade = new(236, 240, 244);

    private readonly Document document = new();
    private readonly Section section;
    private readonly Dictionary<DocumentObject, Picture[]> pictures = [];
    private readonly Letterhead letterhead;
    private string? dueTitle;

    /// <summary>The space under the latest table.</summary>
    private Paragraph? gap;

    private Paper(string title, string footer, Letterhead letterhead)
    {
        this.letterhead = letterhead;
        var words = letterhead.Words;
        document.Info.Title = PlainText.Of(title);
        document.Styles.Normal.Font.Name = PaperFonts.Family;
        document.Styles.Normal.Font.Size = FontSize;
        section = document.AddSection();
        var page = section.PageSetup;
        page.PageFormat = PageFormat.A4;
        page.LeftMargin = Millimetres(20);
        page.RightMargin = Millimetres(10);
        page.TopMargin = Millimetres(14);
        page.BottomMargin = Millimetres(20);
        page.FooterDistance = Millimetres(8);
        var foot = section
            .Footers.Primary.AddParagraph()
            .Write(Fitted($"{title}. {words.Translate("Sheet")} ", TextWidth));
        foot.AddPageField();
        foot.AddText(words.Translate(" of "));
        foot.AddNumPagesField();
        foot.AddLineBreak();
        foot.Write(footer);
        foot.Format.Font.Size = 6.5;
        WriteHead(title);
    }

    /// <summary>The mark, if any, is written across every sheet.</summary>
    public static byte[] Print(string title, string footer, string? mark, Letterhead letterhead, Action<Paper> write)
    {
        lock (PaperFonts.OneAtATime)
        {
            PaperFonts.Install();
            var paper = new Paper(title, footer, letterhead);
            write(paper);
            return paper.Render(mark);
        }
    }

    /// <summary>Sets a title. It is written with the content that follows, so that it never ends a sheet.</summary>
    public void Title(string title) => dueTitle = title;

    /// <summary>Begins a new sheet under this heading.</summary>
    public void Part(string title)
    {
        DropLastGap();
        var format = section.AddParagraph().Write(Fitted(title, TextWidth, TitleSize)).Format;
        format.PageBreakBefore = true;
        format.Font.Size = TitleSize - 2;
        format.Font.Bold = true;
        format.SpaceAfter = 4;
    }

    public void Say(string text, bool isStressed = false, bool staysWithNext = false)
    {
        WriteTitle(title => section.AddParagraph().Write(title));
        var format = section.AddParagraph().Write(Fitted(text, TextWidth)).Format;
        format.Font.Bold = isStressed;
        format.KeepWithNext = staysWithNext;
        format.SpaceBefore = 3;
        format.SpaceAfter = 2;
    }

    /// <summary>Named values, two to a row; those without a value are left out.</summary>
    public void Facts(params (string Name, string? Value)[] facts) =>
        Table(
            [new("", 2), new("", 3), new("", 2), new("", 3)],
            facts
                .Where(fact => !string.IsNullOrEmpty(fact.Value))
                .Chunk(2)
                .Select(pair => new Line([.. pair.SelectMany(fact => new[] { fact.Name, fact.Value! })]))
        );

    /// <summary>A table without rows is left out, and so is a header without titles.</summary>
    public void Table(Heading[] headings, IEnumerable<Line> lines, double rowHeight = 0)
    {
        if (lines.ToList() is not [_, ..] rows)
        {
            return;
        }

        var table = section.AddTable();
        table.Borders.Width = 0.4;
        table.Borders.Color = Rule;
        table.TopPadding = 1;
        table.BottomPadding = 1;
        table.Rows.LeftIndent = 0;
        var widths = ColumnWidths.Of(headings, rows, TextWidth, (word, isBold) => WidthOf(word, FontSize, isBold));
        foreach (var (heading, width) in headings.Zip(widths))
        {
            table.AddColumn(Millimetres(width)).Format.Alignment = heading.IsNumber
                ? ParagraphAlignment.Right
                : ParagraphAlignment.Left;
        }

        WriteTitle(title =>
        {
            var row = table.AddRow();
            row.HeadingFormat = true;
            row.Borders.Visible = false;
            row[0].MergeRight = headings.Length - 1;
            return row[0].AddParagraph().Write(title);
        });
        if (headings.Any(heading => heading.Title.Length > 0))
        {
            var header = Add(new([.. headings.Select(heading => heading.Title)]));
            header.HeadingFormat = true;
            header.Shading.Color = Shade;
        }

        // A short table, such as the signatures, stays on one sheet.
        var added = rows.ConvertAll(Add);
        added.ForEach(row => row.Height = Millimetres(rowHeight));
        var first = added[0];
        first.KeepWith = rows.Count <= ShortTable ? rows.Count - 1 : 0;
        gap = section.AddParagraph();
        gap.Format.Font.Size = 2;

        Row Add(Line line)
        {
            var row = table.AddRow();
            row.Format.Font.Bold = line.IsStressed;
            foreach (var (column, text) in line.Cells.Index())
            {
                var room = widths[column] - ColumnWidths.Padding;
                var fitted = text.Split('\n').Select(one => Fitted(one, room, isBold: line.IsStressed));
                row[column].AddParagraph().Write(string.Join('\n', fitted));
            }

            return row;
        }
    }

    public void Pictures(params Picture[] sideBySide)
    {
        var frame = section.AddTextFrame();
        frame.Width = Millimetres(TextWidth);
        frame.Height = Millimetres(TextWidth * sideBySide.Max(one => one.Height) / sideBySide.Sum(one => one.Width));
        pictures[frame] = sideBySide;
    }

    private static MigraDocCore.DocumentObjectModel.Unit Millimetres(double value) =>
        MigraDocCore.DocumentObjectModel.Unit.FromMillimeter(value);

    // The layout breaks lines only at spaces, and would let a long word run over its cell.
    private static string Fitted(string text, double width, double size = FontSize, bool isBold = true)
    {
        return string.Join(' ', PrintedText.Spelt(PlainText.Of(text)).Split(' ').Select(Broken));

        string Broken(string word)
        {
            var lines = new List<string>();
            while (word.Length > 1 && !Fits(word))
            {
                var room = Math.Max(1, Enumerable.Range(1, word.Length).TakeWhile(end => Fits(word[..end])).Count());
                var cut = word.LastIndexOfAny(['·', '/', '-'], room - 1) is > 0 and var sign ? sign + 1 : room;
                lines.Add(word[..cut]);
                word = word[cut..];
            }

            return string.Join('\n', [.. lines, word]);
        }

        bool Fits(string letters) => WidthOf(letters, size, isBold) <= width;
    }

    private static double WidthOf(string word, double size, bool isBold) =>
        XUnit.FromPoint(Ruler.WidthOf(word, size, isBold ? XFontStyle.Bold : XFontStyle.Regular)).Millimeter;

    private static void Paint(XGraphics sheet, Area area, Picture[] sideBySide)
    {
        var state = sheet.Save();
        sheet.TranslateTransform(area.X, area.Y);
        sheet.ScaleTransform(area.Width / sideBySide.Sum(picture => picture.Width));
        foreach (var picture in sideBySide)
        {
            picture.Paint(new PdfCanvas(sheet));
            sheet.TranslateTransform(picture.Width, 0);
        }

        sheet.Restore(state);
    }

    // The space after a table that just fills a sheet would begin an empty sheet.
    private void DropLastGap()
    {
        if (gap is not null && section.Elements.LastObject == gap)
        {
            section.Elements.RemoveObjectAt(section.Elements.Count - 1);
        }
    }

    private void WriteHead(string title)
    {
        var plant = letterhead.Words.Plant;
        var aside = letterhead.Link is null ? 0 : Letterhead.CodeSize;
        if ((plant.Name ?? plant.Address) is not null || letterhead.Logo is not null || aside > 0)
        {
            var indent = letterhead.Logo is null ? 0 : Letterhead.LogoWidth + 3;
            var table = section.AddTable();
            table.AddColumn(Millimetres(TextWidth - aside));
            var row = table.AddRow();
            row.Height = Millimetres(letterhead.Logo is null && aside == 0 ? 9 : Letterhead.Height);
            row.Format.LeftIndent = Millimetres(indent);
            row[0].AddParagraph().Write(Fitted(plant.Name ?? "", TextWidth - aside - indent)).Format.Font.Bold = true;
            row[0].AddParagraph().Write(Fitted(plant.Address ?? "", TextWidth - aside - indent));
        }

        var head = section.AddParagraph().Write(Fitted(title, TextWidth - aside, TitleSize)).Format;
        head.RightIndent = Millimetres(aside);
        head.Font.Size = TitleSize;
        head.Font.Bold = true;
        head.SpaceAfter = 5;
    }

    private void WriteTitle(Func<string, Paragraph> add)
    {
        if (dueTitle is not null)
        {
            var format = add(dueTitle).Format;
            format.Font.Size = 9.5;
            format.Font.Bold = true;
            format.Alignment = ParagraphAlignment.Left;
            format.SpaceBefore = 7;
            format.SpaceAfter = 2;
            format.KeepWithNext = true;
            dueTitle = null;
        }
    }

    private byte[] Render(string? mark)
    {
        DropLastGap();
        var renderer = new PdfDocumentRenderer(unicode: true) { Document = document };
        renderer.RenderDocument();
        using var pdf = renderer.PdfDocument;
        pdf.Info.Creator = "SpringQms";
        PaperFonts.EmbedComponents(pdf);
        for (var index = 0; index < pdf.PageCount; index++)
        {
            using var sheet = XGraphics.FromPdfPage(pdf.Pages[index]);
            foreach (
                var placed in renderer
                    .DocumentRenderer.GetRenderInfoFromPage(index + 1)
                    .Where(placed => pictures.ContainsKey(placed.DocumentObject))
            )
            {
                Paint(sheet, placed.LayoutInfo.ContentArea, pictures[placed.DocumentObject]);
            }

            if (index == 0)
            {
                letterhead.Paint(sheet);
            }

            Watermark.Stamp(sheet, mark);
        }

        using var file = new MemoryStream();
        pdf.Save(file);
        return file.ToArray();
    }
}
