using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Materials;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests;

public class ConclusionTests(Plant plant) : IClassFixture<Plant>
{
    // The valve spring, of a wire whose strength nobody has. Its solid stress, 55.317, needs 110.63.
    private static Drawing Unproven =>
        Valve with
        {
            Material = new() { Designation = $"Проволока 70ХГФА-Ш {Guid.NewGuid():N}" },
        };

    [Fact]
    public async Task a_reason_is_demanded_of_programs_only_once_the_plant_has_switched_that_on()
    {
        var (first, second, fit) = (await ReadyAsync(Unproven), await ReadyAsync(Unproven), await ReadyAsync(Valve));
        await plant.ApproveAsync(first);

        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Technologist, new ChangeSettings("Audit.", true)));
        await plant.DoAsync(Approver, new ChangeSettings("Audit.", ReasonForUnproven: true));
        Assert.True((await plant.DoAsync(Admin, new ChangeSettings("Nothing else."))).Rules.ReasonForUnproven);
        Assert.Equal(
            ["REQUIRED"],
            await plant.RefusedAsync(Approver, new ApproveCard(second.Number, second.Version) { Reason = " " })
        );
        await plant.DoAsync(Approver, new ApproveCard(second.Number, second.Version) { Reason = "By certificates." });
        await plant.ApproveAsync(fit);
        await plant.DoAsync(Admin, new ChangeSettings("Over.", ReasonForUnproven: false));

        var card = await plant.LoadAsync<Card>(Card.IdOf(second.Id, 1));
        Assert.Equal((Conclusion.Unproven, "By certificates."), (card.Conclusion, card.Approval.Reason));
        Assert.Equal(
            ["approver", "admin", "admin"],
            (await plant.HistoryAsync(PlantSettings.Key)).Select(entry => entry.Stamp.By)
        );
        Assert.True((await plant.Service<Auditing>().VerifyAsync(Auditor, new(), Cancellation)).OrThrow().IsWhole);
    }

    [Fact]
    public async Task a_lot_is_unproven_until_its_wires_certificate_settles_it_and_a_weak_one_holds_it()
    {
        var part = await plant.ApproveAsync(await ReadyAsync(Unproven));
        var wire = Unique("W");
        var lot = await plant.LotAsync(part, wire);
        async Task<(Conclusion, LotStatus)> NowAsync()
        {
            var now = await plant.LoadAsync<Lot>(lot.Id);
            return (
                (await plant.ReadAsync(session => session.ConclusionsAsync([now], Cancellation)))[lot.Id],
                now.Status
            );
        }

        Assert.Equal((Conclusion.Unproven, LotStatus.Open), await NowAsync());
        await plant.DoAsync(Inspector, new RegisterWireLot(wire, new("H", 4.5, 111, UnitSystem.Kgf)));
        Assert.Equal((Conclusion.Fit, LotStatus.Open), await NowAsync());
        await plant.DoAsync(Inspector, new RegisterWireLot(wire, new("H", 4.5, 110, UnitSystem.Kgf), "Misread."));
        Assert.Equal((Conclusion.Unfit, LotStatus.Held), await NowAsync());
        Assert.Equal(
            ["WIRE_UNSUITABLE"],
            await plant.RefusedAsync(Inspector, new OpenLot(part.Number, Unique("L"), wire, 10))
        );
        Assert.Equal(
            ["OUT_OF_RANGE"],
            await plant.RefusedAsync(Inspector, new RegisterWireLot(Unique("W"), new("H", 4.5, 1100, UnitSystem.Kgf)))
        );
    }

    [Fact]
    public async Task a_figure_is_entered_once_keeps_the_others_and_serves_the_next_revision()
    {
        var part = await plant.SubmitAsync(Unproven);
        var name = part.Drawing.Material.Designation;
        AddFigures Of(string source, UnitSystem units, PlantWire wire) =>
            new([
                new()
                {
                    Name = name,
                    Source = source,
                    Units = units,
                    Wires = [wire],
                },
            ]);

        await plant.DoAsync(Technologist, Of("A", UnitSystem.Kgf, new() { Diameter = "4,5±0,02" }));
        var strength = Of("B", UnitSystem.Newton, new() { Diameter = 4.5, TensileStrength = 1569.064 });
        var added = Assert.Single((await plant.DoAsync(Technologist, strength)).Items);
        var again = Assert.Single((await plant.DoAsync(Technologist, strength)).Items);
        var revised = await plant.StepAsync(Technologist, new ReviseDrawing(part.Drawing, "The strength is known."));

        Assert.Equal(
            new PlantWire
            {
                Diameter = "4,5±0,02",
                TensileStrength = "160",
                Source = "A; B",
            },
            Assert.Single(added.Material.Wires)
        );
        Assert.Equal((2, 2), (added.Updated.Version, again.Updated.Version));
        Assert.Equal((Conclusion.Unproven, Conclusion.Fit), (part.Conclusion, revised.Conclusion));
    }

    [Fact]
    public async Task one_bad_material_stores_none()
    {
        var good = new PlantMaterial
        {
            Name = Unique("M"),
            Source = "S",
            Units = UnitSystem.Kgf,
            Wires = [new() { Diameter = "3±0,1" }],
        };
        await plant.DoAsync(Technologist, new AddFigures([good]));

        Assert.Equal(
            ["CONTRADICTION"],
            await plant.RefusedAsync(
                Technologist,
                new AddFigures([good with { Name = "A" }, good with { IsFlat = true }])
            )
        );
        Assert.Equal(
            ["REQUIRED"],
            await plant.RefusedAsync(
                Technologist,
                new AddFigures([good with { Name = "A" }, good with { Source = null }])
            )
        );
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Inspector, new AddFigures([good])));
    }

    private async Task<Part> ReadyAsync(Drawing drawing) => await plant.TrialAsync(await plant.SubmitAsync(drawing));
}
