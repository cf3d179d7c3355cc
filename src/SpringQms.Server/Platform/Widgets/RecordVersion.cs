using System.Diagnostics.CodeAnalysis;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Widgets;

/// <summary>The version of a record's event stream. Version 0 is that of a record that does not exist yet.</summary>
public sealed record RecordVersion(string Stream, int Version)
{
    [return: NotNullIfNotNull(nameof(lastEvent))]
    public static implicit operator RecordVersion?(Stamp? lastEvent) =>
        lastEvent is null ? null : new(lastEvent.Stream, lastEvent.Version);
}
