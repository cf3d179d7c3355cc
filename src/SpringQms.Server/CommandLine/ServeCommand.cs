using System.CommandLine;
using System.Net;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

internal static class ServeCommand
{
    public const string UsualData = "springqms-data";

    public static Command CreateServe() => Create("serve", "Run the server.", UsualData, isDemo: false);

    public static Command CreateDemo() =>
        Create("demo", "Run the server with demonstration users and parts.", "springqms-demo", isDemo: true);

    public static Option<DirectoryInfo> DataOption(string usual) =>
        new("--data")
        {
            Description =
                "The folder of the program's own PostgreSQL, "
                + "which is used unless SPRINGQMS_DATABASE holds a connection string.",
            HelpName = "DIR",
            DefaultValueFactory = _ => new(usual),
        };

    private static Command Create(string name, string description, string usualData, bool isDemo)
    {
        var data = DataOption(usualData);
        var port = new Option<ushort>("--port")
        {
            Description = "The HTTP port; 0 takes a free one.",
            HelpName = "N",
            DefaultValueFactory = _ => 5080,
        };
        var host = new Option<string>("--host")
        {
            Description = "The IP address to listen on; 0.0.0.0 is all of them.",
            HelpName = "ADDRESS",
            DefaultValueFactory = _ => "127.0.0.1",
        };
        var command = new Command(name, description) { data, port, host };
        command.SetAction(
            (parsed, cancellation) =>
            {
                if (!IPAddress.TryParse(parsed.GetValue(host), out var address))
                {
                    throw new OperatorException("--host takes an IP address, such as 0.0.0.0.");
                }

                var endpoint = new IPEndPoint(address, parsed.GetValue(port));
                return ServerRun.RunAsync(parsed.GetRequiredValue(data).FullName, endpoint, isDemo, cancellation);
            }
        );
        return command;
    }
}
