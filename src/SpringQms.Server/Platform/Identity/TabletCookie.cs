namespace SpringQms.Server.Platform.Identity;

/// <summary>Carries the key that makes a browser an enrolled tablet.</summary>
internal static class TabletCookie
{
    /// <summary>Where a tablet is connected, and where operators change over.</summary>
    public const string Page = "/tablet";

    private const string Name = "springqms-tablet";

    public static string? KeyOf(HttpContext http) => http.Request.Cookies[Name];

    /// <summary>Browsers keep a cookie for 400 days at most, so every change-over sets it again.</summary>
    public static void Set(HttpContext http, string key)
    {
        var options = SessionCookie.Options(http);
        options.MaxAge = TimeSpan.FromDays(400);
        http.Response.Cookies.Append(Name, key, options);
    }

    public static void Clear(HttpContext http) => http.Response.Cookies.Delete(Name, SessionCookie.Options(http));
}
