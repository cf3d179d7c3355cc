using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using SpringQms.Documents.Drawings;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// Reads each table of an HTML file as a sheet. Only tokens are read, so no tree of the file is held.
/// </summary>
internal sealed partial class HtmlTables(WorkbookBuilder builder)
{
    private const int DeepestSpan = 50;

    private readonly Dictionary<string, Look> classes = [];
    private readonly List<(string Tag, Look Look)> spans = [];

    // The last row that a cell from above covers, by column.
    private readonly Dictionary<int, long> covered = [];
    private readonly HtmlComments comments = new(builder);
    private int tables;
    private bool? isTableHidden;
    private (int Number, Look Look) row;
    private int column;
    private (RichText Text, int Width, int Height, bool IsHidden)? cell;
    private string? rawTag;

    public static void Read(string text, WorkbookBuilder builder)
    {
        var reader = new HtmlTables(builder);
        using var source = new TextSource(text);
        foreach (var token in source.Tokenize(provider: null, errorHandler: null))
        {
            reader.Take(token);
        }

        if (reader.isTableHidden is not null)
        {
            throw new SheetRefusedException(
                JsonFile.Unreadable(Translate("the file ends inside a table; export it again"))
            );
        }
    }

    private static Look LookOf(string css)
    {
        var rules = css.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant();
        var script = Scripts.Named(rules.Split("vertical-align:") is [_, var value, ..] ? value : null);
        return new(
            new(script, rules.Contains("line-through", StringComparison.Ordinal)),
            rules.Contains("display:none", StringComparison.Ordinal)
        );
    }

    private static int Span(HtmlTagToken tag, string name) =>
        int.TryParse(tag.GetAttribute(name), NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? Math.Clamp(count, 1, SheetLimits.MaxFilledRows)
            : 1;

    private void Take(HtmlToken token)
    {
        if (rawTag == "style" && token.Type is HtmlTokenType.Character or HtmlTokenType.Comment)
        {
            foreach (
                var rule in token.Data.Split('}').Select(block => ClassRule().Match(block)).Where(rule => rule.Success)
            )
            {
                classes[rule.Groups[1].Value] = LookOf(rule.Groups[2].Value);
            }
        }
        else if (token.Type == HtmlTokenType.Character && rawTag is null)
        {
            AddText(Spaces().Replace(token.Data, " "));
        }
        else if (token is HtmlTagToken { Type: HtmlTokenType.StartTag } tag)
        {
            Begin(tag);
        }
        else if (token.Type == HtmlTokenType.EndTag)
        {
            End(token.Name);
        }
    }

    private void Begin(HtmlTagToken tag)
    {
        switch (tag.Name)
        {
            case "style" or "script":
                rawTag = tag.Name;
                break;
            case "table" when isTableHidden is not null:
                throw new SheetRefusedException(
                    JsonFile.Unreadable(Translate("one table lies inside another; save the file as XLSX"))
                );
            case "table":
                isTableHidden = LookOf(tag, default).IsHidden;
                row = default;
                column = 0;
                break;
            case "col":
                builder.HideColumns(column, LookOf(tag, default).IsHidden ? Span(tag, "span") : 0);
                column = Math.Min(SheetLimits.MaxColumns, column + Span(tag, "span"));
                break;
            case "tr":
                EndRow();
                row = (row.Number + 1, LookOf(tag, default));
                break;
            case "td" or "th":
                BeginCell(tag);
                break;
            case "br" or "p" or "div":
                AddText("\n");
                break;
            case var name when cell is not null && spans.Count < DeepestSpan:
                comments.Take(tag);
                spans.Add((name, LookOf(tag, spans[^1].Look)));
                break;
        }
    }

    private void End(string name)
    {
        rawTag = name == rawTag ? null : rawTag;
        if (name is "td" or "th")
        {
            EndCell();
        }
        else if (name == "table" && isTableHidden is { } isHidden)
        {
            EndRow();
            builder.EndSheet($"{++tables}", isHidden);
            covered.Clear();
            isTableHidden = null;
        }
        else if (spans.FindLastIndex(span => span.Tag == name) is > 0 and var open)
        {
            spans.RemoveRange(open, spans.Count - open);
        }
    }

    private Look LookOf(HtmlTagToken tag, Look outer)
    {
        var isComment = tag.Name == "comment" || HtmlComments.IsLink(tag);
        var own = new Look(
            new(tag.Name is "sup" or "sub" ? Scripts.Named(tag.Name) : default, tag.Name is "s" or "strike" or "del"),
            isComment
        );
        var named = tag.GetAttribute("class").Split(' ').Select(name => classes.GetValueOrDefault(name));
        return named
            .Append(LookOf(tag.GetAttribute("style")))
            .Append(own)
            .Aggregate(outer, (first, next) => first.With(next));
    }

    private void AddText(string text)
    {
        if (spans.Exists(span => span.Tag == "comment"))
        {
            comments.Add(text);
        }
        else if (cell is { } open && (!spans[^1].Look.IsHidden || open.IsHidden))
        {
            open.Text.Add(text, spans[^1].Look.Lettering);
        }
    }

    private void BeginCell(HtmlTagToken tag)
    {
        EndCell();
        while (covered.GetValueOrDefault(column) >= Math.Max(1, row.Number))
        {
            column++;
        }

        var look = LookOf(tag, row.Look with { IsHidden = false });
        builder.HideColumns(column, look.IsHidden ? 1 : 0);
        comments.Take(tag);
        spans.Add((tag.Name, look));
        cell = (new(), Span(tag, "colspan"), Span(tag, "rowspan"), look.IsHidden);
    }

    private void EndCell()
    {
        if (cell is var (text, width, height, _))
        {
            var number = Math.Max(1, row.Number);
            if (text.HasStruck)
            {
                builder.NoteStruck(number, column);
            }

            comments.EndCell(number, column);
            builder.Add(new(number, column, text.ToString()) { Width = width }, height);
            for (var end = Math.Min(SheetLimits.MaxColumns, column + width); column < end; column++)
            {
                covered[column] = number + (height - 1L);
            }
        }

        spans.Clear();
        cell = null;
    }

    private void EndRow()
    {
        EndCell();
        builder.EndRow(Math.Max(1, row.Number), row.Look.IsHidden);
        column = 0;
    }

    [GeneratedRegex(@"\.([\w-]{1,40})\s{0,20}\{([^{]*)$", RegexOptions.NonBacktracking)]
    private static partial Regex ClassRule();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private readonly record struct Look(Lettering Lettering, bool IsHidden)
    {
        public Look With(Look inner)
        {
            var script = inner.Lettering.Script == Script.Plain ? Lettering.Script : inner.Lettering.Script;
            return new(new(script, Lettering.IsStruck || inner.Lettering.IsStruck), IsHidden || inner.IsHidden);
        }
    }
}
