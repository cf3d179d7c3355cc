using Wolverine;

namespace SpringQms.Quality.Reacting;

/// <summary>
/// Work that follows an event without delaying its command, such as telling people of it. Register it as a singleton.
/// </summary>
internal interface IEventListener
{
    /// <summary>It is stored in messages that may wait across an upgrade, so it never changes.</summary>
    string Name { get; }

    /// <summary>It is asked about every event before the commit, so it looks at nothing but the event.</summary>
    bool ListensTo(Entry entry);

    /// <summary>
    /// Called some seconds after the commit, on any node, at least once, and in no particular order. After an exception
    /// it is called again, as a calculation is. What it sends through the bus leaves only if it succeeds.
    /// </summary>
    Task HearAsync(Entry entry, IMessageBus bus, CancellationToken cancellation);
}
