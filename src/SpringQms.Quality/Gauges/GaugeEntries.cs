using SpringQms.Quality.Store;

namespace SpringQms.Quality.Gauges;

/// <summary>An event of a gauge's stream.</summary>
public abstract record GaugeEntry : Entry;

/// <summary>A gauge was registered.</summary>
/// <param name="Number">Its inventory number.</param>
/// <param name="Name">What it is.</param>
[StoredAs("GaugeRegistered")]
public sealed record GaugeRegistered(string Number, string Name) : GaugeEntry;

/// <summary>A gauge was calibrated.</summary>
/// <param name="On">The day of the calibration.</param>
/// <param name="Passed">Whether it was found true.</param>
/// <param name="DueOn">If so, the last day on which it may measure.</param>
/// <param name="Note">The certificate's number, or what was found.</param>
[StoredAs("GaugeCalibrated")]
public sealed record GaugeCalibrated(DateOnly On, bool Passed, DateOnly? DueOn, string? Note) : GaugeEntry;
