using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Trials;

/// <summary>
/// Records the latest trial's heat treatment. Diameters and coil counts are judged, and the settings corrected.
/// </summary>
/// <param name="Celsius">The temperature, °C.</param>
/// <param name="Minutes">The time at that temperature.</param>
/// <param name="Readings">The samples afterwards. A coiled spring's diameter is required.</param>
public sealed record RecordHeatTreatment(double Celsius, double Minutes, IReadOnlyList<Reading> Readings)
    : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    private GaugesInUse Gauges { get; init; } = GaugesInUse.None;

    internal override async Task<PartCommand> PrepareAsync(CommandContext request) =>
        this with
        {
            Gauges = await GaugesInUse.LockAsync(request.Work, Readings),
        };

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        faults.Number("celsius", Celsius);
        faults.Number("minutes", Minutes);
    }

    internal override PartEntry Decide(Part part, Actor actor, FaultList faults)
    {
        faults.AddRange(TrialStepRule.Obstacles(part, NextStep.HeatTreatment));

        Gauges.Demand("readings", Readings, part.Verification!, faults);
        var measured = Samples
            .Read("readings", Readings, part.Verification!, faults, Stage.HeatTreatment)
            .On(Occasion.HeatTreated);
        return new HeatTreated(part.LatestTrial?.Number ?? 0, Celsius, Minutes, Readings, measured, part.Revision);
    }
}
