using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Parts;

/// <summary>Begins a new revision, which is calculated and tried afresh. An approved card stays in force meanwhile.</summary>
/// <param name="Drawing">The whole new drawing, with the part's number.</param>
/// <param name="Reason">Why.</param>
/// <param name="Version">If given, the command is refused unless the part is still at this version.</param>
public sealed record ReviseDrawing(Drawing Drawing, string Reason, int? Version = null) : PartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    internal override string? Number => Drawing.PartNumber;

    internal override int? SeenVersion => Version;

    internal override void Validate(FaultList faults)
    {
        faults.AddRange(Calculator.Validate(Drawing));
        faults.Reason(Reason);
    }

    internal override PartEntry Decide(Part part, Actor actor, FaultList faults) => new DrawingRevised(part.Revision + 1, Drawing, Reason);
}
