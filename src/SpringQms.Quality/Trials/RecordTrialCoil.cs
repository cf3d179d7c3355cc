using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Trials;

/// <summary>Begins a new trial with the samples as coiled. They are recorded, not judged.</summary>
/// <param name="WireLot">The lot of wire.</param>
/// <param name="Readings">The samples as coiled.</param>
/// <param name="MandrelDiameter">The mandrel used, mm. Without it no mandrel correction is given.</param>
public sealed record RecordTrialCoil(string WireLot, IReadOnlyList<Reading> Readings, double? MandrelDiameter = null) : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Measuring;

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        Identifier.Validate("wireLot", WireLot, faults);
        if (MandrelDiameter is { } mandrel)
        {
            faults.Number("mandrelDiameter", mandrel);
        }
    }

    internal override PartEntry Decide(Part part, Actor actor, FaultList faults)
    {
        if (part.NextStep is NextStep.Revision or NextStep.None)
        {
            faults.OutOfOrder(part);
        }

        Samples.Read("readings", Readings, part.Verification!, faults);
        return new TrialCoiled(part.LastTrialNumber + 1, WireLot.Trim(), MandrelDiameter, Readings);
    }
}
