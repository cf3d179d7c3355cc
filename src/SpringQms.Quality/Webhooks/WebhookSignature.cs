using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace SpringQms.Quality.Webhooks;

/// <summary>The symmetric scheme of Standard Webhooks 1.0.0.</summary>
internal static class WebhookSignature
{
    private const string Prefix = "whsec_";

    public static string NewSecret() => Prefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    /// <param name="timestamp">The time of the attempt, in seconds since 1970.</param>
    public static string Of(string secret, string id, long timestamp, byte[] body)
    {
        var key = Convert.FromBase64String(secret[Prefix.Length..]);
        var heading = string.Create(CultureInfo.InvariantCulture, $"{id}.{timestamp}.");
        byte[] signed = [.. Encoding.UTF8.GetBytes(heading), .. body];
        return $"v1,{Convert.ToBase64String(HMACSHA256.HashData(key, signed))}";
    }
}
