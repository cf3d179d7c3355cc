using SpringQms.Quality.Routes;
using SpringQms.Quality.Stations;
using SpringQms.Server.Platform.Identity;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Station;

/// <summary>
/// A tablet stays at its machine while operators come and go, so its workplace is kept in a cookie of the browser.
/// </summary>
internal static class ChosenWorkplace
{
    public const string WholeShop = "kind:";

    private const string Cookie = "springqms-workplace";

    /// <summary>The value of the list of workplaces; null until one has been chosen.</summary>
    public static string? Spelt(HttpContext http) => http.Request.Cookies[Cookie];

    /// <summary>A piece of equipment is spelt as its own name, so that a scan of its label chooses it.</summary>
    public static string Spell(OperationKind kind) => WholeShop + FormText.Spell(kind);

    public static Workplace Of(HttpContext http) =>
        Spelt(http) switch
        {
            null => new(),
            var spelt when spelt.StartsWith(WholeShop, StringComparison.Ordinal) => new(
                Kind: FormText.Parse<OperationKind>(spelt[WholeShop.Length..])
            ),
            var equipment => new(equipment),
        };

    public static void Remember(HttpContext http, string spelt)
    {
        var options = SessionCookie.Options(http);
        options.MaxAge = TimeSpan.FromDays(400);
        http.Response.Cookies.Append(Cookie, spelt, options);
    }
}
