using UglyToad.PdfPig;

namespace SpringQms.Server.Tests.Releases;

/// <summary>
/// method-1.dump was written by release 0.1.0: the valve spring and six of the cases, all but above-strength signed.
/// </summary>
public class FirstMethodTests(TestPostgres postgres)
{
    private const string Conclusions = """
        {
          parts { nodes { number conclusion verification { conclusion } card { conclusion content { verification { conclusion } } } } }
          lots { nodes { conclusion } }
          outdatedCards { partNumber conclusion conclusionToday }
        }
        """;

    [Fact]
    public async Task its_records_get_their_conclusions_from_their_checks_and_the_cards_that_would_differ_are_named()
    {
        var database = await postgres.CreateDatabaseAsync();
        using var folder = new TemporaryFolder();
        await Executable.RunAsync(
            ["restore", Path.Combine(Repository, "tests/SpringQms.Server.Tests/Releases/method-1.dump")],
            database
        );
        await using var server = await Executable.ListenAsync("serve", folder.Path, database);
        var approver = new Client(server.Address, await Executable.AddUserAsync("APPROVER", folder.Path, database));

        var answer = (await approver.AskAsync(Conclusions))["data"];
        var replay = await Executable.RunAsync(["audit", "replay"], database);
        var parts = answer["parts"]["nodes"].AsArray();

        Assert.Equal(
            ["hook-at-maximum", "strength-in-other-unit", "valve"],
            parts.Where(part => (string)part["conclusion"] == "FIT").Select(part => (string)part["number"])
        );
        Assert.Equal(4, parts.Count(part => (string)part["conclusion"] == "UNPROVEN"));
        Assert.All(parts.Where(part => part["card"] is not null), part =>
            Assert.Single(
                new[] { part, part["verification"], part["card"], part["card"]["content"]["verification"] }.DistinctBy(
                    one => (string)one["conclusion"]
                )
            )
        );
        Assert.Equal(["FIT", "UNPROVEN"], answer["lots"].Each("conclusion"));
        Assert.Equal(
            ["hook-at-maximum", "strength-in-other-unit", "torsion-class-i", "wire-between-sizes", "DESIGNATION-22"],
            answer["outdatedCards"].Each("partNumber")
        );
        Assert.Equal(["UNFIT", "UNFIT", "UNFIT", "UNFIT", "FIT"], answer["outdatedCards"].Each("conclusionToday"));
        Assert.Equal(["FIT", "FIT", "UNPROVEN", "UNPROVEN", "UNPROVEN"], answer["outdatedCards"].Each("conclusion"));
        Assert.Contains("hook-at-maximum, revision 1: WOULD NOT PASS; FIT → UNFIT", replay.Output);
        Assert.Contains("With another verdict or conclusion: 5.", replay.Output);
        Assert.Contains("Hook in bending", await TextAsync("/"));
        Assert.Contains("calculated by an earlier method", await TextAsync("/part/approval?number=above-strength"));
        Assert.DoesNotContain("calculated by an earlier method", await TextAsync("/part?number=valve"));
        Assert.Equal("UNPROVEN", (await TextAsync("/exports/parts.csv?lang=en")).Split(';')[^2]);
        Assert.Equal(0, (await Executable.RunAsync(["audit", "verify"], database)).ExitCode);

        // The valve spring's F2 and τ2 by the RTM, and the hash that the release signed.
        var signed = await Sql.RunAsync(
            database,
            "select data ->> 'cardHash' from mt_events where type = 'CardApproved' and data -> 'content' ->> 'partNumber' = 'valve'"
        );
        var printed = await approver.SendAsync(HttpMethod.Get, "/papers/card.pdf?number=valve");
        using var card = PdfDocument.Open(await printed.Content.ReadAsByteArrayAsync(Cancellation));
        Assert.All([signed[0], "37.73", "42.9", "v1"], text => Assert.Contains(text, card.GetPage(1).Text));

        async Task<string> TextAsync(string path) =>
            await (await approver.SendAsync(HttpMethod.Get, path, accept: "text/html")).Content.ReadAsStringAsync(
                Cancellation
            );
    }
}
