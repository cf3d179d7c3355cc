using Marten;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Demo;

/// <summary>Fills a store through the real commands. Every event is marked as demonstration data.</summary>
internal sealed class DemoPlant(IServiceProvider services, DemoUsers users)
{
    public static async Task<DemoPlant> OpenAsync(
        IServiceProvider services,
        string dataFolder,
        CancellationToken cancellation
    )
    {
        await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
        if (await session.HoldsRealDataAsync(cancellation))
        {
            throw new OperatorException(
                "this store holds real data, and the demo will not add to it. "
                    + "Give the demo an empty folder or database."
            );
        }

        return new(services, new(services, dataFolder));
    }

    public async Task FillAsync(CancellationToken cancellation)
    {
        var credentials = await users.EnsureAsync(cancellation);
        var script = new DemoScript(services, cancellation);
        await script.DoAsync("tablet", Role.Admin, new EnrolTablet("DEMO-TABLET"));
        var parts = new DemoParts(script);
        var valve = await parts.TellAsync();
        await new DemoFloor(script).TellAsync(valve);
        await new DemoUnproven(script, parts).TellAsync();
        await new DemoAdoption(script, parts).TellAsync();
        await new DemoWire(script).TellAsync();
        await new DemoFirstDay(script).TellAsync(likeLot: "DEMO-L11");
        await new DemoClip(script).TellAsync();
        await new DemoSorting(script).TellAsync();
        await new DemoPermit(script).TellAsync();
        await new DemoFamily(script).TellAsync(member: DemoUnproven.Number, stranger: valve.Number);
        await new DemoPeriodicTests(script).TellAsync();
        await new DemoComplaint(script).TellAsync(valve.Number);

        Console.WriteLine($"Demonstration users, also in {users.File}:");
        foreach (var user in credentials)
        {
            Console.WriteLine(
                $"  {user.Role.Spelt(), -15}  name {user.Name, -15}  password {user.Password}  token {user.Token}"
            );
        }
    }
}
