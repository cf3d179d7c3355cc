using Marten;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Records;

/// <summary>The record that a stream belongs to, as people know it.</summary>
/// <param name="Name">Its kind's name and its number, such as "Lot 17".</param>
/// <param name="Address">The address of its page; null if it has none.</param>
public sealed record RecordLink(Text Name, string? Address)
{
    /// <summary>The records of these streams, by the streams' keys, in one query.</summary>
    public static async Task<Dictionary<string, RecordLink>> OfAsync(
        IDocumentStore store,
        IReadOnlyCollection<string> streams,
        CancellationToken cancellation
    )
    {
        // If a first event is damaged, the numbers are taken from the keys, so that the trail can still be read.
        var addresses = streams.Union(streams.Select(RecordKey)).Select(stream => $"{stream}@1");
        var found = await store.EntriesAtAsync(addresses, cancellation);
        var firstEvents = (found.Value ?? []).Select(first => first.Event).ToList();
        return streams.Distinct().ToDictionary(stream => stream, stream => Of(stream, firstEvents));
    }

    /// <summary>The number is shown as it was typed if the record's first event is among those given.</summary>
    public static RecordLink Of(string stream, IEnumerable<Entry> firstEvents)
    {
        var key = RecordKey(stream);
        var type = TypeOf(key);
        if (type is null)
        {
            return new(Text.Untranslated(stream), null);
        }

        var typed = firstEvents.Where(entry => RecordKey(entry.Stamp.Stream) == key).Select(type.NumberIn);
        var number = typed.OfType<string>().FirstOrDefault() ?? key[type.StreamPrefix.Length..];
        return new(
            number == "" ? type.Name : Text.Of($"{type.Name} {number}"),
            type.Page is null ? null : type.Page + Uri.EscapeDataString(number)
        );
    }

    /// <summary>The roles that may open the page of a stream's record.</summary>
    public static IReadOnlyList<Role> ReadersOf(string stream) => TypeOf(RecordKey(stream))?.Readers ?? Roles.All;

    private static RecordType? TypeOf(string key) =>
        RecordTypes.All.FirstOrDefault(one => key.StartsWith(one.StreamPrefix, StringComparison.Ordinal));

    private static string RecordKey(string stream)
    {
        var attachments = AttachmentList.IdOf("");
        return stream.StartsWith(attachments, StringComparison.Ordinal) ? stream[attachments.Length..] : stream;
    }
}
