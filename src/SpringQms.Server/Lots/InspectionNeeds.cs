using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;

namespace SpringQms.Server.Lots;

/// <summary>What the form of an inspection asks for at one stage: which readings, and which counts.</summary>
public sealed class InspectionNeeds(LotEvidence evidence, Verification verification, InspectionStage stage)
{
    private readonly Lot lot = evidence.Lot;
    private readonly List<RequirementEvidence> required = [.. evidence.Requirements.Where(one => one.Stage == stage)];

    /// <summary>The readings of each characteristic that are still to be taken.</summary>
    public IReadOnlyDictionary<string, int> Readings => required.ToDictionary(one => one.Characteristic, ReadingsOf);

    /// <summary>The characteristics that are measured at this stage; null where no plan narrows them down.</summary>
    public IReadOnlyDictionary<string, GaugeKind?>? Columns
    {
        get
        {
            var keys = required.Select(one => one.Characteristic).Where(key => LimitsOf(key) is not null).ToList();
            return lot.Opening.Plan is null || keys is []
                ? null
                : keys.ToDictionary(key => key, key => LineOf(key)?.Gauge);
        }
    }

    /// <summary>Null for a check that only passes or fails.</summary>
    public Characteristic? LimitsOf(string key) => verification.Characteristics.FirstOrDefault(one => one.Key == key);

    public PlanLine? LineOf(string key) => lot.SampleOf(key, stage)?.Line;

    /// <summary>The springs that a count must be of; null if the sample is complete, or readings complete it.</summary>
    public int? CountOf(string key)
    {
        if (required.Find(one => one.Characteristic == key) is not { ToCount: > 0 } requirement)
        {
            return null;
        }

        var isMetByReadings = requirement.Measured + requirement.ToMeasure >= requirement.Needed;
        var isCountable = LimitsOf(key) is null || (LineOf(key) is not null && lot.TakesCountsOf(key, stage));
        return isCountable && !isMetByReadings ? requirement.ToCount : null;
    }

    private int ReadingsOf(RequirementEvidence requirement)
    {
        var key = requirement.Characteristic;
        if (!lot.TakesCountsOf(key, stage))
        {
            return requirement.Remaining;
        }

        // A plan that does not say how many springs are measured leaves the choice to the inspector.
        var isFree = LineOf(key)?.Sample is null or { Measured: null, Kind: not SampleKind.All };
        return isFree && requirement.Counted is null ? requirement.Remaining : requirement.ToMeasure;
    }
}
