using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Releases;

/// <summary>
/// first-releases.dump was written by release 0.1.0, which released all its six lots. Each is named for what happened
/// to it, and all but the concession were the work of one user.
/// </summary>
public class FirstReleasesTests(TestPostgres postgres)
{
    [Fact]
    public async Task they_stay_released_and_those_without_evidence_are_listed_and_not_shipped_until_it_is_made_up()
    {
        var database = await postgres.CreateDatabaseAsync();
        using var folder = new TemporaryFolder();
        await Executable.RunAsync(
            ["restore", Path.Combine(Repository, "tests/SpringQms.Server.Tests/Releases/first-releases.dump")],
            database
        );
        await using var server = await Executable.ListenAsync("serve", folder.Path, database);
        var inspector = new Client(server.Address, await Executable.AddUserAsync("INSPECTOR", folder.Path, database));

        Assert.Equal(
            Enumerable.Repeat("RELEASED", 6),
            (await inspector.QueryAsync("{ lots { nodes { status } } }")).Each("status")
        );
        Assert.Equal(["gauge", "narrowed", "reworked", "wire"], await ListedAsync());
        Assert.Equal(
            ["NOT_INSPECTED", "WIRE_UNSUITABLE", null, null],
            [await ShipAsync("narrowed"), await ShipAsync("wire"), await ShipAsync("good"), await ShipAsync("conceded")]
        );
        Assert.Equal(
            ["earlier-approver"],
            (await inspector.RunAsync("Evidence", new { lot = "conceded" }))["concessions"].Each("grantedBy")
        );
        Assert.Contains("it does not meet the requirements", await CertificateAsync("gauge"));
        Assert.Contains("Accepted by concession: 1000 pcs", await CertificateAsync("conceded"));

        await inspector.DoAsync(
            "Inspect",
            new { lot = "narrowed", readings = new[] { Read("outerDiameter", 38.6, 38.6, 38.6, 38.6, 38.6) } }
        );

        Assert.Equal(["gauge", "reworked", "wire"], await ListedAsync());
        Assert.Null(await ShipAsync("narrowed"));
        Assert.Contains(
            "does not suit the card",
            await (
                await inspector.SendAsync(HttpMethod.Get, "/lots/unsupported", accept: "text/html")
            ).Content.ReadAsStringAsync(Cancellation)
        );
        Assert.Equal(0, (await Executable.RunAsync(["audit", "verify"], database)).ExitCode);

        async Task<IEnumerable<string>> ListedAsync() =>
            (await inspector.QueryAsync("{ unsupportedReleases { lot { number } } }"))
                .AsArray()
                .Select(one => (string)one["lot"]["number"]);

        async Task<string> ShipAsync(string lot) => (string)(
                    await inspector.RunAsync(
                        "Ship",
                        new
                        {
                            lot,
                            quantity = 10,
                            customer = "Customer",
                        }
                    )
                )["errors"]?[0]["code"];

        async Task<string> CertificateAsync(string lot)
        {
            using var paper = await inspector.SendAsync(HttpMethod.Get, $"/papers/certificate.pdf?number={lot}");
            using var pdf = PdfDocument.Open(await paper.Content.ReadAsByteArrayAsync(Cancellation));
            return string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        }
    }
}
