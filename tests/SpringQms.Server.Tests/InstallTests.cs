using System.Diagnostics;
using System.Reflection;

namespace SpringQms.Server.Tests;

public class InstallTests(TestPostgres postgres)
{
    private static readonly string[] Built =
    [
        Path.Combine(Repository, "src/SpringQms.Server"),
        "--no-build",
        "--disable-build-servers",
        "--configuration",
        typeof(InstallTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration,
    ];

    // The tool's package holds the published folder, so one run tries both.
    [Fact]
    public async Task the_tool_installs_from_its_package_and_serves_pages_and_papers_outside_the_checkout()
    {
        using var folder = new TemporaryFolder();
        await DotnetAsync(["pack", .. Built, "--output", folder.File("packages")]);
        await DotnetAsync([
            "tool",
            "install",
            "SpringQms",
            "--tool-path",
            folder.File("tool"),
            "--source",
            folder.File("packages"),
        ]);

        await using var demo = await new Executable(
            ["demo", "--data", folder.Path, "--port", "0"],
            await postgres.CopyDemoStoreAsync(folder.Path),
            installed: folder.File("tool/springqms")
        ).ReadyAsync();

        var auditor = demo.Demo(folder.Path, "AUDITOR");
        (string Path, string Start)[] served =
        [
            ("/parts", "<!DOCTYPE html>"),
            ("/assets/live.js", "// "),
            ($"/papers/card.pdf?number={AuditedDemo.ValveNumber}&lang=ru", "%PDF"),
        ];
        foreach (var (path, start) in served)
        {
            using var response = (await auditor.SendAsync(HttpMethod.Get, path)).EnsureSuccessStatusCode();
            Assert.StartsWith(start, (await response.Content.ReadAsStringAsync(Cancellation)).TrimStart());
        }
    }

    [Fact]
    public async Task calculating_loads_neither_the_store_nor_the_web_host()
    {
        var run = await Executable.RunAsync(
            ["calc", PathOf("valve-spring")],
            environment: [("DOTNET_STARTUP_HOOKS", typeof(Sql).Assembly.Location)]
        );

        Assert.Equal((0, true), (run.ExitCode, run.Errors.Contains("SpringQms.Calculations")));
        Assert.DoesNotMatch("Marten|JasperFx|Npgsql|Wolverine|HotChocolate|AspNetCore|Extensions.Hosting", run.Errors);
    }

    private static async Task DotnetAsync(string[] arguments)
    {
        using var dotnet = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        var said = await dotnet.StandardOutput.ReadToEndAsync(Cancellation);
        await dotnet.WaitForExitAsync(Cancellation);
        Assert.True(dotnet.ExitCode == 0, said);
    }
}
