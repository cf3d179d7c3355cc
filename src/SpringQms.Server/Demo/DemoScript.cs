using Marten;
using SpringQms.Quality;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Demo;

/// <summary>
/// Runs the demo's steps. Each has a fixed request id, so a second run adds nothing and an interrupted one goes on.
/// </summary>
internal sealed class DemoScript(IServiceProvider services, CancellationToken cancellation)
{
    public const string TimeZone = "Europe/Moscow";

    /// <param name="file">The file that the command was read from.</param>
    public async Task DoAsync<T>(string step, Role role, Command<T> command, SourceFile? file = null)
        where T : class
    {
        var result = await services
            .GetRequiredService<Commands>()
            .ExecuteAsync(command with { RequestId = $"demo/{step}" }, DemoUsers.ActorOf(role), file, cancellation);

        // On a later run the part has moved on, so the step is worded differently; its id shows that it was done.
        if (result.Faults is not [{ Code: RuleCodes.RequestIdReused }])
        {
            result.OrThrow();
        }
    }

    public DateOnly Today =>
        new PlantDetails(TimeZone: TimeZone).DayOf(services.GetRequiredService<TimeProvider>().GetUtcNow());

    public async Task<T> ReadAsync<T>(Func<IQuerySession, CancellationToken, Task<T>> read)
    {
        await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
        return await read(session, cancellation);
    }

    public async Task<string> FirstReportAsync(string lot) => (await LotAsync(lot)).Reports[0];

    public async Task<Card> CardAsync(string partNumber)
    {
        await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
        return (await session.CardInForceAsync(partNumber, cancellation))!;
    }

    public async Task<Lot> LotAsync(string number)
    {
        await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
        return (await session.LoadAsync<Lot>(Lot.IdOf(number), cancellation))!;
    }

    /// <summary>The part once the handlers have answered.</summary>
    public async Task<Part> CalculatedAsync(string number)
    {
        while (true)
        {
            await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
            var part = await session.LoadAsync<Part>(Part.IdOf(number), cancellation);
            if (part is { NextStep: not NextStep.Calculation })
            {
                return part;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(10), cancellation);
        }
    }
}
