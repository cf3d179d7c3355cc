using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.FirstDay;

/// <summary>A statement of earlier work names its paper, lies in the past, and fits the lot's route.</summary>
internal static class EarlierWorkRule
{
    private const int EarliestYear = 1950;

    public static FaultList Faults(EarlierWork work, Lot lot, PlantCalendar calendar)
    {
        var faults = new FaultList();
        faults.Words("work.paper", work.Paper, maxLength: 200);
        if (calendar.IsInFuture(work.On) || work.On.Year < EarliestYear)
        {
            var cause = Translate($"must not be in the future, nor before {EarliestYear}");
            faults.Add(InputCodes.OutOfRange, "work.on", cause);
        }

        faults.AddRange(AgainstRoute(work, lot));
        return faults;
    }

    /// <summary>Whether a corrected statement spares the lot anything that the standing one does not.</summary>
    public static bool ClaimsMore(EarlierWork corrected, EarlierWork standing) =>
        Nullable.Compare(corrected.LastOperation, standing.LastOperation) > 0
        || Nullable.Compare(corrected.Inspected, standing.Inspected) > 0
        || corrected.On > standing.On;

    public static Fault NoRoute(string partNumber) =>
        new(
            RuleCodes.OutOfOrder,
            "work.lastOperation",
            Translate(
                $"no route of part {partNumber} is approved for this lot; approve one first, or leave the "
                    + $"operation empty"
            )
        );

    private static IEnumerable<Fault> AgainstRoute(EarlierWork work, Lot lot)
    {
        var operations = lot.Opening.Route?.Operations ?? [];
        var ahead = operations.FirstOrDefault(operation => operation.IsRecorded && !work.Includes(operation.Number));
        if (work.LastOperation is { } last && !operations.Any(operation => operation.Number == last))
        {
            yield return operations is []
                ? NoRoute(lot.Opening.PartNumber)
                : Refusals.NoneOf("work.lastOperation", $"{last}", operations.Select(one => $"{one.Number}"));
        }
        else if (work.Inspected == InspectionStage.Final && ahead is not null)
        {
            var cause = Translate($"only finished springs pass a final inspection, and these still need {ahead.Name}");
            yield return new(InputCodes.Contradiction, "work.inspected", cause);
        }
    }
}
