using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Trials;

/// <summary>Records the latest trial's load test.</summary>
/// <param name="Cycles">How many times the samples were loaded: 3 to 5 (RTM 9.4).</param>
/// <param name="Before">The samples before.</param>
/// <param name="After">
/// The samples afterwards. The working load is required, and so are the free length and every other load that the
/// drawing holds to a tolerance.
/// </param>
public sealed record RecordLoadTest(int Cycles, IReadOnlyList<Reading> Before, IReadOnlyList<Reading> After)
    : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    private GaugesInUse Gauges { get; init; } = GaugesInUse.None;

    internal override async Task<PartCommand> PrepareAsync(CommandContext request) =>
        this with
        {
            Gauges = await GaugesInUse.LockAsync(request.Work, [.. Before, .. After]),
        };

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        if (Cycles is < 3 or > 5)
        {
            faults.Add(InputCodes.OutOfRange, "cycles", Translate($"RTM 9.4 asks for 3 to 5 cycles, not {Cycles}"));
        }
    }

    internal override PartEntry Decide(Part part, Actor actor, FaultList faults)
    {
        faults.AddRange(TrialStepRule.Obstacles(part, NextStep.LoadTest));

        Gauges.Demand("before", Before, part.Verification!, faults);
        Gauges.Demand("after", After, part.Verification!, faults);
        var measured = LoadResult.Read(part.Verification!, Before, After, faults);
        return new LoadTested(part.LatestTrial?.Number ?? 0, Cycles, Before, After, measured, part.Revision);
    }
}
