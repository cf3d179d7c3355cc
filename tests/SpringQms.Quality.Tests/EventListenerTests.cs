using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Reacting;
using SpringQms.Quality.Store;
using Wolverine;

namespace SpringQms.Quality.Tests;

public class EventListenerTests(TestPostgres postgres)
{
    [Fact]
    public async Task an_event_waits_for_a_server_and_is_brought_to_its_listener_until_that_succeeds()
    {
        var database = await postgres.CreateDatabaseAsync();
        var listener = new GaugeListener();
        using (var console = BuildHost(database, listener))
        {
            await console.Services.PrepareStoreAsync();
            Assert.True(await RegisterAsync(console, "HEARD"));
            Assert.True(await RegisterAsync(console, "UNHEARD"));
            Assert.False(await RegisterAsync(console, "HEARD"));
        }

        Assert.Equal(
            ["event-committed"],
            await Sql.RunAsync(database, "select message_type from wolverine.wolverine_incoming_envelopes")
        );
        Assert.Empty(listener.Calls);

        using var server = BuildHost(database, listener);
        await server.StartAsync(Plant.Cancellation);
        await listener.Succeeded.Task.WaitAsync(TimeSpan.FromMinutes(4), Plant.Cancellation);
        await server.StopAsync(Plant.Cancellation);

        Assert.Equal(["gauge/HEARD@1", "gauge/HEARD@1"], listener.Calls);
    }

    private static async Task<bool> RegisterAsync(IHost host, string number)
    {
        var commands = host.Services.GetRequiredService<Commands>();
        var command = new RegisterGauge(number, "Caliper");
        return (await commands.ExecuteAsync(command, PlantSteps.Inspector, Plant.Cancellation)).IsAccepted;
    }

    private static IHost BuildHost(string database, IEventListener listener)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality(database, isOnlyNode: true).AddSingleton(listener);
        return builder.Build();
    }

    /// <summary>It fails at its first call.</summary>
    private sealed class GaugeListener : IEventListener
    {
        public ConcurrentQueue<string> Calls { get; } = [];

        public TaskCompletionSource Succeeded { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public string Name => "gauges";

        public bool ListensTo(Entry entry) => entry.Stamp.Stream == Gauge.IdOf("HEARD");

        public Task HearAsync(Entry entry, IMessageBus bus, CancellationToken cancellation)
        {
            Calls.Enqueue(entry.Stamp.Address);
            if (Calls.Count == 1)
            {
                throw new InvalidOperationException("Not yet.");
            }

            Succeeded.TrySetResult();
            return Task.CompletedTask;
        }
    }
}
