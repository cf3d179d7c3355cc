using Microsoft.AspNetCore.Components;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Overview;

/// <summary>A page about the days from "from" to "to" in its address; without them, about the last 90 days.</summary>
public abstract class PeriodScreen : Screen
{
    private const int UsualDays = 90;

    [Inject]
    public required TimeProvider Clock { get; set; }

    protected DateOnly Today => Words.Plant.DayOf(Clock.GetUtcNow());

    protected QualityLinks Days =>
        field ??= new(
            FormText.Parse<DateOnly>(Request.Query("from")) ?? UsualFirstDay,
            FormText.Parse<DateOnly>(Request.Query("to")) ?? Today
        );

    protected DateTimeOffset Start => Words.Plant.StartOf(Days.First);

    protected DateTimeOffset End => Words.Plant.EndOf(Days.Last);

    protected virtual DateOnly UsualFirstDay => Today.AddDays(1 - UsualDays);
}
