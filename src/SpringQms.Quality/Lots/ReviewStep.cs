using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>Something that a lot's history does not say yet, although it follows from what is known.</summary>
internal abstract record ReviewStep(Stamp Cause);

/// <param name="Cause">The event that brought the certificate to the lot.</param>
internal sealed record JudgeWire(Stamp Cause, WireLot Wire, Stamp Certified) : ReviewStep(Cause);

internal sealed record NoteOnLot(Stamp Cause, LotEntry Entry) : ReviewStep(Cause);

internal sealed record HoldLot(Stamp Cause, ReportDraft Draft) : ReviewStep(Cause);

/// <summary>A report has lost its ground or its springs, and these events of its own lift its hold.</summary>
internal sealed record ClearReport(Stamp Cause, Nonconformance Report, IReadOnlyList<Entry> Entries)
    : ReviewStep(Cause);
