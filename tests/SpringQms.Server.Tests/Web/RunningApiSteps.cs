using Marten;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests.Web;

/// <summary>Prepares and reads the store of a server in this process, for the tests of its forms.</summary>
internal static class RunningApiSteps
{
    public static async Task<T> LoadAsync<T>(this RunningApi api, string id)
    {
        await using var session = api.Services.GetRequiredService<IDocumentStore>().QuerySession();
        return await session.LoadAsync<T>(id, Cancellation);
    }

    /// <summary>Signs in a new user, for a test in which two people of one role meet.</summary>
    public static async Task<Visitor> ColleagueAsync(this RunningApi api, Role role)
    {
        var name = $"colleague-{Guid.NewGuid():N}"[..18];
        await api.AddUserAsync(name, role);
        return await Visitor.SignInAsync(api, name);
    }

    /// <summary>The number of a new valve spring with an approved card.</summary>
    public static async Task<string> ApprovedValveAsync(this RunningApi api)
    {
        var drawing = Valve.Renumbered();
        await api.As(Role.Approver).ApproveAsync(await api.Technologist.PrepareAsync(drawing));
        return drawing.PartNumber;
    }

    /// <summary>Revises a valve spring, tries it on a mandrel of this diameter, and signs the new card.</summary>
    public static async Task SignRevisionAsync(this Client technologist, Client approver, string number, double mandrel)
    {
        var drawing = Valve with { PartNumber = number, Name = "Revised" };
        await technologist.DoAsync("Revise", new { drawing, reason = "Renamed." });
        await technologist.DoAsync(
            "TrialCoil",
            new
            {
                number,
                wireLot = "W-1",
                mandrel,
                readings = ValveCoiled,
            }
        );
        await technologist.DoAsync(
            "HeatTreat",
            new
            {
                number,
                celsius = 420,
                minutes = 30,
                readings = ValveTreated,
            }
        );
        await technologist.DoAsync(
            "LoadTest",
            new
            {
                number,
                cycles = 3,
                before = ValveTreated,
                after = ValveLoaded,
            }
        );
        await approver.ApproveAsync(await technologist.PartAsync(number, "READY_FOR_APPROVAL"));
    }
}
