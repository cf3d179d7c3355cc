using SpringQms.Documents.Cards;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Records;

/// <summary>How the trail and the timelines show one type of event.</summary>
/// <param name="StoredName">The name under which the event is stored.</param>
/// <param name="Title">What happened. The trail's filter offers the events that share a title as one.</param>
/// <param name="Details">The facts shown after the title. Null and empty ones are left out.</param>
internal sealed record EventWording(string StoredName, Text Title, Func<Entry, CardWords, string?[]> Details)
{
    public static EventWording Event<T>(Text title, Func<T, CardWords, string?[]>? details = null)
        where T : Entry =>
        new(EntryTypes.Names[typeof(T)], title, (entry, words) => details?.Invoke((T)entry, words) ?? []);
}
