namespace SpringQms.Quality.Store;

/// <summary>What a command's Decide function returns: the events to append, or every reason to refuse.</summary>
internal sealed record EventsOrFaults(IReadOnlyList<Entry> Events, IReadOnlyList<Fault> Faults)
{
    /// <summary>The command is accepted, and there is nothing to store.</summary>
    public static EventsOrFaults NoChange { get; } = new([], []);

    public bool IsRefused => Faults.Count > 0;

    public static implicit operator EventsOrFaults(Entry entry) => new([entry], []);

    public static implicit operator EventsOrFaults(Fault fault) => new([], [fault]);

    public static implicit operator EventsOrFaults(FaultList faults) => new([], faults);
}

internal static class Deciding
{
    /// <summary>The faults if there are any, and otherwise the events.</summary>
    public static EventsOrFaults OrElse(this FaultList faults, params IReadOnlyList<Entry> events) =>
        faults.Count > 0 ? faults : new EventsOrFaults(events, []);
}
