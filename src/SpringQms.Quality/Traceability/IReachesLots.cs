namespace SpringQms.Quality.Traceability;

/// <summary>
/// An event that may change what is known of the lots downstream of it, such as the rejection of a wire lot. Once it
/// is stored, every lot that has its trace key is reviewed.
/// </summary>
internal interface IReachesLots
{
    /// <summary>Null if this event changes nothing for any lot.</summary>
    string? TraceKey { get; }
}
