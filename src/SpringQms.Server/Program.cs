using System.Text;
using SpringQms.Server.CommandLine;

if (args is ["calc" or "design", ..])
{
    // With dynamic code, the JSON reader compiles an accessor for every field of every kind of spring. That takes a
    // tenth of the run time of these two short commands.
    AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", false);
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await Cli.RunAsync(args, CancellationToken.None);
