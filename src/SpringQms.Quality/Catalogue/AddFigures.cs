using Marten;
using SpringQms.Calculations.Materials;

namespace SpringQms.Quality.Catalogue;

/// <summary>The materials that figures were added to.</summary>
/// <param name="Items">Each as it stands afterwards.</param>
public sealed record AddedFigures(IReadOnlyList<CatalogueItem> Items);

/// <summary>
/// Adds figures to the plant's materials, all or nothing. A material keeps those that are not given, and one of a new
/// name is added.
/// </summary>
/// <param name="Materials">Each with its name, its source, its units and the new figures.</param>
public sealed record AddFigures(IReadOnlyList<PlantMaterial> Materials) : Command<AddedFigures>
{
    public const int MaxMaterials = 100;

    /// <summary>
    /// For a single material: if given, the command is refused unless that material is still at this version. A new one
    /// is at 0.
    /// </summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override string IdOf(AddedFigures result) => string.Join('\n', result.Items.Select(item => item.Id));

    internal override async Task<AddedFigures?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    )
    {
        var items = await session.LoadManyAsync<CatalogueItem>(cancellation, id.Split('\n'));
        return new([.. items.OrderBy(item => item.Id, StringComparer.Ordinal)]);
    }

    internal override async Task<Result<AddedFigures>> HandleAsync(CommandContext context)
    {
        if (WrongInput() is [_, ..] wrong)
        {
            return new(wrong);
        }

        // The streams are locked in the order of their keys, so that two such commands cannot deadlock.
        var byStream = Materials
            .Index()
            .GroupBy(given => CatalogueItem.IdOfMaterial(given.Item.Name!))
            .OrderBy(same => same.Key, StringComparer.Ordinal);
        var results = new List<Result<CatalogueItem>>();
        foreach (var same in byStream)
        {
            results.Add(await context.WriteToAsync<CatalogueItem>(same.Key, Version, item => Decide(item, same)));
        }

        FaultList faults = [.. results.SelectMany(result => result.Faults)];
        return faults.Count > 0 ? faults : new AddedFigures([.. results.Select(result => result.Value!)]);
    }

    /// <param name="additions">The given materials of this item's name, each with its place in the command.</param>
    internal static EventsOrFaults Decide(CatalogueItem? item, IEnumerable<(int Index, PlantMaterial Item)> additions)
    {
        var faults = new FaultList();
        var known = item is { IsRetired: false } ? item.Material : null;
        var merged = known;
        foreach (var (index, given) in additions)
        {
            merged = Merged(merged, given, $"materials[{index}]", faults);
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        var isUnchanged = HashChain.HashOfContent(merged) == HashChain.HashOfContent(known);
        return isUnchanged ? EventsOrFaults.NoChange : new MaterialDefined(merged!);
    }

    private static PlantMaterial Merged(PlantMaterial? known, PlantMaterial given, string path, FaultList faults)
    {
        if (known is null)
        {
            return given;
        }

        if (known.Wires is [_, ..] && given.Wires is [_, ..] && (known.IsFlat == true) != (given.IsFlat == true))
        {
            var cause = Translate("one material cannot hold both wire and strip; give this one another name");
            faults.Add(InputCodes.Contradiction, $"{path}.name", cause);
        }

        var merged = known.With(given);
        merged.Validate(faults, path);
        return merged;
    }

    private IReadOnlyList<Fault> WrongInput()
    {
        if (Materials.Count is 0 or > MaxMaterials)
        {
            return [new(InputCodes.OutOfRange, "materials", Translate($"give 1 to {MaxMaterials} materials"))];
        }

        if (Version is not null && Materials.Count > 1)
        {
            return [new(InputCodes.Contradiction, "version", Translate("can be given only with a single material"))];
        }

        return [.. new Library { Materials = Materials }.Validate()];
    }
}
