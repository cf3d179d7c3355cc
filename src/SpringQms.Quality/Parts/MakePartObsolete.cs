using SpringQms.Calculations.Input;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Parts;

/// <summary>Ends a part's life for good. Its records stay, and its card is no longer in force.</summary>
/// <param name="Reason">Why.</param>
public sealed record MakePartObsolete(string Reason) : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        faults.Reason(Reason);
    }

    internal override PartEntry Decide(Part part, Actor actor, FaultList faults) => new PartMadeObsolete(Reason);
}
