using System.Net;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Web;

/// <summary>Follows every kind of link in Russian, and sends every kind of form empty and full of nonsense.</summary>
internal sealed partial class Crawler(Uri site) : IDisposable
{
    private static readonly string[] Fillings = ["", "ж", "-1"];
    private static readonly string[] HarmfulActions = ["sign-out", "prefer", "revoke", "change"];

    private readonly HttpClient http = new(new HttpClientHandler { UseProxy = false })
    {
        BaseAddress = site,
        DefaultRequestHeaders = { { "Accept-Language", "ru" }, { "Accept", "text/html" } },
    };

    /// <summary>What a reader would see, by where it was found.</summary>
    public Dictionary<string, string> Texts { get; } = [];

    public async Task CrawlAsync(string name, string password)
    {
        var signIn = await GetAsync("/sign-in");
        var form = Forms().Matches(signIn).Select(BoxesOf).Single(boxes => boxes.ContainsKey("password"));
        (form["name"], form["password"]) = (name, password);
        await PostAsync("/sign-in", form);

        var waiting = new Queue<string>(["/"]);
        var seen = new HashSet<string>();
        while (waiting.TryDequeue(out var address))
        {
            var page = await GetAsync(address);
            var links = Links().Matches(page).Select(link => WebUtility.HtmlDecode(link.Groups[1].Value));
            foreach (var link in links.Where(link => seen.Add(KindOf(link)) && !IsReadElsewhere(link)))
            {
                waiting.Enqueue(link);
            }

            await SendFormsAsync(address, page);
        }
    }

    public void Dispose() => http.Dispose();

    // Lots, reports and parts each differ on their first page. Any other page is visited for one of them only.
    private static string KindOf(string address) =>
        EachOne().IsMatch(address) ? address : Particulars().Replace(address, "$1");

    private bool IsReadElsewhere(string address) =>
        address.Contains(".pdf")
            ? Texts.ContainsKey(address)
            : address.Split('?')[0].Contains('.') || address.Contains("/file?");

    private async Task SendFormsAsync(string address, string page)
    {
        foreach (var form in Forms().Matches(page))
        {
            var action = BoxesOf((Match)form).GetValueOrDefault("action");
            foreach (var filling in action is null || HarmfulActions.Contains(action) ? [] : Fillings)
            {
                var place = $"{address.Split('?')[0]} {action} with '{filling}'";
                if (!Texts.ContainsKey(place))
                {
                    var boxes = BoxesOf((Match)form).ToDictionary(box => box.Key, box => box.Value ?? filling);
                    Texts[place] = Visible(await PostAsync(address, boxes));
                }
            }
        }
    }

    /// <summary>A hidden box has its value, a list its first choice, and any other box null.</summary>
    private static Dictionary<string, string> BoxesOf(Match form) =>
        Boxes()
            .Matches(form.Value)
            .DistinctBy(box => box.Groups["name"].Value)
            .ToDictionary(
                box => WebUtility.HtmlDecode(box.Groups["name"].Value),
                box => IsTyped(box.Value) ? null : WebUtility.HtmlDecode(Value().Match(box.Value).Groups[1].Value)
            );

    private static bool IsTyped(string box) => !box.Contains("type=\"hidden\"") && !box.Contains("<option");

    private async Task<string> GetAsync(string address)
    {
        using var response = await http.GetAsync(address, Cancellation);
        Assert.True(response.StatusCode < HttpStatusCode.InternalServerError, address);
        if (response.Content.Headers.ContentType?.MediaType == "application/pdf")
        {
            using var pdf = PdfDocument.Open(await response.Content.ReadAsByteArrayAsync(Cancellation));
            Texts[address] = string.Join(' ', pdf.GetPages().SelectMany(sheet => sheet.GetWords()));
            return "";
        }

        var page = await response.Content.ReadAsStringAsync(Cancellation);
        Texts[address] = Visible(page);
        return page;
    }

    private async Task<string> PostAsync(string address, Dictionary<string, string> boxes)
    {
        using var content = new FormUrlEncodedContent(boxes);
        using var response = await http.PostAsync(address, content, Cancellation);
        Assert.True(response.StatusCode < HttpStatusCode.InternalServerError, $"{address} {boxes["action"]}");
        return await response.Content.ReadAsStringAsync(Cancellation);
    }

    private static string Visible(string page) => WebUtility.HtmlDecode(Markup().Replace(page, " "));

    [GeneratedRegex("""<a [^>]*href="(/[^"#]*)""")]
    private static partial Regex Links();

    [GeneratedRegex("""<form method="post".*?</form>""", RegexOptions.Singleline)]
    private static partial Regex Forms();

    [GeneratedRegex(
        """<(input|textarea) [^>]*?name="(?<name>[^"]*)"[^>]*>|<select [^>]*?name="(?<name>[^"]*)".*?</select>""",
        RegexOptions.Singleline
    )]
    private static partial Regex Boxes();

    [GeneratedRegex("value=\"([^\"]*)")]
    private static partial Regex Value();

    [GeneratedRegex(@"^/(part|lot|report)\?number=[^&]*(&tab=working)?$")]
    private static partial Regex EachOne();

    [GeneratedRegex(@"((?<=[?&])(?!tab=|kind=|role=|step=)\w+=)[^&]*|&spring\..*")]
    private static partial Regex Particulars();

    [GeneratedRegex("<(code|pre|textarea|style|datalist)[ >].*?</\\1>|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Markup();
}
