using System.CommandLine;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.CommandLine;

internal static class ProjectionsCommand
{
    public static Command Create()
    {
        const string description = "Make the read models what the events say. It works beside a running server.";
        var rebuild = AuditRun.Attach(new("rebuild", description), RebuildAsync);
        return new("projections", "Look after the tables that are made from events.") { rebuild };
    }

    private static Task<int> RebuildAsync(AuditRun run) =>
        run.OnStoreAsync(
            async (services, cancellation) =>
            {
                await services.PrepareStoreAsync();
                return await services.GetRequiredService<Auditing>().RebuildAsync(Actor.Console, cancellation);
            },
            rebuilt =>
            {
                run.Say(Translate($"Rows restored or removed: {rebuilt.MendedCount}."));
                run.List(rebuilt.Mended, rebuilt.MendedCount);
                var exitCode = run.Conclude(rebuilt.Report);
                if (!rebuilt.Report.IsWhole)
                {
                    run.Say(Translate("The rows of these streams were left as they are."));
                }

                return exitCode;
            }
        );
}
