using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>
/// Travels sealed with a grid that was filled from a file, so that the event can name the file if the readings are
/// still the file's.
/// </summary>
internal sealed record SheetReceipt(SourceFile File, string Digest)
{
    public const string Field = "sheet";

    public static string Seal(HttpContext http, SourceFile file, Reading[] readings) =>
        Protector(http).Protect(JsonSerializer.Serialize(new SheetReceipt(file, DigestOf(readings))));

    public static SourceFile? FileOf(PageRequest request, Reading[] readings)
    {
        if (request.Form.Optional(Field) is not { } sent)
        {
            return null;
        }

        try
        {
            var receipt = JsonSerializer.Deserialize<SheetReceipt>(Protector(request.Http).Unprotect(sent));
            return receipt?.Digest == DigestOf(readings) ? receipt.File : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    // A gauge may be named afterwards.
    private static string DigestOf(Reading[] readings) =>
        CanonicalJson.Sha256(JsonSerializer.Serialize(readings.Select(reading => reading with { Gauge = null })));

    private static IDataProtector Protector(HttpContext http) =>
        http.RequestServices.GetDataProtector(nameof(SheetReceipt));
}
