using SpringQms.Calculations.Process;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>Turns what a sheet says of a value into what is stored with it.</summary>
internal static class Origins
{
    public static ValueOrigin None { get; } = new(null, null, null, null);

    /// <param name="said">The sheet's words on a subject, for this value.</param>
    public static ValueOrigin Of(Func<Subject, string?> said, string? sample)
    {
        var (day, time) = (said(Subject.Day), said(Subject.Time));
        var on = WrittenTime.DayIn(day) ?? WrittenTime.DayIn(time);
        var at = WrittenTime.TimeIn(time) ?? WrittenTime.TimeIn(day);
        return new(on, at, null, said(Subject.Lot)) { Sample = sample };
    }

    public static Text? NoteOnDay(Statement day) =>
        WrittenTime.DayIn(day.Text) is null
            ? day.Place.Says(
                Translate(
                    $"\"{FaultList.Quote(day.Text)}\" is not a date, or can be read in two ways; write it "
                        + $"as 31.12.2026"
                )
            )
            : null;

    public static Reading With(this Reading reading, IReadOnlyList<ValueOrigin> origins) =>
        origins.All(None.Equals) ? reading : reading with { Origins = origins };
}
