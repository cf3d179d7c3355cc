using Microsoft.AspNetCore.Http.Extensions;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Identity;

/// <summary>Carries a browser's session token.</summary>
internal static class SessionCookie
{
    private const string Name = "springqms-session";

    /// <summary>
    /// A cookie counts for pages, which check every form's token, and for downloads. It never opens GraphQL.
    /// </summary>
    public static string? TokenOf(HttpContext http) =>
        http.IsForPage()
        || (HttpMethods.IsGet(http.Request.Method) && !http.Request.Path.StartsWithSegments("/graphql"))
            ? http.Request.Cookies[Name]
            : null;

    public static void Set(HttpContext http, string token) => http.Response.Cookies.Append(Name, token, Options(http));

    public static void Clear(HttpContext http) => http.Response.Cookies.Delete(Name, Options(http));

    public static IResult AskToSignIn(HttpContext http)
    {
        var page = TabletCookie.KeyOf(http) is null ? "/sign-in" : TabletCookie.Page;
        var back = http.Request.Path == "/" ? null : http.Request.GetEncodedPathAndQuery();
        return Results.Redirect(Links.To(page, ("back", back)));
    }

    public static CookieOptions Options(HttpContext http) =>
        new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
        };
}
