using Microsoft.Playwright;

namespace SpringQms.Server.Tests.Web;

/// <summary>
/// What a journey has cost its users, counted in the browser from the events that only real input gives.
/// <list type="bullet">
/// <item>A value is what is typed or pasted before the next Enter, Tab or click. A password is one too.</item>
/// <item>The Enter or Tab that ends a value is free, as a calliper sends it. Any other press of a key is a tap.</item>
/// <item>Every click is a tap, also one into a box. So is an Enter that sends a form, and a choice in a list.</item>
/// <item>A scan counts twice: as a tap for the trigger, and as a value for what the scanner types.</item>
/// <item>A page that is opened by its address is a tap and a value. One that follows by itself is free.</item>
/// <item>A change of person costs what it takes on the screen. People who have a screen each pay nothing.</item>
/// </list>
/// </summary>
internal sealed record Effort(int Taps, int Values, int Scans)
{
    // The counts are kept in the browser's storage, so that none is lost when a click leaves the page.
    private const string Listener = """
        (() => {
          const add = name => { localStorage[name] = Number(localStorage[name] ?? 0) + 1; };
          const listen = (type, count) => addEventListener(type, event => event.isTrusted && count(event), true);
          let typed = "";
          const type = text => {
            if (typed === "") add("values");
            typed += text;
            if (typed === "http:") ["taps", "scans"].forEach(add);
          };
          listen("keydown", ({ key }) => {
            if (key.length === 1) return type(key);
            if (key === "Shift") return;
            if (typed === "" || !["Enter", "Tab"].includes(key)) add("taps");
            typed = "";
          });
          listen("beforeinput", ({ data }) => typed === "" && type(data ?? " "));
          listen("click", () => { add("taps"); typed = ""; });
          listen("change", ({ target }) => target.matches("select") && add("taps"));
          if (document.referrer === "" && !window.isCounted) ["taps", "values"].forEach(add);
        })()
        """;

    private const string Counts = "['taps', 'values', 'scans'].map(name => Number(localStorage[name] ?? 0))";

    /// <summary>Counts from now on. The page that is open costs nothing.</summary>
    public static async Task BeginAsync(IPage page)
    {
        await page.Context.AddInitScriptAsync(Listener);
        await page.EvaluateAsync($"window.isCounted = true; {Listener}");
    }

    public static async Task<Effort> OfAsync(IPage page)
    {
        var counts = await page.EvaluateAsync<int[]>(Counts);
        return new(counts[0], counts[1], counts[2]);
    }

    public Effort Plus(Effort other) => new(Taps + other.Taps, Values + other.Values, Scans + other.Scans);
}
