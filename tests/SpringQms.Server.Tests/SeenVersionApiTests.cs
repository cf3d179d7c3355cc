using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests;

public class SeenVersionApiTests(RunningApi api) : IClassFixture<RunningApi>
{
    private const string Rename = """
        mutation ($name: String!, $fullName: String!, $version: Int!) {
          changeUser(input: { name: $name, fullName: $fullName, version: $version }) { user { version } errors { code field } }
        }
        """;

    private Client Admin => api.As(Role.Admin);

    [Fact]
    public async Task a_user_is_changed_only_at_the_version_that_the_list_gave()
    {
        var users = (await Admin.QueryAsync("{ users(first: 50) { nodes { name version } } }"))["nodes"].AsArray();
        var version = (int)users.Single(user => (string)user["name"] == "operator")["version"];

        var first = await Admin.QueryAsync(
            Rename,
            new
            {
                name = "operator",
                fullName = "First",
                version,
            }
        );
        var second = await Admin.QueryAsync(
            Rename,
            new
            {
                name = "operator",
                fullName = "Second",
                version,
            }
        );

        // The user was created, and issued one token.
        Assert.Equal((2, 3), (version, (int)first["user"]["version"]));
        Assert.Equal("""[{"code":"STALE_VERSION","field":"version"}]""", second["errors"].Text());
        Assert.Equal(3, (int)(await api.As(Role.Operator).QueryAsync("{ me { version } }"))["version"]);
    }

    [Fact]
    public async Task every_mutation_takes_a_version_unless_it_can_overwrite_nothing()
    {
        const string inputs = """
            { __type(name: "Mutation") { fields { name args { name type { ...Fields ofType { ...Fields } } } } } }
            fragment Fields on __Type { inputFields { name } }
            """;

        var mutations = (await Admin.QueryAsync(inputs))["fields"].AsArray();

        var without =
            from mutation in mutations
            from argument in mutation["args"].AsArray()
            where (string)argument["name"] == "input"
            let input = argument["type"]["ofType"] ?? argument["type"]
            where !input["inputFields"].Each("name").Contains("version")
            select (string)mutation["name"];
        Assert.Equal(
            [
                "addWebhook",
                "adoptParts",
                "approveFamilies",
                "carryOverLot",
                "correctAdoption",
                "createUser",
                "enrolTablet",
                "inviteUser",
                "issueToken",
                "openLot",
                "openLotForOrder",
                "recordCharge",
                "recordKnownSettings",
                "renewInvitations",
                "requestBackup",
                "retryReaction",
                "revokeToken",
                "submitPart",
            ],
            without.Order()
        );
    }
}
