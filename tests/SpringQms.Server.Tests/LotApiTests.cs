using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests;

public class LotApiTests(RunningApi api) : IClassFixture<RunningApi>
{
    private Client Inspector => api.As(Role.Inspector);

    [Fact]
    public async Task inspections_of_the_piston_rings_give_the_published_indices_and_a_bad_one_holds_the_lot()
    {
        var drawing = Valve.Renumbered();
        var number = drawing.PartNumber;
        await api.As(Role.Approver).ApproveAsync(await api.Technologist.PrepareAsync(drawing));
        await Inspector.DoAsync(
            "OpenLot",
            new
            {
                number,
                lot = "Л-1",
                wireLot = "Плавка 7",
                quantity = 500,
            }
        );
        var empty = await Inspector.RunAsync("Capability", new { number, characteristic = "outerDiameter" });

        // The rings' 74 ± 0.05 laid on the drawing's 38.6 ± 0.3, which changes no index.
        foreach (var subgroup in PistonRings.Subgroups[..25])
        {
            var readings = new[]
            {
                Read("outerDiameter", [.. subgroup.Select(ring => (double?)(38.6 + 6 * (ring - 74)))]),
            };
            Assert.Equal(
                "OPEN",
                (string)(await Inspector.DoAsync("Inspect", new { lot = "Л-1", readings }))["lot"]["status"]
            );
        }

        var study = (await Inspector.RunAsync("Capability", new { number, characteristic = "outerDiameter" }))[
            "capability"
        ];
        var held = await Inspector.DoAsync(
            "Inspect",
            new { lot = "л-1", readings = new[] { Read("working.force", 0) } }
        );
        var trace = await api.As(Role.Auditor).RunAsync("Trace", new { wireLot = "плавка7" });
        var part = await Inspector.PartAsync(number, "APPROVED");

        Assert.Equal((0, null), ((int)empty["capability"]["count"], empty["capability"]["cpk"]));
        Assert.Equal(
            (125, 1.70, 1.66),
            ((int)study["count"], Math.Round((double)study["cp"], 2), Math.Round((double)study["cpk"], 2))
        );
        Assert.Equal("HELD", (string)held["lot"]["status"]);
        Assert.Equal([number], trace["parts"].Each("number"));
        Assert.Equal(["HELD"], trace["lots"].Each("status"));
        Assert.Equal(["OPEN"], part["nonconformances"].Each("status"));

        var then = await Inspector.QueryAsync(
            """query ($number: String!, $at: DateTime) { part(number: $number, asOf: $at) { lots { nodes { status } } capability(characteristic: "outerDiameter") { count } } }""",
            new { number, at = part["history"].Each("at")[10] }
        );
        Assert.Equal("""{"lots":{"nodes":[{"status":"OPEN"}]},"capability":{"count":0}}""", then.Text());
    }

    [Fact]
    public async Task a_misspelt_characteristic_is_an_error_not_an_empty_study()
    {
        var drawing = Valve.Renumbered();
        await api.Technologist.DoAsync("Submit", new { drawing });
        await api.Technologist.PartAsync(drawing.PartNumber, "VERIFIED");

        var answer = await Inspector.AskAsync(
            """query ($number: String!) { part(number: $number) { capability(characteristic: "outerDiametre") { count } } }""",
            new { number = drawing.PartNumber }
        );

        Assert.Equal("UNKNOWN_FIELD", (string)answer["errors"][0]["extensions"]["code"]);
    }
}
