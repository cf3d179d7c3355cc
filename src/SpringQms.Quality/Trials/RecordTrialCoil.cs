using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Trials;

/// <summary>Begins a new trial with the samples as coiled. They are recorded, not judged.</summary>
/// <param name="WireLot">The lot of wire. An unknown one is registered, without a certificate.</param>
/// <param name="Readings">The samples as coiled.</param>
/// <param name="MandrelDiameter">The mandrel used, mm. Without it no mandrel correction is given.</param>
/// <param name="Machine">The machine used.</param>
public sealed record RecordTrialCoil(
    string WireLot,
    IReadOnlyList<Reading> Readings,
    double? MandrelDiameter = null,
    string? Machine = null
) : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    private GaugesInUse Gauges { get; init; } = GaugesInUse.None;

    internal override async Task<PartCommand> PrepareAsync(CommandContext request)
    {
        var gauges = await GaugesInUse.LockAsync(request.Work, Readings);
        var (_, wire) = await WireLots.WireLot.NameAsync(request, WireLot);
        return this with { WireLot = wire.Number, Gauges = gauges };
    }

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        Identifier.Validate("wireLot", WireLot, faults);
        Identifier.Validate("machine", Machine, faults, required: false);
        if (MandrelDiameter is { } mandrel)
        {
            faults.Number("mandrelDiameter", mandrel);
        }
    }

    internal override PartEntry Decide(Part part, Actor actor, FaultList faults)
    {
        faults.AddRange(TrialStepRule.Obstacles(part, NextStep.TrialCoil));

        Gauges.Demand("readings", Readings, part.Verification!, faults);
        var measured = Samples.Read("readings", Readings, part.Verification!, faults).On(Occasion.Coiled);
        var profile = TrialProfile.Of(part.Kind, part.Verification!);
        return new TrialCoiled(
            part.LastTrialNumber + 1,
            WireLot,
            MandrelDiameter,
            Readings,
            measured,
            part.Revision,
            part.Number,
            profile,
            Machine?.Trim()
        );
    }
}
