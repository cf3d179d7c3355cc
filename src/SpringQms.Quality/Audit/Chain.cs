using System.Buffers;
using System.Text.Json;
using SpringQms.Quality.Cards;

namespace SpringQms.Quality.Audit;

/// <summary>An event as it is stored: the bytes that its hash is checked on.</summary>
internal readonly record struct RawEvent(string Type, byte[] Data)
{
    /// <summary>Whether it is a card that still holds references. No card that was hashed did.</summary>
    public bool IsUnresolvedCard => Type == Format2References.CardType && Format2References.AreIn(Data);

    /// <summary>Null if it is not an event that this program knows.</summary>
    public Entry? Open()
    {
        if (!EntryTypes.Classes.TryGetValue(Type, out var type) || IsUnresolvedCard)
        {
            return null;
        }
        try
        {
            return JsonSerializer.Deserialize(Data, type, Json.Stored) is Entry { Stamp: not null } entry
                ? entry
                : null;
        }
        catch (Exception error) when (Damage.Caused(error))
        {
            return null;
        }
    }
}

/// <summary>Checks one stream's hash chain, from a table or a file, up to the first event that is broken.</summary>
internal sealed class Chain(string stream, ArrayBufferWriter<byte> buffer, bool opensEvents)
{
    private static readonly string Approval = EntryTypes.Names[typeof(CardApproved)];

    public string Stream => stream;

    /// <summary>The last event that was found whole.</summary>
    public Head Head { get; private set; } = new(stream, 0, "");

    public DateTimeOffset At { get; private set; }

    public Finding? Finding { get; private set; }

    /// <summary>How many events were added, including a broken one and those after it.</summary>
    public long Count { get; private set; }

    public long Bytes { get; private set; }

    /// <summary>The events that passed, deserialized. It stays empty unless the chain opens its events.</summary>
    public List<(RawEvent Raw, Entry Entry)> Opened { get; } = [];

    public void Break(Finding? finding) => Finding ??= finding;

    public void Add(RawEvent next)
    {
        Count++;
        Bytes += next.Data.Length;
        try
        {
            Finding ??= Follow(next);
        }
        catch (Exception error) when (Damage.Caused(error))
        {
            Finding = Findings.Unreadable(stream, Count);
        }
    }

    private Finding? Follow(RawEvent next)
    {
        using var json = JsonDocument.Parse(next.Data);
        var data = json.RootElement;
        var stamp = json.RootElement.GetProperty("stamp"u8);
        var hash = CanonicalJson.Sha256(HashChain.HashedText(next.Type, data, buffer));
        if (!stamp.GetProperty("hash"u8).ValueEquals(hash) || next.IsUnresolvedCard)
        {
            return Findings.Altered(stream, Count);
        }

        var version = stamp.GetProperty("version"u8).GetInt64();
        var at = stamp.GetProperty("at"u8).GetDateTimeOffset();
        var previous = stamp.TryGetProperty("previousHash"u8, out var link) ? link.GetString() : "";
        if (!stamp.GetProperty("stream"u8).ValueEquals(stream))
        {
            return Findings.Misfiled(stream, Count, "stream_id");
        }

        if ((CheckPlace(version, previous, at) ?? CheckContent(next, data)) is { } finding)
        {
            return finding;
        }

        Head = new(stream, Count, hash);
        At = at;
        return null;
    }

    private Finding? CheckPlace(long version, string? previousHash, DateTimeOffset at)
    {
        if (version > Count)
        {
            return Findings.Missing(stream, Count);
        }

        if (version < Count || previousHash != Head.Hash)
        {
            return Findings.Unlinked(stream, Count);
        }

        return at < At ? Findings.Backdated(stream, Count) : null;
    }

    private Finding? CheckContent(RawEvent next, JsonElement data)
    {
        if (next.Type == Approval && !IsSigned(data))
        {
            return Findings.AlteredCard(stream, Count);
        }

        return opensEvents && !TryOpen(next) ? Findings.Unreadable(stream, Count) : null;
    }

    private static bool IsSigned(JsonElement approval) =>
        approval.GetProperty("cardHash"u8).ValueEquals(HashChain.HashOfContent(approval.GetProperty("content"u8)));

    private bool TryOpen(RawEvent next)
    {
        if (next.Open() is not { } entry)
        {
            return false;
        }

        Opened.Add((next, entry));
        return true;
    }
}
