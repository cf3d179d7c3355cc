using System.Globalization;
using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace SpringQms.Server.Tests.Web;

/// <summary>Reads the demo's pages over HTTP, as its auditor.</summary>
internal static class DemoReader
{
    public static async Task<IHtmlDocument> OpenAsync(this AuditedDemo demo, string address)
    {
        using var response = await demo.Auditor.SendAsync(HttpMethod.Get, address, accept: "text/html");
        Assert.True(response.StatusCode == HttpStatusCode.OK, address);
        return new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync(Cancellation));
    }

    /// <summary>The rows of the list that a link leads to, from all its pages.</summary>
    public static async Task<List<IElement>> RowsBehindAsync(this AuditedDemo demo, IElement link)
    {
        List<IElement> rows = [];
        for (var next = link; next is not null; )
        {
            var page = await demo.OpenAsync(next.GetAttribute("href"));
            rows.AddRange(page.QuerySelectorAll("tbody tr:has(a)"));
            next = page.QuerySelector("a[rel=next]");
        }

        return rows;
    }

    /// <summary>The rows of the first table after a heading.</summary>
    public static IHtmlCollection<IElement> RowsUnder(this IHtmlDocument page, string heading) =>
        page
            .All.SkipWhile(one => one.LocalName != "h2" || one.TextContent.Trim() != heading)
            .First(one => one.LocalName == "tbody")
            .Children;

    /// <summary>The cell of a row that is under a heading.</summary>
    public static IElement Cell(this IElement row, string heading)
    {
        var headings = row.Closest("table").QuerySelectorAll("th").Select(cell => cell.TextContent.Trim()).ToList();
        return row.Children[headings.IndexOf(heading)];
    }

    public static double Number(this INode node) => double.Parse(node.TextContent, CultureInfo.InvariantCulture);
}
