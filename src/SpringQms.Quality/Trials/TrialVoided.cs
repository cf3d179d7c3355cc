using SpringQms.Quality.Parts;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Trials;

/// <summary>A check of a gauge or a machine failed or was withdrawn, which changed the trials that count.</summary>
/// <param name="Voided">The entries of this revision's trials that it makes invalid from then on.</param>
[StoredAs("TrialVoided")]
public sealed record TrialVoided(VoidEntries Voided) : PartEntry;
