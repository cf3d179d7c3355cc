using AngleSharp.Html.Parser;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(AuditedDemo))]
public sealed class WrongAddressTests(AuditedDemo demo)
{
    private const string Valve = AuditedDemo.ValveNumber;
    private const string NoRecord =
        "There is no record with this number, or there was none at that date. "
        + "Check the number, or search for a part of it.";
    private const string AskForRole = "An administrator can change your roles.";

    [Theory]
    [InlineData("/part?number=none", 404, "Not found", NoRecord)]
    [InlineData($"/part?number={Valve}&asOf=2001-01-01", 404, "Not found", NoRecord)]
    [InlineData($"/part?number={Valve}&revision=0", 404, "Not found", NoRecord)]
    [InlineData("/lot?number=%00", 404, "Not found", NoRecord)]
    [InlineData("/lot/entry?number=DEMO-L3&entry=1", 404, "Not found", NoRecord)]
    [InlineData("/lot/entries?number=DEMO-L3", 403, "You need another role", AskForRole)]
    [InlineData("/charge/new?loads=x", 403, "You need another role", AskForRole)]
    [InlineData("/parts/edit", 403, "You need another role", AskForRole)]
    [InlineData("/lot/inspection?number=DEMO-L3", 403, "You need another role", AskForRole)]
    [InlineData("/parts?search=%00%25'&after=%00&status=none&kind=%00", 200, "Parts", "No part was found.")]
    [InlineData(
        $"/part?number={Valve}&tab=measurements&of=none",
        200,
        Valve,
        "This characteristic has no readings in the chosen lot or period."
    )]
    [InlineData(
        $"/part?number={Valve}&tab=revisions&from=9e99&to=x",
        200,
        Valve,
        "There is no other revision to compare with."
    )]
    [InlineData("/materials?material=65Г&wireDiameter=-1", 200, "Materials and machines", "must be greater than zero")]
    [InlineData("/quality?from=0001-01-01&to=9999-12-31", 200, "Quality across the plant", "Demo wire mill")]
    [InlineData("/quality?from=9999-12-31&to=0001-01-01", 200, "Quality across the plant", "None in this period.")]
    [InlineData("/lots?from=0001-01-01&to=9999-12-31&supplier=%00", 200, "Lots", "No lot matches the filter.")]
    [InlineData(
        "/audit/trail?from=0001-01-01&to=9999-12-31&by=%00&type=none&after=x",
        200,
        "Audit trail",
        "type of event"
    )]
    [InlineData("/audit?number=%00", 200, "From wire to customer", "The number of a lot, part,")]
    [InlineData("/audit?number=none&of=x&shipment=y", 200, "From wire to customer", "Nothing with this number")]
    [InlineData(
        "/audit?number=none",
        200,
        "From wire to customer",
        "Nothing with this number was found. Check the number, or search for a part of it."
    )]
    public async Task a_wrong_address_gets_a_page_that_says_so(string address, int status, string title, string words)
    {
        using var response = await demo.Auditor.SendAsync(HttpMethod.Get, address, accept: "text/html");
        using var page = new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync(Cancellation));

        Assert.Equal(status, (int)response.StatusCode);
        Assert.Contains("SpringQms", page.QuerySelector("header").TextContent);
        Assert.StartsWith(title, page.QuerySelector("h1").TextContent);
        Assert.Contains(words, page.QuerySelector("main").TextContent);
    }
}
