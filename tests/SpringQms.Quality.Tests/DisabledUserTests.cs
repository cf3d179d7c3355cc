using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests;

public class DisabledUserTests(Plant plant) : IClassFixture<Plant>
{
    private const string Password = "twelve letters";

    private Authenticator Authenticator => plant.Service<Authenticator>();

    [Fact]
    public async Task enabling_a_user_again_brings_back_no_session_and_no_token()
    {
        var user = await plant.DoAsync(Admin, new CreateUser("leaver", [Role.Inspector], Password));
        var session = (await Authenticator.SignInAsync(user.Name, Password, Plant.Cancellation)).OrThrow();
        var browser = await Authenticator.OpenBrowserSessionAsync(user.Name, Plant.Cancellation);
        var token = await plant.DoAsync(user, new IssueToken("ERP"));
        Assert.Equal([true, true, true], await WorkAsync(session, browser, token));

        await plant.DoAsync(Admin, new ChangeUser(user.Name, IsEnabled: false));
        var trail = (await plant.HistoryAsync(user.Id)).Select(entry => entry.GetType().Name).ToList();
        await plant.DoAsync(Admin, new ChangeUser(user.Name, IsEnabled: true));
        var anew = (await Authenticator.SignInAsync(user.Name, Password, Plant.Cancellation)).OrThrow();

        Assert.Equal([false, false, false, true], await WorkAsync(session, browser, token, anew));
        Assert.Equal(["UserCreated", "TokenIssued", "UserChanged", "TokenRevoked"], trail);
    }

    [Fact]
    public async Task a_token_that_an_earlier_release_left_to_a_disabled_user_ends_when_they_are_enabled()
    {
        var user = await plant.DoAsync(Admin, new CreateUser("veteran", [Role.Inspector], Password));
        await plant.DoAsync(Admin, new ChangeUser(user.Name, IsEnabled: false));
        var leftOver = await Authenticator.OpenSessionAsync(user.Name, Plant.Cancellation);

        await plant.DoAsync(Admin, new ChangeUser(user.Name, IsEnabled: true));

        Assert.Equal([false], await WorkAsync(leftOver));
    }

    [Fact]
    public async Task a_new_name_ends_no_token()
    {
        var user = await plant.DoAsync(Admin, new CreateUser("stayer", [Role.Inspector], Password));
        var token = await plant.DoAsync(user, new IssueToken("ERP"));

        await plant.DoAsync(Admin, new ChangeUser(user.Name, "Stayer", IsEnabled: true));

        Assert.Equal([true], await WorkAsync(token));
    }

    [Fact]
    public async Task a_token_of_the_identity_provider_from_before_the_disabling_never_works_again()
    {
        var admission = plant.Service<Admission>();
        var person = new Vouched("https://issuer.invalid", "id-1", "vouched", null, [Role.Inspector]);
        var before = plant.Clock.GetUtcNow().AddMinutes(-1);
        Assert.True((await admission.AdmitAsync(person, before, Plant.Cancellation)).IsAccepted);

        await plant.DoAsync(Admin, new ChangeUser(person.Name, IsEnabled: false));
        await plant.DoAsync(Admin, new ChangeUser(person.Name, IsEnabled: true));

        Assert.False((await admission.AdmitAsync(person, before, Plant.Cancellation)).IsAccepted);
        Assert.True((await admission.AdmitAsync(person, plant.Clock.GetUtcNow(), Plant.Cancellation)).IsAccepted);
    }

    private async Task<List<bool>> WorkAsync(params IssuedToken[] tokens)
    {
        var actors = tokens.Select(token => Authenticator.AuthenticateBrowserAsync(token.Secret, Plant.Cancellation));
        return [.. (await Task.WhenAll(actors)).Select(actor => actor is not null)];
    }
}
