using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SpringQms.Benchmarks.Plant;

/// <summary>Makes the requests that a tablet's browser and its scripts make at the station.</summary>
internal sealed partial class StationBrowser(BenchServer server, string token)
{
    /// <summary>Asks what the traveller's code is, and opens the page that the answer names.</summary>
    public async Task<string> ScanAsync(string lot)
    {
        var code = $"http://plant/lot?number={Uri.EscapeDataString(lot)}";
        var scan = JsonNode.Parse(await ReadAsync($"/scan?station=true&text={Uri.EscapeDataString(code)}"));
        return await ReadAsync($"/{scan["records"][0]["address"]}");
    }

    /// <summary>The request that a tap on the button sends, with the boxes as the page filled them in.</summary>
    public static HttpRequestMessage Confirmation(string page, params (string Name, string Value)[] typed)
    {
        var form = KeptForm().Match(page).Value;
        var fields = Boxes()
            .Matches(form)
            .ToDictionary(box => Attribute(box.Value, "name"), box => Attribute(box.Value, "value"));
        foreach (var (name, value) in typed)
        {
            fields[name] = value;
        }

        return new(HttpMethod.Post, Attribute(form, "action"))
        {
            Content = new FormUrlEncodedContent(fields),
            Headers = { { "SpringQms-Ticket", Attribute(form, "data-ticket") } },
        };
    }

    /// <summary>A refusal stops the benchmark, since it would be quick.</summary>
    public async Task ConfirmAsync(HttpRequestMessage confirmation)
    {
        using var response = await server.SendAsync(confirmation, token);
        if (!response.Headers.Contains("SpringQms-Stored"))
        {
            throw new InvalidOperationException(await response.Content.ReadAsStringAsync());
        }
    }

    private static string Attribute(string tag, string name) =>
        WebUtility.HtmlDecode(Regex.Match(tag, $" {name}=\"([^\"]*)\"").Groups[1].Value);

    private async Task<string> ReadAsync(string address)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        using var response = await server.SendAsync(request, token);
        return await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
    }

    [GeneratedRegex("<form [^>]*data-kept.*?</form>", RegexOptions.Singleline)]
    private static partial Regex KeptForm();

    [GeneratedRegex("<input [^>]*>")]
    private static partial Regex Boxes();
}
