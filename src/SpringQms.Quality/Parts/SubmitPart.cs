using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Parts;

/// <summary>Registers a part with its first drawing.</summary>
/// <param name="Drawing">The drawing, with the part's number.</param>
public sealed record SubmitPart(Drawing Drawing) : PartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    internal override string? Number => Drawing.PartNumber;

    internal override int? SeenVersion => null;

    internal override void Validate(FaultList faults) => faults.AddRange(Calculator.Validate(Drawing));

    internal override PartEntry DecideWithoutPart(FaultList faults) => new DrawingSubmitted(Drawing);

    internal override PartEntry? Decide(Part part, Actor actor, FaultList faults)
    {
        faults.Add(
            RuleCodes.AlreadyExists,
            "partNumber",
            $"this part is registered as {part.Number}; revise its drawing instead",
            $"деталь уже зарегистрирована как {part.Number}; выпустите новую редакцию чертежа");
        return null;
    }
}
