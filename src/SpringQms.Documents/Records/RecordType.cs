using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Records;

/// <summary>A kind of record, such as a lot: how the trail and the timelines name it and word its events.</summary>
internal sealed class RecordType
{
    /// <summary>What its streams' keys begin with. For a record of which a plant has one, the whole key.</summary>
    public required string StreamPrefix { get; init; }

    public required Text Name { get; init; }

    /// <summary>The address of its page, to which its number is appended; null if it has no page.</summary>
    public required string? Page { get; init; }

    /// <summary>The roles that may open its page.</summary>
    public IReadOnlyList<Role> Readers { get; init; } = Roles.All;

    /// <summary>Finds its number, as it was typed, in its stream's first event. The key holds it only folded.</summary>
    public required Func<Entry, string?> NumberIn { get; init; }

    /// <summary>Every event that its stream may hold.</summary>
    public required IReadOnlyList<EventWording> Events { get; init; }
}
