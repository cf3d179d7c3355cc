using System.Globalization;
using SpringQms.Quality.Partners;

namespace SpringQms.Server.Platform.Http;

/// <summary>Numbers hold slashes and dots, so they travel in the query.</summary>
internal static class Links
{
    /// <summary>Tells a script that its entry is stored, and which page to go to. No proxy's own 200 has it.</summary>
    public const string StoredHeader = "SpringQms-Stored";

    /// <summary>The address of the site's home page as this request reached it, without the last slash.</summary>
    public static string SiteOf(HttpContext http) =>
        $"{http.Request.Scheme}://{http.Request.Host}{http.Features.Get<PathPrefix>()?.Path}";

    public static string To(string path, params IEnumerable<(string Name, string? Value)> query) =>
        path
        + QueryString.Create(
            query
                .Where(pair => !string.IsNullOrEmpty(pair.Value))
                .Select(pair => KeyValuePair.Create(pair.Name, pair.Value))
        );

    public static string Of(string path, string? number, params IEnumerable<(string Name, string? Value)> more) =>
        To(path, [("number", number), .. more]);

    /// <summary>The page of a customer or a supplier, under any spelling.</summary>
    public static string Of(PartnerKind kind, string name) =>
        Of(kind == PartnerKind.Customer ? "/customer" : "/supplier", name);

    public static string OfRevision(string partNumber, int revision) =>
        Of("/part", partNumber, ("revision", $"{revision}"));

    public static string? Day(DateOnly? day) => day?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>The address if it is one of this site's, or else the home page.</summary>
    public static string Local(string? address) =>
        address is ['/', not ('/' or '\\'), ..] && address.All(letter => letter is > ' ' and < '\x7f') ? address : "/";
}
