using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Parts;

/// <summary>Registers a part with its first drawing.</summary>
public sealed record SubmitPart(Drawing Drawing) : DrawingCommand(Drawing)
{
    internal override int? SeenVersion => null;

    internal override PartEntry DecideWithoutPart(FaultList faults) => new DrawingSubmitted(Drawing, PlantMaterial);

    internal override PartEntry? Decide(Part part, Actor actor, FaultList faults)
    {
        faults.Add(
            RuleCodes.AlreadyExists,
            "partNumber",
            Translate($"this part is registered as {part.Number}; revise its drawing instead")
        );
        return null;
    }
}
