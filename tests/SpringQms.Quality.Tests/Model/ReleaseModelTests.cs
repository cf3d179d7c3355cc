namespace SpringQms.Quality.Tests.Model;

public class ReleaseModelTests(Plant plant) : IClassFixture<Plant>
{
    private const int CommandsEach = 2000;

    /// <summary>SPRINGQMS_MODEL_SEEDS asks for a longer search.</summary>
    public static TheoryData<int> Seeds =>
        [
            .. Enumerable.Range(
                1,
                int.TryParse(Environment.GetEnvironmentVariable("SPRINGQMS_MODEL_SEEDS"), out var seeds) ? seeds : 3
            ),
        ];

    [Theory, MemberData(nameof(Seeds))]
    public async Task no_order_of_commands_releases_or_ships_a_lot_against_the_rule(int seed)
    {
        var shop = new RandomShop(plant, seed);
        await shop.SetUpAsync();

        while (shop.Commands < CommandsEach)
        {
            await shop.StepAsync();
        }

        // A product that refused everything would break no rule.
        TestContext.Current.TestOutputHelper.WriteLine(string.Join("; ", shop.Tally));
        string[] paths =
        [
            "released with a plan",
            "released without one",
            "released on a new sample",
            "released by concession",
            "shipped",
            "shipped springs doubted",
            "held by a gauge",
            "held by its wire",
        ];
        Assert.All(paths, path => Assert.True(shop.Tally.GetValueOrDefault(path) > 0, path));
    }
}
