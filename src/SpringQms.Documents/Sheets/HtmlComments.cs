using System.Text;
using AngleSharp.Html.Parser.Tokens;

namespace SpringQms.Documents.Sheets;

/// <summary>
/// Gathers the comment on one cell of an HTML table. LibreOffice writes it into the cell, other programs make it a
/// tooltip, and Excel leaves only a link to a text after the table.
/// </summary>
internal sealed class HtmlComments(WorkbookBuilder builder)
{
    private readonly StringBuilder words = new();

    public static bool IsLink(HtmlTagToken tag) =>
        tag.GetAttribute("class").Contains("msocomanch", StringComparison.Ordinal);

    /// <summary>Takes a tag of the cell, or one inside it.</summary>
    public void Take(HtmlTagToken tag)
    {
        words.Append(tag.GetAttribute("title")).Append(' ');
        if (IsLink(tag))
        {
            builder.NoteUnreadComments();
        }
    }

    public void Add(string text) => words.Append(text);

    public void EndCell(int row, int column)
    {
        if (words.ToString().Trim() is not "" and var text)
        {
            builder.AddComment(row, column, text);
        }

        words.Clear();
    }
}
