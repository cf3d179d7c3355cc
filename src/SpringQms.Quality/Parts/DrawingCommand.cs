using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Parts;

/// <summary>
/// A command that brings a drawing. The plant's material goes into the event, so that the calculation cannot meet
/// another.
/// </summary>
/// <param name="Drawing">The whole drawing, with the part's number.</param>
public abstract record DrawingCommand(Drawing Drawing) : PartCommand
{
    public static IReadOnlyList<Role> Roles { get; } = [Role.Technologist];

    internal override IReadOnlyList<Role> AllowedRoles => Roles;

    internal override string? Number => Drawing.PartNumber;

    private protected PlantMaterial? PlantMaterial => Library.PlantMaterialFor(Drawing.Material?.Designation);

    private Library Library { get; init; } = Library.Standard;

    internal override async Task<PartCommand> PrepareAsync(CommandContext request) =>
        this with
        {
            Library = await request.Work.LibraryAsync(),
        };

    internal override void Validate(FaultList faults) => faults.AddRange(Calculator.Validate(Drawing, Library));
}
