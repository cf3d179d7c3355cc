using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Parts;

/// <summary>
/// Begins a new revision, which is calculated and tried afresh. An approved card stays in force meanwhile.
/// </summary>
/// <param name="Reason">Why.</param>
/// <param name="Version">If given, the command is refused unless the part is still at this version.</param>
public sealed record ReviseDrawing(Drawing Drawing, string Reason, int? Version = null) : DrawingCommand(Drawing)
{
    internal override int? SeenVersion => Version;

    internal override void Validate(FaultList faults)
    {
        base.Validate(faults);
        faults.Reason(Reason);
    }

    internal override PartEntry Decide(Part part, Actor actor, FaultList faults) =>
        new DrawingRevised(part.Revision + 1, Drawing, Reason, PlantMaterial);
}
