using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class ThrottleTests(Plant plant) : IClassFixture<Plant>
{
    private const string Password = "correct horse battery";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task of_guesses_made_at_once_five_are_heard_whether_or_not_the_user_exists(bool exists)
    {
        var name = exists ? await AddUserAsync() : Unique("nobody");
        var codes = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => TryAsync(name, "wrong")));
        Assert.Equal(
            [.. Enumerable.Repeat("TOO_MANY_ATTEMPTS", 3), .. Enumerable.Repeat("WRONG_PASSWORD", 5)],
            codes.Order()
        );
    }

    [Fact]
    public async Task after_a_minute_the_right_password_works_and_clears_the_count()
    {
        var name = await AddUserAsync();
        await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => TryAsync(name, "wrong")));
        Assert.Equal("TOO_MANY_ATTEMPTS", await TryAsync(name, Password));

        plant.Clock.Shift += TimeSpan.FromMinutes(1);
        Assert.Null(await TryAsync(name, Password));
        Assert.Equal("WRONG_PASSWORD", await TryAsync(name, "wrong"));
        Assert.Null(await TryAsync(name, Password));
    }

    [Fact]
    public async Task a_reset_of_the_password_lifts_the_pause()
    {
        var name = await AddUserAsync();
        await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => TryAsync(name, "wrong")));

        await plant.DoAsync(Admin, new ChangePassword(name, "twelve letters"));

        Assert.Null(await TryAsync(name, "twelve letters"));
    }

    [Fact]
    public async Task guesses_at_the_current_password_are_counted_too()
    {
        var user = new Actor(await AddUserAsync(), "", [Role.Auditor]);
        for (var guess = 0; guess < 5; guess++)
        {
            Assert.Equal(
                ["WRONG_PASSWORD"],
                await plant.RefusedAsync(user, new ChangePassword(user.Name, "twelve letters", "wrong"))
            );
        }

        Assert.Equal(
            ["TOO_MANY_ATTEMPTS"],
            await plant.RefusedAsync(user, new ChangePassword(user.Name, "twelve letters", Password))
        );
    }

    private async Task<string> AddUserAsync() =>
        (await plant.DoAsync(Admin, new CreateUser(Unique("user"), [Role.Auditor], Password))).Name;

    private async Task<string> TryAsync(string name, string password) =>
        (await plant.Service<Authenticator>().ConfirmAsync(name, password, Cancellation))?.Code;
}
