using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Materials;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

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

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override string IdOf(AddedFigures result) => string.Join('\n', result.Items.Select(item => item.Id));

    internal override async Task<AddedFigures?> RecallAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) =>
        new([
            .. (await session.LoadManyAsync<CatalogueItem>(cancellation, id.Split('\n'))).OrderBy(
                item => item.Id,
                StringComparer.Ordinal
            ),
        ]);

    internal override async Task<Result<AddedFigures>> RunAsync(CommandContext request)
    {
        Validate(request.Faults);
        if (request.Faults.Count > 0)
        {
            return request.Faults;
        }

        // In one order, so that two such commands never wait for each other.
        var byStream = Materials
            .Index()
            .GroupBy(given => CatalogueItem.IdOfMaterial(given.Item.Name!))
            .OrderBy(same => same.Key, StringComparer.Ordinal);
        var items = new List<CatalogueItem>();
        foreach (var same in byStream)
        {
            var stream = await request.Work.OpenAsync(same.Key);
            var known = stream.Entries.Fold<CatalogueItem>() is { IsRetired: false } item ? item.Material : null;
            var merged = same.Aggregate(known, (sum, given) =>
                Merged(sum, given.Item, $"materials[{given.Index}]", request.Faults)
            )!;
            if (HashChain.HashOfContent(merged) != HashChain.HashOfContent(known))
            {
                stream.Append(new MaterialDefined(merged), request.Author);
            }

            items.Add(stream.Entries.Fold<CatalogueItem>()!);
        }

        return request.Faults.Count > 0 ? request.Faults : new AddedFigures(items);
    }

    private static PlantMaterial Merged(PlantMaterial? known, PlantMaterial given, string path, FaultList faults)
    {
        if (known is null)
        {
            return given;
        }

        if (known.Wires is [_, ..] && given.Wires is [_, ..] && (known.IsFlat == true) != (given.IsFlat == true))
        {
            faults.Add(
                InputCodes.Contradiction,
                $"{path}.name",
                Translate("one material cannot hold both wire and strip; give this one another name")
            );
        }

        var merged = known.With(given);
        merged.Validate(faults, path);
        return merged;
    }

    private void Validate(FaultList faults)
    {
        if (Materials.Count is 0 or > MaxMaterials)
        {
            faults.Add(InputCodes.OutOfRange, "materials", Translate($"give 1 to {MaxMaterials} materials"));
            return;
        }

        faults.AddRange(new Library { Materials = Materials }.Validate());
    }
}
