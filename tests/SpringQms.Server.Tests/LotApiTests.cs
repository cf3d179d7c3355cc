using SpringQms.Calculations.Process;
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
    public async Task a_sampling_plan_and_a_gauge_study_come_out_as_published()
    {
        var plan = await Inspector.RunAsync(
            "SamplingPlan",
            new
            {
                lotSize = 1000,
                aql = 1.0,
                level = "II",
                severity = "TIGHTENED",
            }
        );
        var special = await Inspector.RunAsync(
            "SamplingPlan",
            new
            {
                lotSize = 500,
                aql = 4.0,
                level = "S2",
                severity = "NORMAL",
            }
        );
        var study = await Inspector.RunAsync("GaugeStudy", new { readings = StudyData.Aiag });

        Assert.Equal("""{"codeLetter":"J","sampleSize":80,"accept":1,"reject":2}""", plan.Text());
        Assert.Equal(3, (int)special["sampleSize"]);
        Assert.Equal(27.86, (double)study["anova"]["percentGrr"], 0.005);
        Assert.Equal(26.68, (double)study["averageAndRange"]["percentGrr"], 0.005);
        Assert.Equal(
            "OUT_OF_RANGE",
            (await Inspector.AskAsync("{ samplingPlan(lotSize: 10, aql: 3) { accept } }")).ErrorCode()
        );
    }

    [Fact]
    public async Task a_program_takes_a_lot_from_its_evidence_to_its_customer()
    {
        var (drawing, lot) = (Valve.Renumbered(), "API-L1");
        await api.As(Role.Approver).ApproveAsync(await api.Technologist.PrepareAsync(drawing));
        await Inspector.DoAsync(
            "OpenLot",
            new
            {
                number = drawing.PartNumber,
                lot,
                wireLot = "API-W1",
                quantity = 2,
            }
        );
        Reading[] readings =
        [
            Read("wireDiameter", 4.5),
            Read("outerDiameter", 38.6),
            Read("totalCoils", 8.5),
            Read("force1", 15.4),
            Read("force2", 38),
        ];

        var tooMany = await Inspector.RunAsync(
            "Inspect",
            new { lot, readings = new[] { Read("force2", 38, 38, 38, 38, 38) } }
        );
        var before = await Inspector.RunAsync("Evidence", new { lot });
        await Inspector.DoAsync("Inspect", new { lot, readings });
        var stale = await Inspector.RunAsync("Release", new { lot, version = before["updated"]["version"] });
        await Inspector.DoAsync("Release", new { lot });
        await Inspector.DoAsync(
            "Ship",
            new
            {
                lot,
                quantity = 2,
                customer = "Engine works",
            }
        );

        Assert.Equal(
            ["OUT_OF_RANGE", "STALE_VERSION"],
            [.. tooMany["errors"].Each("code"), .. stale["errors"].Each("code")]
        );
        Assert.Equal(["1", "1", "1", "1", "1"], before["evidence"]["requirements"].Each("remaining"));
        var shipped = (await Inspector.RunAsync("Recipients", new { wireLot = "API-W1" }))["shippedLots"]["nodes"][0];
        Assert.Equal(["Engine works"], shipped["shipments"].Each("customer"));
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
