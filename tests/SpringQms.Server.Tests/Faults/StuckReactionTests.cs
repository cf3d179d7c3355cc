using System.Text.Json.Nodes;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests.Faults;

public class StuckReactionTests(RunningApi api) : IClassFixture<RunningApi>
{
    public const string Break =
        "alter table mt_events add constraint broken check (type <> 'VerificationRun') not valid";
    public const string Mend = "alter table mt_events drop constraint broken";

    private const string Failed = "{ failedReactions { totalCount nodes { id cause part { number isStuck } } } }";
    private const string Retry =
        "mutation ($id: UUID!) { retryReaction(input: { id: "
        + "$id }) { part { status version isStuck } errors { code message } } }";

    private Client Admin => api.As(Role.Admin);

    [Fact]
    public async Task a_failed_reaction_shows_on_its_part_and_is_kept_until_an_admins_retry_succeeds()
    {
        await Sql.RunAsync(api.Database, Break);
        await api.Technologist.DoAsync("Submit", new { drawing = Valve with { PartNumber = "STUCK" } });
        await Eventually.UntilAsync(
            () => api.Technologist.QueryAsync("""{ part(number: "STUCK") { isStuck } }"""),
            part => (bool)part["isStuck"]
        );

        var failed = Assert.Single((await Admin.QueryAsync(Failed))["nodes"].AsArray());
        Assert.Equal("""{"number":"STUCK","isStuck":true}""", failed["part"].Text());
        Assert.Equal(
            "23514: new row for relation \"mt_events\" violates check constraint \"broken\"",
            (string)failed["cause"]
        );
        Assert.Equal("FORBIDDEN", (await api.Technologist.AskAsync(Failed)).ErrorCode());
        Assert.Equal(["FORBIDDEN"], (await RetryAsync(api.Technologist))["errors"].Each("code"));
        Assert.Equal(["STILL_FAILING"], (await RetryAsync(Admin))["errors"].Each("code"));
        Assert.Equal(1, (int)(await Admin.QueryAsync(Failed))["totalCount"]);

        var overtaking = await api.Technologist.AskAsync(
            Load.Revise,
            new { drawing = Valve with { PartNumber = "STUCK" } }
        );
        Assert.Equal("INTERNAL", overtaking.ErrorCode());
        Assert.DoesNotMatch("broken|mt_events|Exception| at ", overtaking["errors"].Text().Replace("Look at ", ""));

        await Sql.RunAsync(api.Database, Mend);
        Assert.Equal("""{"status":"VERIFIED","version":4,"isStuck":false}""", (await RetryAsync(Admin))["part"].Text());
        Assert.Equal(0, (int)(await Admin.QueryAsync(Failed))["totalCount"]);
        Assert.Equal(["NOT_FOUND"], (await RetryAsync(Admin))["errors"].Each("code"));

        Task<JsonNode> RetryAsync(Client user) => user.QueryAsync(Retry, new { id = (string)failed["id"] });
    }
}
