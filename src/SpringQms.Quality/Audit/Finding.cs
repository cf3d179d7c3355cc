namespace SpringQms.Quality.Audit;

public static class AuditCodes
{
    /// <summary>What was asked for rests on an event that has been tampered with.</summary>
    public const string BrokenTrail = "BROKEN_TRAIL";
}

/// <summary>What is wrong with the trail.</summary>
public enum FindingKind
{
    /// <summary>An event, or the card in it, does not match its hash.</summary>
    Altered,

    /// <summary>An event does not follow from the one before it.</summary>
    Unlinked,

    /// <summary>An event or a whole stream is gone.</summary>
    Missing,

    /// <summary>An event cannot be read.</summary>
    Unreadable,

    /// <summary>A column beside an event, or its stream's row, does not agree with the event.</summary>
    Misfiled,

    /// <summary>A history is not the one that a checkpoint or a manifest recorded.</summary>
    Rewritten,

    /// <summary>A checkpoint's signature, a stored file or a file of a dossier is wrong.</summary>
    File,

    /// <summary>A row of a read model is not what the events make.</summary>
    ReadModel,
}

/// <summary>One thing that a verification found wrong.</summary>
/// <param name="Kind">What sort of thing.</param>
/// <param name="Stream">The key of the stream; null if it concerns none.</param>
/// <param name="Version">The stream's first broken event; null if it concerns no one event.</param>
/// <param name="Cause">What is wrong there.</param>
public sealed record Finding(FindingKind Kind, string? Stream, long? Version, Text Cause)
{
    /// <summary>The place and the cause in one line.</summary>
    public Text Message => new(Line(Cause.En), Line(Cause.Ru));

    internal Fault ToFault() => new(AuditCodes.BrokenTrail, null, Message);

    // What a tamperer wrote must not steer the auditor's terminal.
    private string Line(string cause)
    {
        var line = (Stream, Version) switch
        {
            (null, _) => cause,
            (_, null) => $"{Stream}: {cause}",
            _ => $"{Stream}@{Version}: {cause}",
        };
        return string.Concat(line.Select(sign => char.IsControl(sign) ? '?' : sign));
    }
}

/// <summary>
/// Counts every finding and keeps the first of each kind, so that a ruined store takes no more memory than a whole one.
/// </summary>
public sealed class FindingList
{
    private const int MostOfAKind = 100;

    private readonly List<Finding> kept = [];
    private readonly Dictionary<FindingKind, int> counts = [];

    public int Count => counts.Values.Sum();

    /// <summary>Those of the events come first: a read model's may only be their echo.</summary>
    public IReadOnlyList<Finding> Kept => [.. kept.OrderBy(finding => finding.Kind == FindingKind.ReadModel)];

    public void Add(Finding? finding)
    {
        lock (kept)
        {
            if (finding is null || kept.Contains(finding))
            {
                return;
            }

            counts[finding.Kind] = counts.GetValueOrDefault(finding.Kind) + 1;
            if (counts[finding.Kind] <= MostOfAKind)
            {
                kept.Add(finding);
            }
        }
    }
}
