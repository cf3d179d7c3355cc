using System.Security.Cryptography;
using System.Text.Json;
using Marten;
using SpringQms.Calculations;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Demo;

internal sealed record DemoUser(string Name, Role Role, string Password, string Token);

/// <summary>One user a role, named after it, with random credentials.</summary>
internal sealed class DemoUsers(IServiceProvider services, string dataFolder)
{
    private static readonly Actor Founder = Actor.Console with { IsDemo = true };

    public string File { get; } = Path.Combine(dataFolder, "demo-users.json");

    public static Actor ActorOf(Role role) =>
        new(role.Spelt().ToLowerInvariant(), FullNameOf(role), [role], IsDemo: true) { JobTitle = JobTitleOf(role) };

    /// <summary>The users of the last run if its file still fits the store; otherwise new credentials.</summary>
    public async Task<DemoUser[]> EnsureAsync(CancellationToken cancellation)
    {
        var authenticator = services.GetRequiredService<Authenticator>();
        var known = Known();
        var isComplete = known.Length == Roles.All.Count;
        if (isComplete && await authenticator.AuthenticateAsync(known[0].Token, cancellation) is not null)
        {
            return known;
        }

        var users = await Task.WhenAll(Roles.All.Select(role => CreateAsync(role, cancellation)));
        Directory.CreateDirectory(dataFolder);
        PrivateFile.Write(File, JsonSerializer.SerializeToNode(users, Json.Stored)!.ToString());
        return users;
    }

    private static string FullNameOf(Role role) => role == Role.QualityManager ? "Quality manager" : role.ToString();

    private static string? JobTitleOf(Role role) =>
        role switch
        {
            Role.Approver => "Chief Technologist",
            Role.QualityManager => "Head of Quality",
            Role.Inspector => "QC Inspector",
            _ => null,
        };

    private DemoUser[] Known()
    {
        try
        {
            return JsonSerializer.Deserialize<DemoUser[]>(System.IO.File.ReadAllText(File), Json.Stored) ?? [];
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            return [];
        }
    }

    private async Task<DemoUser> CreateAsync(Role role, CancellationToken cancellation)
    {
        var (name, fullName, roles, _) = ActorOf(role);
        var password = RandomNumberGenerator.GetHexString(24, lowercase: true);
        var commands = services.GetRequiredService<Commands>();
        await using var session = services.GetRequiredService<IDocumentStore>().QuerySession();
        Command<User> command = await session.LoadAsync<User>(User.IdOf(name), cancellation) is null
            ? new CreateUser(name, roles, password, fullName)
            {
                JobTitle = JobTitleOf(role),
                Email = $"{name}@demo.example",
            }
            : new ChangePassword(name, password);
        (await commands.ExecuteAsync(command, Founder, cancellation)).OrThrow();
        var issued = await commands.ExecuteAsync(IssueToken.For(name, "demo"), Founder, cancellation);
        return new(name, role, password, issued.OrThrow().Secret!);
    }
}
