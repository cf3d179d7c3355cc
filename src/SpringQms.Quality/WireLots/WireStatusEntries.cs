using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.WireLots;

/// <summary>A report was raised on a wire lot. The wire is in doubt until an approver accepts or rejects it.</summary>
/// <param name="Description">What a person found; null if a failed check raised the report.</param>
/// <param name="Findings">The failed checks that raised it.</param>
[StoredAs("WireReported")]
public sealed record WireReported(string? Description, IReadOnlyList<Text> Findings) : WireLotEntry, IReachesLots
{
    /// <summary>The number of the complaint whose containment raised it.</summary>
    public string? Complaint { get; init; }

    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>A wire lot was accepted. That answers the reports on it, and takes back its rejection.</summary>
/// <param name="Reason">Why, if anything stood against it.</param>
/// <param name="Findings">What had failed or was not proven, and was accepted all the same.</param>
[StoredAs("WireAccepted")]
public sealed record WireAccepted(string? Reason, IReadOnlyList<Text> Findings) : WireLotEntry, IReachesLots
{
    /// <summary>True if the reports and the rejection that it answers were the plant's own mistake.</summary>
    public bool? WasMistake { get; init; }

    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>A wire lot was rejected.</summary>
/// <param name="Reason">Why.</param>
[StoredAs("WireRejected")]
public sealed record WireRejected(string Reason) : WireLotEntry, IReachesLots
{
    /// <summary>The number of the report on a lot whose decision returned the wire to its supplier.</summary>
    public string? Report { get; init; }

    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>Accepted wire went back into quarantine, because a later entry left something unproven.</summary>
/// <param name="Findings">What its acceptance had not known of.</param>
[StoredAs("WireAcceptanceLapsed")]
public sealed record WireAcceptanceLapsed(IReadOnlyList<Text> Findings) : WireLotEntry;
