using SpringQms.Quality.Mail;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Operating;
using SpringQms.Server.Tests.Web;

namespace SpringQms.Server.Tests;

public sealed class MailServerTests(TestPostgres postgres)
{
    [Fact]
    public async Task a_server_that_is_killed_while_it_sends_repeats_the_same_mail_at_its_next_start()
    {
        using var folder = new TemporaryFolder();
        using var mail = new MailServer { Mood = MailMood.Hanging };
        mail.Start();
        var database = await postgres.CopyEmptyStoreAsync();
        var inspector = await Executable.AddUserAsync("INSPECTOR", folder.Path, database);
        var approver = await Executable.AddUserAsync("APPROVER", folder.Path, database);
        await using (var first = await Executable.SpawnAsync("serve", folder.Path, database, mail.Variables))
        {
            await new Client(first.Address, approver).QueryAsync(
                """mutation { chooseMail(input: { name: "APPROVER", email: "chief@plant.example" }) { errors { code } } }"""
            );
            await ReportWireAsync(new(first.Address, inspector));
            await Eventually.UntilAsync(() => Task.FromResult(mail.Offered.Count), count => count > 0);

            // A command does not wait for the mail that hangs.
            var other = await new Client(first.Address, inspector).QueryAsync(
                """mutation { registerWireLot(input: { number: "W-2" }) { wireLot { number } } }"""
            );
            Assert.Equal("W-2", (string)other["wireLot"]["number"]);
            first.Kill();
        }

        mail.Mood = MailMood.Accepting;
        await using var second = await Executable.ListenAsync("serve", folder.Path, database, mail.Variables);

        var received = await mail.MailToAsync("chief@plant.example");
        Assert.Equal("Wire lot W-1 has a nonconformance report, and must be accepted or rejected", received.Subject);
        Assert.Equal(mail.Offered.First().MessageId, received.MessageId);
    }

    [Fact]
    public async Task an_admin_sees_a_refused_letter_mends_the_address_and_sends_it_again()
    {
        using var mail = new MailServer();
        mail.Start();
        await using var api = await RunningApi.StartAsync(postgres, mail.Variables);
        using var approver = await Visitor.SignInAsync(api, "approver", "ru");
        var account = await approver.OpenAsync("/account");
        (await account.SendAsync("mail", ("email", "a@plant.example; b@plant.example"))).AssertRefused("один адрес");
        (await account.SendAsync("mail", ("email", "nobody@plant.example"), ("CHECKS", "NEVER"))).AssertStored();
        Assert.Equal("NEVER", (await approver.OpenAsync("/account")).ValueOf("mail", "CHECKS"));
        await ReportWireAsync(api.As(Role.Inspector));
        using var admin = await Visitor.SignInAsync(api, "admin");

        await Eventually.UntilAsync(
            () => admin.OpenAsync("/"),
            home => home.Text.Contains("could not be delivered: 1")
        );

        var page = await admin.OpenAsync("/mail");
        Assert.Contains("The mail server answered: 550", page.Text);
        Assert.Equal("FORBIDDEN", (await api.As(Role.Approver).AskAsync("{ failedLetters { id } }")).ErrorCode());
        var user = await admin.OpenAsync("/user?name=approver");
        (await user.SendAsync("mail", ("email", "chief@plant.example"))).AssertStored();
        (await page.SendAsync("letters", ("resend", page.SendsWhenTicked("resend")))).AssertStored();
        Assert.StartsWith("На партию проволоки W-1", (await mail.MailToAsync("chief@plant.example")).Subject);
    }

    [Theory]
    [InlineData("SERVER=smtp://mail.plant.example FROM=q@plant.example", "SERVER reads like")]
    [InlineData("SERVER=mail.plant.example", "FROM is")]
    [InlineData("SERVER=mail.plant.example FROM=q@plant.example SECURITY=ssl", "starttls, tls or none")]
    [InlineData("SERVER=mail.plant.example FROM=q@plant.example USER=qms", "give both")]
    [InlineData("SERVER=mail.plant.example FROM=q@plant.example USER=qms PASSWORD=x SECURITY=none", "unencrypted")]
    public void a_wrong_setting_is_named(string variables, string told) =>
        Assert.Contains(told, Assert.Throws<OperatorException>(() => Read(variables)).Message);

    [Fact]
    public async Task unless_told_otherwise_nothing_is_sent_to_a_server_that_offers_no_tls()
    {
        using var mail = new MailServer();
        mail.Start();
        var variables = mail.Variables.Where(variable => variable.Name != "SPRINGQMS_MAIL_SECURITY");
        await using var api = await RunningApi.StartAsync(postgres, [.. variables]);
        var admin = api.As(Role.Admin);
        await admin.QueryAsync(
            """mutation { chooseMail(input: { name: "admin", email: "it@plant.example" }) { errors { code } } }"""
        );

        await admin.QueryAsync("mutation { sendTestLetter { errors { code } } }");

        var failed = await Eventually.UntilAsync(
            () => admin.QueryAsync("{ failedLetters { cause { en } } }"),
            letters => letters.AsArray().Count > 0
        );
        Assert.Contains("STARTTLS", (string)failed[0]["cause"]["en"]);
        Assert.Empty(mail.Offered);
    }

    private static async Task ReportWireAsync(Client inspector)
    {
        await inspector.QueryAsync("""mutation { registerWireLot(input: { number: "W-1" }) { errors { code } } }""");
        var reported = await inspector.QueryAsync(
            """mutation { reportWire(input: { number: "W-1", description: "Rust." }) { errors { message } } }"""
        );
        Assert.Null(reported["errors"]);
    }

    private static MailSettings Read(string variables) =>
        MailVariables.Read(
            variables
                .Split(' ')
                .Select(pair => pair.Split('='))
                .ToDictionary(pair => $"SPRINGQMS_MAIL_{pair[0]}", pair => pair[1])
                .GetValueOrDefault
        );
}
