using System.Net;
using System.Net.Sockets;
using SpringQms.Quality.Feed;
using SpringQms.Quality.Webhooks;

namespace SpringQms.Quality.Tests.Rules;

public class WebhookRuleTests
{
    private static readonly WebhookHosts Hosts = WebhookHosts.Parse(
        " ERP.plant.example, 192.0.2.7:80 ,[2001:db8::1],эрп.example"
    );

    // These addresses are only judged. Nothing is sent to them.
    [Theory]
    [InlineData("https://erp.plant.example/hs/quality", null)]
    [InlineData("http://Erp.Plant.Example:8080/", null)]
    [InlineData("http://192.0.2.7/", null)]
    [InlineData("http://[2001:DB8:0::1]/", null)]
    [InlineData("http://ЭРП.example/", null)]
    [InlineData("https://192.0.2.7/", "HOST_NOT_ALLOWED")]
    [InlineData("https://erp.plant.example.other.example/", "HOST_NOT_ALLOWED")]
    [InlineData("https://my.erp.plant.example/", "HOST_NOT_ALLOWED")]
    [InlineData("https://other.example/erp.plant.example#@erp.plant.example", "HOST_NOT_ALLOWED")]
    [InlineData("https://erp.plant.example@other.example/", "UNREADABLE")]
    [InlineData("https://user:password@erp.plant.example/", "UNREADABLE")]
    [InlineData("ftp://erp.plant.example/", "UNREADABLE")]
    [InlineData("/hs/quality", "UNREADABLE")]
    [InlineData("https://erp.plant.example/\r\nHeader: 1", "UNREADABLE")]
    [InlineData(" ", "REQUIRED")]
    public void only_an_address_on_a_listed_host_is_taken(string url, string code) =>
        Assert.Equal(code, new AddWebhook(url).Within(Hosts).Decide(webhooksInUse: 0).Faults.SingleOrDefault()?.Code);

    [Theory]
    [InlineData("https://erp.plant.example")]
    [InlineData("erp.plant.example/hs")]
    [InlineData("*.plant.example")]
    [InlineData("erp.plant.example other.example")]
    [InlineData("erp.plant.example:port")]
    public void a_list_of_hosts_holds_nothing_but_hosts(string list) => Assert.Null(WebhookHosts.Parse(list));

    [Fact]
    public void a_webhook_needs_a_list_known_types_a_whole_login_and_room()
    {
        var command = new AddWebhook("https://erp.plant.example/") { Types = ["lot.sold"], Password = "secret" };

        Assert.Equal(
            ["url", "types", "user", null],
            command.Decide(webhooksInUse: 10).Faults.Select(fault => fault.Field)
        );
    }

    [Fact]
    public void pauses_double_up_to_an_hour_and_end_after_three_days()
    {
        var pauses = Enumerable
            .Range(1, 1000)
            .Select(attempts => RetrySchedule.PauseAfter(attempts, chance: 0)?.TotalSeconds);

        Assert.Equal([2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 3600, 3600], pauses.Take(13));
        Assert.InRange(pauses.Sum().Value / 3600, 72, 74);
        Assert.Equal(
            TimeSpan.FromMinutes(66).TotalSeconds,
            RetrySchedule.PauseAfter(20, chance: 1).Value.TotalSeconds,
            3
        );
    }

    [Fact]
    public async Task a_receiver_that_never_answers_and_one_that_hangs_up_are_failures()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var receiver = new Receiver($"http://{listener.LocalEndpoint}/", WebhookSignature.NewSecret(), null);
        using var client = new WebhookClient(WebhookHosts.Parse("127.0.0.1"), TimeProvider.System, secondsToAnswer: 1);
        var change = new LotChange
        {
            Id = "1",
            Type = "lot.opened",
            At = default,
            Number = "L",
            Version = 1,
            PartNumber = "P",
            Revision = 1,
            InStock = 1,
            Released = 0,
            Held = 0,
            Shipped = 0,
            Recalled = 0,
            Scrapped = 0,
        };

        var silent = await client.SendAsync(receiver, change, Cancellation);

        using var patient = new WebhookClient(
            WebhookHosts.Parse("127.0.0.1"),
            TimeProvider.System,
            secondsToAnswer: 240
        );
        var sending = patient.SendAsync(receiver, change, Cancellation);
        while (!sending.IsCompleted)
        {
            await (listener.Pending() ? HangUpAsync() : Task.Delay(5, Cancellation));
        }

        Assert.StartsWith("The receiver did not answer within 1 ", silent.Cause.En);
        Assert.StartsWith("The receiver could not be reached: ", (await sending).Cause.En);

        async Task HangUpAsync() => (await listener.AcceptSocketAsync(Cancellation)).Close(0);
    }
}
