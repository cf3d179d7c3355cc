using SpringQms.Quality.Audit;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Tests;

public class TrailTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task withdrawn_entries_stay_in_the_trail_and_are_marked()
    {
        var part = await plant.CoilAsync(await plant.SubmitAsync());
        await plant.StepAsync(
            Technologist,
            new WithdrawEntry(part.Version, "Another part's samples.") { PartNumber = part.Number }
        );
        var lot = await plant.InspectAsync(
            await plant.LotAsync(await plant.ApproveAsync(await plant.TrialAsync(part))),
            Read("force2", 37.8)
        );
        await plant.DoAsync(Inspector, new WithdrawInspection(2, "Mistyped.") { Lot = lot.Number });

        Assert.Equal(
            [$"{part.Id}@5", $"{lot.Id}@2"],
            (await FindAsync(new(PartNumber: part.Number))).Where(one => one.IsWithdrawn).Select(one => one.Address)
        );
    }

    [Fact]
    public async Task the_plants_material_is_in_the_trail_and_in_the_extract_of_a_part_made_of_it()
    {
        var material = await plant.DoAsync(
            Technologist,
            new DefineMaterial(
                new()
                {
                    Name = "Own steel",
                    Source = "Tests",
                    ShearModulus = 8000,
                    Units = Valve.Units,
                }
            )
        );
        var part = await plant.SubmitAsync(Valve with { Material = Valve.Material with { Designation = "Own steel" } });
        await using var session = plant.Service<Marten.IDocumentStore>().LightweightSession();
        var extract = (await Extract.ReadAsync(session, part.Id, Cancellation)).OrThrow();

        Assert.Equal(
            material.Updated,
            Assert.Single(await FindAsync(new(Types: ["MaterialDefined"], By: Technologist.Name))).Event.Stamp
        );
        Assert.Contains(new(material.Id, 1, material.Updated.Hash), extract.Heads);
        Assert.Empty((await plant.VerifyAsync()).Findings);
    }

    [Fact]
    public async Task what_is_read_beside_an_extract_is_as_old_as_the_extract()
    {
        var part = await plant.SubmitAsync();
        await using var session = plant.Service<Marten.IDocumentStore>().LightweightSession();
        (await Extract.ReadAsync(session, part.Id, Cancellation)).OrThrow();
        await plant.CoilAsync(part);

        Assert.Equal(4, (await session.ReadStreamAsync(part.Id, Cancellation)).Count);
    }

    private async Task<IReadOnlyList<TrailEntry>> FindAsync(TrailFilter filter) =>
        (
            await plant.ReadAsync(session =>
                session.TrailAsync(Auditor, filter, new(200), newestFirst: false, Cancellation)
            )
        )
            .OrThrow()
            .Items;
}
