using System.CommandLine;
using System.Text;
using SpringQms.Calculations;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Hosting;
using SpringQms.Server.Platform.Identity;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>
/// The `user` commands, which are needed before anyone can sign in, or after the last admin's password is lost. They
/// work beside a running server.
/// </summary>
internal static class UserCommand
{
    public static Command Create()
    {
        var data = ServeCommand.DataOption(ServeCommand.UsualData);
        data.Recursive = true;
        var name = new Argument<string>("NAME");
        var roles = new Option<string[]>("--role")
        {
            Description = $"One of {string.Join(", ", Roles.All.Select(Roles.Spelt))}; may be repeated.",
            Required = true,
        };
        var fullName = new Option<string>("--full-name") { Description = "The name printed beside a signature." };
        var jobTitle = new Option<string>("--job-title") { Description = "The title printed beside a signature." };
        var label = new Option<string>("--label")
        {
            Description = "What the token is for.",
            DefaultValueFactory = _ => "console",
        };

        var add = new Command("add", "Create a user. The password is asked for, or read from standard input.")
        {
            name,
            roles,
            fullName,
            jobTitle,
        };
        add.SetAction((parsed, _) => RunAsync(DataIn(parsed), NewUserIn(parsed), user => $"Created {user.Name}."));
        var password = new Command("password", "Replace a user's password.") { name };
        password.SetAction((parsed, _) => ResetAsync(DataIn(parsed), NameIn(parsed)));
        var token = new Command("token", "Issue an API token to a user and print it.") { name, label };
        token.SetAction((parsed, _) => IssueAsync(DataIn(parsed), NameIn(parsed), parsed.GetRequiredValue(label)));
        var subject = new Argument<string>("SUBJECT")
        {
            Description = "The person's `sub` claim at the provider in SPRINGQMS_OIDC_ISSUER.",
        };
        var link = new Command("link", "Hand a user over to the identity provider. Their password and tokens end.")
        {
            name,
            subject,
        };
        link.SetAction((parsed, _) => LinkAsync(DataIn(parsed), NameIn(parsed), parsed.GetRequiredValue(subject)));
        return new("user", "Manage users from the server's console.") { data, add, password, token, link };

        DirectoryInfo DataIn(ParseResult parsed) => parsed.GetRequiredValue(data);

        string NameIn(ParseResult parsed) => parsed.GetRequiredValue(name);

        CreateUser NewUserIn(ParseResult parsed)
        {
            var given = Array.ConvertAll(parsed.GetRequiredValue(roles), RoleNames.Parse);
            return new(NameIn(parsed), given, ReadPassword(), parsed.GetValue(fullName))
            {
                JobTitle = parsed.GetValue(jobTitle),
            };
        }
    }

    private static Task<int> ResetAsync(DirectoryInfo data, string name) =>
        RunAsync(data, new ChangePassword(name, ReadPassword()), user => $"Replaced the password of {user.Name}.");

    private static Task<int> IssueAsync(DirectoryInfo data, string name, string label) =>
        RunAsync(data, IssueToken.For(name, label), issued => issued.Secret!);

    private static Task<int> LinkAsync(DirectoryInfo data, string name, string subject)
    {
        if (ServerSettings.Read(Environment.GetEnvironmentVariable).Oidc is not { } provider)
        {
            throw new OperatorException($"set the {OidcSettings.Prefix} variables as for the server.");
        }

        return RunAsync(data, new LinkUser(name, provider.Issuer, subject), user =>
            $"{user.Name} now signs in through {provider.Issuer}."
        );
    }

    private static Task<int> RunAsync<T>(DirectoryInfo data, Command<T> command, Func<T, string> describe)
        where T : class => ConsoleRun.RunAsync(data.FullName, async services =>
        {
            var result = await services.GetRequiredService<Commands>().ExecuteAsync(command, Actor.Console);
            if (!result.IsAccepted)
            {
                return InputFiles.Report("springqms", result.Faults, Language.En);
            }

            Console.WriteLine(describe(result.Value));
            return ExitCodes.Success;
        });

    private static string ReadPassword()
    {
        if (Console.IsInputRedirected)
        {
            using var input = new StreamReader(Console.OpenStandardInput());
            return input.ReadLine() ?? "";
        }

        var password = ReadUnseen("Password: ");
        if (password != ReadUnseen("Again: "))
        {
            throw new OperatorException("the two passwords differ.");
        }

        return password;
    }

    private static string ReadUnseen(string prompt)
    {
        Console.Error.Write(prompt);
        var typed = new StringBuilder();
        while (Console.ReadKey(intercept: true) is { Key: not ConsoleKey.Enter } key)
        {
            if (key.Key == ConsoleKey.Backspace)
            {
                typed.Length = Math.Max(0, typed.Length - 1);
            }
            else if (!char.IsControl(key.KeyChar))
            {
                typed.Append(key.KeyChar);
            }
        }

        Console.Error.WriteLine();
        return typed.ToString();
    }
}
