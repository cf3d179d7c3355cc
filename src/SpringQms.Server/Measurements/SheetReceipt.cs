using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Measurements;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Measurements;

/// <summary>
/// Travels sealed with a grid that was filled from a file, so that the event can name the file if the readings are
/// still the file's.
/// </summary>
internal sealed record SheetReceipt(
    SourceFile File,
    string Digest,
    Dictionary<string, IReadOnlyList<ValueOrigin>?> Origins,
    MeasuredCurve? Curve
)
{
    public const string Field = "sheet";

    public static string Seal(HttpContext http, SourceFile file, Reading[] readings, MeasurementSheet sheet)
    {
        var origins = sheet.Readings.ToDictionary(reading => reading.Characteristic, reading => reading.Origins);
        return Protector(http)
            .Protect(JsonSerializer.Serialize(new SheetReceipt(file, DigestOf(readings), origins, sheet.Curve)));
    }

    public static SheetReceipt? Of(PageRequest request, Reading[] readings)
    {
        if (request.Form.Optional(Field) is not { } sent)
        {
            return null;
        }

        try
        {
            var receipt = JsonSerializer.Deserialize<SheetReceipt>(Protector(request.Http).Unprotect(sent));
            return receipt?.Digest == DigestOf(readings) ? receipt : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    /// <summary>With what the file said of each value, which the grid has no cells for.</summary>
    public Reading[] Complete(Reading[] readings) =>
        Array.ConvertAll(readings, reading =>
            reading with
            {
                Origins = Origins.GetValueOrDefault(reading.Characteristic)?.Take(reading.Values.Count).ToList(),
            }
        );

    // A gauge may be named afterwards.
    private static string DigestOf(Reading[] readings) =>
        CanonicalJson.Sha256(JsonSerializer.Serialize(readings.Select(reading => reading with { Gauge = null })));

    private static IDataProtector Protector(HttpContext http) =>
        http.RequestServices.GetDataProtector(nameof(SheetReceipt));
}
