using System.Buffers;
using System.Text;
using System.Text.Json;

namespace SpringQms.Quality.Store;

public static class HashChain
{
    /// <summary>
    /// An event's hash, from its stored name and its stored JSON, in which the stamp names the previous hash.
    /// </summary>
    public static string HashOf(string storedName, JsonElement data) =>
        CanonicalJson.Sha256(HashedText(storedName, data, new()));

    /// <summary>The text lasts until the buffer is used again.</summary>
    internal static ReadOnlySpan<byte> HashedText(string storedName, JsonElement data, ArrayBufferWriter<byte> buffer)
    {
        buffer.ResetWrittenCount();
        Encoding.UTF8.GetBytes(storedName, buffer);
        buffer.Write("\n"u8);
        CanonicalJson.Write(buffer, data, ["stamp", "hash"]);
        return buffer.WrittenSpan;
    }

    internal static string HashOf(Entry entry) =>
        HashOf(entry.StoredName(), JsonSerializer.SerializeToElement(entry, entry.GetType(), Json.Stored));

    internal static string HashOfContent<T>(T content) =>
        HashOfContent(JsonSerializer.SerializeToElement(content, Json.Stored));

    internal static string HashOfContent(JsonElement content) => CanonicalJson.Sha256(CanonicalJson.Write(content));
}
