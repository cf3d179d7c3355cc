using System.Text.Json.Nodes;
using SpringQms.Calculations;

namespace SpringQms.Server.Tests;

public class CalcCommandTests
{
    [Fact]
    public async Task passing_drawings_give_a_line_of_json_each_and_exit_0()
    {
        var (exitCode, output, _) = await Executable.RunAsync(
            ["calc", PathOf("valve-spring"), PathOf("torsion-spring"), "--json"],
            database: "Host=;never used"
        );

        var lines = new JsonArray([
            .. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)),
        ]);
        Assert.Equal(0, exitCode);
        Assert.Equal(["240-1007045-А1", "54-60932"], lines.Each("partNumber"));
        Assert.Equal(["PASS", "PASS"], lines.Each("verdict"));
        Assert.Equal(
            "kgf/mm",
            (string)lines[0]["quantities"].AsArray().Single(quantity => (string)quantity["key"] == "rate")["unit"]
        );
        Assert.Contains("NOT_RUN", lines[0]["checks"].Each("outcome"));
    }

    [Fact]
    public async Task an_unproven_drawing_says_what_would_settle_it_and_exits_1_only_when_strict()
    {
        var drawing = System.Text.Json.JsonSerializer.Serialize(DesignationOnly, Json.Stored);
        var text = await Executable.RunAsync(["calc", "-", "--lang", "ru"], input: drawing);
        var strict = await Executable.RunAsync(["calc", "-", "--json", "--strict"], input: drawing);
        var fit = await Executable.RunAsync(["calc", PathOf("valve-spring"), "--strict"]);
        var line = JsonNode.Parse(strict.Output);

        Assert.Equal((0, 1, 0), (text.ExitCode, strict.ExitCode, fit.ExitCode));
        Assert.Equal(("PASS", "UNPROVEN"), ((string)line["verdict"], (string)line["conclusion"]));
        Assert.Equal(["TENSILE_STRENGTH", "WIRE_TOLERANCE"], line["gaps"].Each("lack"));
        Assert.Contains("не менее 90 кгс/мм²", text.Output);
        Assert.DoesNotContain("ГОДЕН", text.Output);
    }

    [Fact]
    public async Task compare_sets_the_three_methods_side_by_side()
    {
        var text = await Executable.RunAsync(["calc", PathOf("en-compression-spring"), "--compare", "--lang", "ru"]);
        var json = await Executable.RunAsync(["calc", PathOf("valve-spring"), "--compare", "--json"]);

        Assert.Contains("Для РТМ и ОСТ принят класс I.", text.Output);
        Assert.Contains("Часть данных не сверена со стандартами", text.Output);
        Assert.Equal(
            ["RTM", "OST", "EN_13906"],
            JsonNode.Parse(json.Output)["methodComparison"]["methods"].Each("method")
        );
    }

    [Fact]
    public async Task a_failing_drawing_exits_1_and_an_infeasible_sum_that_a_shop_can_sort_does_not()
    {
        var overstressed = await Executable.RunAsync(["calc", PathOf("valve-spring"), PathOf("overstressed-spring")]);
        var infeasible = await Executable.RunAsync(
            ["calc", "-"],
            input: File.ReadAllText(PathOf("valve-spring")).Replace("\"freeLength\": 0.5", "\"freeLength\": 2")
        );

        Assert.Equal((1, 0), (overstressed.ExitCode, infeasible.ExitCode));
        Assert.Matches("(?s)Conclusion: UNFIT.*Highest stress.*What to do.*→", overstressed.Output);
        Assert.Contains("INFEASIBLE", infeasible.Output);
        Assert.Contains("Test every spring and sort", infeasible.Output);
    }

    [Fact]
    public async Task bad_input_exits_2_and_the_other_files_are_still_calculated()
    {
        var (exitCode, output, errors) = await Executable.RunAsync(
            ["calc", "missing.json", "-", PathOf("overstressed-spring"), "--lang", "ru"],
            input: File.ReadAllText(PathOf("valve-spring")).Replace("8000", "0")
        );

        Assert.Equal(2, exitCode);
        Assert.Contains("missing.json: такого файла нет", errors);
        Assert.Contains("material.shearModulus: значение должно быть больше нуля", errors);
        Assert.Contains("НЕ ГОДЕН", output);
    }

    [Fact]
    public async Task a_designed_line_goes_straight_into_calc_and_an_impossible_need_exits_1()
    {
        var need = File.ReadAllText(PathOf("needs/compression"));
        var designed = await Executable.RunAsync(["design", "-", "--json"], input: need);
        var calculated = await Executable.RunAsync(
            ["calc", "-", "--analyse", "--wire", "1,41"],
            input: designed.Output.Split('\n')[0]
        );
        var impossible = await Executable.RunAsync(
            ["design", "-"],
            input: need.Replace("\"stroke\": 30", "\"stroke\": 30, \"maxFreeLength\": 20")
        );

        Assert.Equal((0, 0, 1), (designed.ExitCode, calculated.ExitCode, impossible.ExitCode));
        Assert.Contains("Out of tolerance", calculated.Output);
        Assert.Contains("within the drawing", calculated.Output);
        Assert.Contains("“Free length” cannot be met", impossible.Output);
    }

    [Fact]
    public async Task a_plants_library_can_be_given_as_a_file()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(
            folder.File("library.json"),
            """{ "materials": [{ "name": "51CrV4", "source": "TU 1", "units": "NEWTON", "allowableBendingStress": 2000 }] }"""
        );

        var (exitCode, output, _) = await Executable.RunAsync([
            "calc",
            PathOf("din-disc"),
            "--library",
            folder.File("library.json"),
        ]);

        Assert.Equal(1, exitCode);
        Assert.Matches("FAIL +Highest stress +2079.7 +required: ≤ 2000 +MPa +TU 1", output);
    }

    [Theory]
    [InlineData("calc")]
    [InlineData("serve --port 70000")]
    [InlineData("serve --host everywhere")]
    public async Task wrong_arguments_exit_2(string arguments) =>
        Assert.Equal(2, (await Executable.RunAsync(arguments.Split(' '))).ExitCode);
}
