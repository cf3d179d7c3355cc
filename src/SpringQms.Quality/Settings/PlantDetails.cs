using SpringQms.Calculations.Process;

namespace SpringQms.Quality.Settings;

/// <summary>What the plant's pages and documents say of the plant.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Address">Its postal address.</param>
/// <param name="TimeZone">Its zone, such as Europe/Moscow. Times are shown in it, and stored in UTC.</param>
/// <param name="WebAddress">Where its people open SpringQms, for the QR codes on labels.</param>
/// <param name="Logo">Its logo.</param>
public sealed record PlantDetails(
    string? Name = null,
    string? Address = null,
    string? TimeZone = null,
    string? WebAddress = null,
    StoredFile? Logo = null
)
{
    // The zones come with the program, so that every replica, on any system, shows the same time.
    public static IReadOnlyList<string> TimeZones => NodaTime.DateTimeZoneProviders.Tzdb.Ids;

    private NodaTime.DateTimeZone Zone =>
        NodaTime.DateTimeZoneProviders.Tzdb.GetZoneOrNull(TimeZone ?? "") ?? NodaTime.DateTimeZone.Utc;

    public DateTimeOffset Local(DateTimeOffset moment) =>
        NodaTime.Instant.FromDateTimeOffset(moment).InZone(Zone).ToDateTimeOffset();

    public DateTimeOffset MomentOf(DateTime local) =>
        Zone.AtLeniently(NodaTime.LocalDateTime.FromDateTime(local)).ToDateTimeOffset().ToUniversalTime();

    /// <summary>When a value was taken. A file's time of day is trusted only if the plant has a zone.</summary>
    internal DateTimeOffset? MomentOf(ValueOrigin origin) =>
        origin switch
        {
            { On: { Year: > 1 and < 9999 } day, At: { } time } when TimeZone is not null => MomentOf(
                day.ToDateTime(time)
            ),
            { On: { } day } => EndOf(day),
            _ => null,
        };

    public DateOnly DayOf(DateTimeOffset moment) => DateOnly.FromDateTime(Local(moment).DateTime);

    /// <summary>The calendar's first and last years have no room for a zone's offset.</summary>
    public DateTimeOffset StartOf(DateOnly day) =>
        day.Year is 1 or 9999
            ? new(day, TimeOnly.MinValue, TimeSpan.Zero)
            : MomentOf(day.ToDateTime(TimeOnly.MinValue));

    public DateTimeOffset EndOf(DateOnly day) =>
        day == DateOnly.MaxValue ? DateTimeOffset.MaxValue : StartOf(day.AddDays(1)).AddTicks(-1);
}

/// <summary>The plant's details were changed.</summary>
/// <param name="Details">All of them from then on.</param>
/// <param name="Reason">Why.</param>
[StoredAs("PlantDescribed")]
public sealed record PlantDescribed(PlantDetails Details, string Reason) : SettingsEntry, IKeepsFile
{
    StoredFile? IKeepsFile.File => Details.Logo;
}
