using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using SpringQms.Calculations;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// Lets a browser send one form, in the name of the user who was shown it, after their session has ended. Its id is the
/// request's id, so one ticket stores one entry at most.
/// </summary>
/// <param name="Address">The page that has the form.</param>
/// <param name="Form">The form's name.</param>
internal sealed record EntryTicket(Guid Id, Actor Author, DateTimeOffset ShownAt, string Address, string Form)
{
    /// <summary>Long enough for a tablet that loses the network before a week's holiday.</summary>
    public static readonly TimeSpan Life = TimeSpan.FromDays(14);

    /// <summary>Null unless this server, or another node of it, sealed the text.</summary>
    public static EntryTicket? Open(HttpContext http, string text)
    {
        try
        {
            return JsonSerializer.Deserialize<EntryTicket>(ProtectorOf(http).Unprotect(text), Json.Stored);
        }
        catch (Exception error) when (error is CryptographicException or JsonException)
        {
            return null;
        }
    }

    public string Seal(HttpContext http) => ProtectorOf(http).Protect(JsonSerializer.Serialize(this, Json.Stored));

    private static IDataProtector ProtectorOf(HttpContext http) =>
        http.RequestServices.GetDataProtector(nameof(EntryTicket));
}
