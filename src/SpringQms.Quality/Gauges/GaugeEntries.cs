using SpringQms.Calculations.Statistics;
using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Gauges;

/// <summary>An event of a gauge's stream.</summary>
public abstract record GaugeEntry : Entry;

/// <summary>A gauge was registered.</summary>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
[StoredAs("GaugeRegistered")]
public sealed record GaugeRegistered(string Number, string Name) : GaugeEntry
{
    /// <summary>Its kind, range and resolution.</summary>
    public GaugeSpecification? Specification { get; init; }
}

/// <summary>A gauge's kind, range and resolution were stated, in place of any stated before.</summary>
/// <param name="Specification">What later readings are held to.</param>
[StoredAs("GaugeDescribed")]
public sealed record GaugeDescribed(GaugeSpecification Specification) : GaugeEntry;

/// <summary>A gauge was calibrated.</summary>
/// <param name="On">The day of the calibration.</param>
/// <param name="Passed">Whether it was found true.</param>
/// <param name="DueOn">If so, the last day on which it may measure.</param>
/// <param name="Note">The certificate's number, or what was found.</param>
[StoredAs("GaugeCalibrated")]
public sealed record GaugeCalibrated(DateOnly On, bool Passed, DateOnly? DueOn, string? Note)
    : GaugeEntry,
        IPeriodicCheck,
        IReachesLots
{
    /// <summary>When the day of the calibration began in the plant's time zone; null if it is a day of UTC.</summary>
    public DateTimeOffset? DayBegan { get; init; }

    /// <summary>When its due date ends in the plant's time zone; null if that was not recorded.</summary>
    public DateTimeOffset? DueDayEnds { get; init; }

    string? IReachesLots.TraceKey => Passed ? null : Stamp.Stream;
}

/// <summary>A calibration was a wrong entry, and no longer counts. Both stay in the history.</summary>
/// <param name="EntryVersion">The calibration's version in the gauge's history.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("CalibrationWithdrawn")]
public sealed record CalibrationWithdrawn(int EntryVersion, string Reason) : GaugeEntry, IWithdrawal, IReachesLots
{
    string IReachesLots.TraceKey => Stamp.Stream;
}

/// <summary>A gauge was studied. It holds one of the two kinds of study.</summary>
/// <param name="Subject">What was measured.</param>
/// <param name="TypeOne">A study of one reference.</param>
/// <param name="Crossed">A study of repeatability and reproducibility.</param>
[StoredAs("GaugeStudied")]
public sealed record GaugeStudied(string Subject, TypeOneRecord? TypeOne, CrossedRecord? Crossed) : GaugeEntry;

/// <summary>A study of a gauge was a wrong entry, and no longer counts. Both stay in the history.</summary>
/// <param name="EntryVersion">The study's version in the gauge's history.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("GaugeStudyWithdrawn")]
public sealed record GaugeStudyWithdrawn(int EntryVersion, string Reason) : GaugeEntry, IWithdrawal;

/// <summary>A type 1 study as it was recorded.</summary>
/// <param name="Readings">What was read.</param>
/// <param name="Result">What was found.</param>
public sealed record TypeOneRecord(TypeOneReadings Readings, TypeOneStudy Result);

/// <summary>A study of repeatability and reproducibility as it was recorded.</summary>
/// <param name="Readings">What was read.</param>
/// <param name="Result">What was found.</param>
public sealed record CrossedRecord(IReadOnlyList<StudyReading> Readings, GaugeStudy Result);
