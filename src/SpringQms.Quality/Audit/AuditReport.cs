namespace SpringQms.Quality.Audit;

/// <summary>The result of verifying the trail.</summary>
/// <param name="Events">The events read.</param>
/// <param name="Streams">The streams that they are in.</param>
/// <param name="FindingCount">How many things are wrong. A stream counts once, at its first broken event.</param>
/// <param name="Findings">Up to 100 of each kind, those of the events first.</param>
public sealed record AuditReport(long Events, long Streams, int FindingCount, IReadOnlyList<Finding> Findings)
{
    /// <summary>The rows of read models that were compared with the events; null if none were to be.</summary>
    public long? Rows { get; init; }

    /// <summary>The events that a checkpoint covers; null without one.</summary>
    public long? Checkpointed { get; init; }

    /// <summary>
    /// Whether the database refuses changes to events just now; null for a file. If not, its owner has lifted the
    /// guard.
    /// </summary>
    public bool? IsGuarded { get; init; }

    /// <summary>For a dossier whose signature holds, the fingerprint of the key that made it.</summary>
    public string? SignedWith { get; init; }

    /// <summary>Whether nothing is wrong.</summary>
    public bool IsWhole => FindingCount == 0;
}

/// <summary>A stream's last event. Its hash stands for the whole stream up to there.</summary>
public sealed record Head(string Stream, long Version, string Hash);
