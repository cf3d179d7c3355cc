using System.Text.Json;
using SpringQms.Calculations;

namespace SpringQms.Quality.Store;

public static class HashChain
{
    /// <summary>An event's hash, from its stored name and its stored JSON, in which the stamp names the previous hash.</summary>
    public static string HashOf(string storedName, JsonElement data) =>
        CanonicalJson.Sha256($"{storedName}\n{CanonicalJson.Write(data, "stamp", "hash")}");

    internal static string HashOf(Entry entry) =>
        HashOf(entry.StoredName(), JsonSerializer.SerializeToElement(entry, entry.GetType(), Json.Stored));

    internal static string HashOfContent<T>(T content) =>
        CanonicalJson.Sha256(CanonicalJson.Write(JsonSerializer.SerializeToElement(content, Json.Stored)));
}
