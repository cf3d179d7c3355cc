using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

/// <summary>A request that sets a password is sent again under the same id.</summary>
public class RepeatedPasswordTests(Plant plant) : IClassFixture<Plant>
{
    private const string First = "correct horse battery",
        Second = "a second password",
        Third = "a third password";

    private static readonly string[] Reused = ["REQUEST_ID_REUSED"];

    [Fact]
    public async Task a_reset_is_answered_again_only_with_the_password_that_is_in_force()
    {
        var reset = await ResetAsync();
        var version = (await plant.LoadAsync<User>(User.IdOf(reset.Name))).Version;

        Assert.Equal(Reused, await plant.RefusedAsync(Admin, reset with { Password = Third }));
        Assert.Equal(version, (await plant.DoAsync(Admin, reset)).Version);
        Assert.True(await OpensAsync(reset.Name, Second));
        Assert.False(await OpensAsync(reset.Name, Third));

        await plant.DoAsync(Admin, new ChangePassword(reset.Name, Third));
        Assert.Equal(Reused, await plant.RefusedAsync(Admin, reset));
    }

    [Fact]
    public async Task the_reset_of_a_disabled_user_can_be_repeated()
    {
        var reset = await ResetAsync();
        await plant.DoAsync(Admin, new ChangeUser(reset.Name, IsEnabled: false));

        Assert.False((await plant.DoAsync(Admin, reset)).IsEnabled);
    }

    [Fact]
    public async Task five_wrong_repeats_stop_further_guesses_and_leave_the_user_free_to_sign_in()
    {
        var reset = await ResetAsync();
        for (var guess = 0; guess < 5; guess++)
        {
            Assert.Equal(Reused, await plant.RefusedAsync(Admin, reset with { Password = Third }));
        }

        Assert.Equal(["TOO_MANY_ATTEMPTS"], await plant.RefusedAsync(Admin, reset));
        Assert.True(await OpensAsync(reset.Name, Second));
    }

    [Fact]
    public async Task a_new_user_is_not_confirmed_with_another_password_and_is_still_confirmed_after_a_reset()
    {
        var create = new CreateUser(Unique("user"), [Role.Auditor], First) { RequestId = Unique("create") };
        await plant.DoAsync(Admin, create);

        Assert.Equal(Reused, await plant.RefusedAsync(Admin, create with { Password = Second }));
        Assert.Equal(1, (await plant.DoAsync(Admin, create)).Version);

        await plant.DoAsync(Admin, new ChangePassword(create.Name, Third));
        Assert.Equal(2, (await plant.DoAsync(Admin, create)).Version);
    }

    private async Task<ChangePassword> ResetAsync()
    {
        var user = await plant.DoAsync(Admin, new CreateUser(Unique("user"), [Role.Auditor], First));
        var reset = new ChangePassword(user.Name, Second) { RequestId = Unique("reset") };
        await plant.DoAsync(Admin, reset);
        return reset;
    }

    private async Task<bool> OpensAsync(string name, string password) =>
        await plant.Service<Authenticator>().ConfirmAsync(name, password, Cancellation) is null;
}
