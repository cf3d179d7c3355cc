using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace SpringQms.Server.Tests.Web;

/// <summary>A signed-in user who opens pages and sends their forms over plain HTTP, without scripts.</summary>
internal sealed class Visitor(Uri site, string language) : IDisposable
{
    private readonly HttpClient http = new(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false })
    {
        BaseAddress = site,
        DefaultRequestHeaders = { { "Accept-Language", language } },
    };

    public static async Task<Visitor> SignInAsync(RunningApi api, string name, string language = "en")
    {
        var visitor = new Visitor(api.Address, language);
        var page = await visitor.OpenAsync("/sign-in");
        (await page.SendAsync("sign-in", ("name", name), ("password", RunningApi.Password))).AssertStored();
        return visitor;
    }

    public async Task<OpenPage> OpenAsync(string address)
    {
        var page = await GetAsync(address);
        Assert.Equal(HttpStatusCode.OK, page.Status);
        return page;
    }

    public async Task<OpenPage> GetAsync(string address) =>
        await ReadAsync(address, await http.GetAsync(address, Cancellation));

    public async Task<OpenPage> PostAsync(string address, HttpContent form) =>
        await ReadAsync(address, await http.PostAsync(address, form, Cancellation));

    public void Dispose() => http.Dispose();

    private async Task<OpenPage> ReadAsync(string address, HttpResponseMessage response)
    {
        using (response)
        {
            var html = new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync(Cancellation));
            return new(this, address, response.StatusCode, html)
            {
                Location = response.Headers.Location?.OriginalString,
            };
        }
    }
}

/// <summary>A page as it was answered. Sending a form leaves it as it is, like a tab that stays open.</summary>
internal sealed record OpenPage(Visitor Visitor, string Address, HttpStatusCode Status, IHtmlDocument Html)
{
    /// <summary>Where a form that was stored leads.</summary>
    public string Location { get; init; }

    public string Text => Html.QuerySelector("main").TextContent;

    public string Refusal => Html.QuerySelector(".refusal[role=alert]")?.TextContent ?? "";

    /// <summary>The cells of the table of values that differ after a conflict, row by row.</summary>
    public string[] Differences =>
        [
            .. Html.QuerySelectorAll(".conflict tbody tr:has(strong)")
                .Select(row => string.Join(" | ", row.Children.Select(cell => cell.FirstChild.TextContent))),
        ];

    public string ValueOf(string action, string name) =>
        string.Join(',', FieldsOf(action).Where(field => field.Name == name).Select(field => field.Value));

    public string SendsWhenTicked(string name) => Html.QuerySelector($"[name='{name}']").GetAttribute("value");

    public string FaultOf(string name) =>
        Html.QuerySelector($"[name='{name}'][aria-invalid=true] ~ .fault")?.TextContent;

    public Task<OpenPage> SendAsync(string action, params (string Name, string Value)[] typed)
    {
        var fields = Filled(action, typed).Select(field => KeyValuePair.Create(field.Name, field.Value));
        return Visitor.PostAsync(Address, new FormUrlEncodedContent(fields));
    }

    /// <summary>Ticks the answer to the question that the form has asked, and sends it again.</summary>
    public Task<OpenPage> ConfirmAsync(string action, params (string Name, string Value)[] typed) =>
        SendAsync(action, [("confirmed", SendsWhenTicked("confirmed")), .. typed]);

    public Task<OpenPage> UploadAsync(string action, string content)
    {
        var form = new MultipartFormDataContent { { new StringContent(content), "file", "table.csv" } };
        foreach (var (name, value) in FieldsOf(action))
        {
            form.Add(new StringContent(value), name);
        }

        return Visitor.PostAsync(Address, form);
    }

    public void AssertStored() => Assert.True(Status == HttpStatusCode.SeeOther, $"{Status}: {Refusal}");

    public void AssertRefused(params string[] words)
    {
        Assert.Equal(HttpStatusCode.UnprocessableEntity, Status);
        Assert.All(words, word => Assert.Contains(word, Refusal));
    }

    private IEnumerable<(string Name, string Value)> Filled(string action, (string Name, string Value)[] typed) =>
        FieldsOf(action).Where(field => typed.All(one => one.Name != field.Name)).Concat(typed);

    private IEnumerable<(string Name, string Value)> FieldsOf(string action) =>
        from box in Html.QuerySelector($"form:has([name=action][value='{action}'])").QuerySelectorAll("[name]")
        let value = SentValueOf(box)
        where value is not null
        select (box.GetAttribute("name"), value);

    private static string SentValueOf(IElement box) =>
        box switch
        {
            IHtmlInputElement { Type: "checkbox" or "radio", IsChecked: false } or IHtmlInputElement { Type: "file" } =>
                null,
            _ when box.Closest("fieldset[disabled]") is not null => null,
            IHtmlInputElement input => input.GetAttribute("value") ?? "",
            IHtmlTextAreaElement area => area.TextContent,
            IHtmlSelectElement list => (list.QuerySelector("[selected]") ?? list.Options[0]).GetAttribute("value"),
            _ => null,
        };
}
