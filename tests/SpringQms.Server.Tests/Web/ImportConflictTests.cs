using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using SpringQms.Quality.Mappings;
using SpringQms.Quality.Parts;

namespace SpringQms.Server.Tests.Web;

/// <summary>An import stores what its preview showed, or nothing.</summary>
[Collection(nameof(FormsOverHttp))]
public sealed class ImportConflictTests(RunningApi api)
{
    private const string Import = """
        mutation ($file: SheetUploadInput!, $token: String) {
          importRegister(file: $file, options: { revisionReason: "From the file.", previewToken: $token }) {
            errors { code }
          }
        }
        """;

    [Fact]
    public async Task a_revision_that_the_preview_did_not_show_is_refused_with_what_changed()
    {
        await ImportAsync(Register(("I-1", 50), ("I-2", 50)));
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var preview = await PreviewAsync(technologist, Register(("I-1", 50), ("I-2", 51), ("I-3", 50)));
        await ImportAsync(Register(("I-1", 52)));

        var refused = await preview.SendAsync("import", ("reason", "Longer."));

        refused.AssertRefused("I-1", "52 → 50", "From the file.");
        Assert.Equal([2, 1, null], await RevisionsAsync("I-1", "I-2", "I-3"));
        Assert.Equal("Longer.", refused.ValueOf("import", "reason"));

        // The refusal holds a new preview, which does show the revision of I-1. A second click adds nothing.
        Assert.Contains("Added: 1. Revised: 2.", (await refused.SendAsync("import")).Html.Body.TextContent);
        Assert.Contains("Unchanged: 3.", (await refused.SendAsync("import")).Html.Body.TextContent);
        Assert.Equal([3, 2, 1], await RevisionsAsync("I-1", "I-2", "I-3"));
    }

    [Fact]
    public async Task a_value_for_the_whole_file_is_asked_for_once_and_goes_into_the_import()
    {
        const string text = "Part;Kind;Material;d;OD;L0;n;L2;P2, N\nW-1;compression;51ХФА;2;22;68;8;35;79";
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var asked = await PreviewAsync(technologist, text);

        var answered = await asked.SendAsync("wholeFile", ("springClass", "III"), ("endForm", "CLOSED_GROUND"));
        var imported = await answered.SendAsync("import");
        var again = await api.Technologist.QueryAsync(
            "query ($file: SheetUploadInput!) { registerPreview(file: $file, "
                + "wholeFile: { springClass: III, endForm: CLOSED_GROUND }) { rows { action } } }",
            new { file = new { name = "a.csv", base64 = Convert.ToBase64String(Encoding.UTF8.GetBytes(text)) } }
        );

        var next = await PreviewAsync(technologist, text.Replace("W-1", "W-2"));
        var unanswered = await api.Technologist.QueryAsync(
            "query ($file: SheetUploadInput!) { registerPreview(file: $file) { rows { action } } }",
            new { file = new { name = "a.csv", base64 = Convert.ToBase64String(Encoding.UTF8.GetBytes(text)) } }
        );

        Assert.Equal(["FAULTY"], unanswered["rows"].Each("action"));
        Assert.Equal(
            ("III", "CLOSED_GROUND"),
            (next.ValueOf("wholeFile", "springClass"), next.ValueOf("wholeFile", "endForm"))
        );
        next.AssertRefused("no column \"Class\"");
        asked.AssertRefused("no column \"Class\"", "form of the ends");
        Assert.Equal("III", answered.ValueOf("wholeFile", "springClass"));
        Assert.Contains("Added: 1.", imported.Html.Body.TextContent);
        Assert.Equal(["UNCHANGED"], again["rows"].Each("action"));
    }

    [Fact]
    public async Task a_submitted_size_is_converted_from_its_own_unit_or_refused()
    {
        const string submit = """
            mutation ($force: Size!) {
              submitPart(input: { drawing: { partNumber: "U-1", units: NEWTON, method: RTM, springClass: II,
                material: { designation: "51ХФА" },
                spring: { compression: { wireDiameter: "2 mm", outerDiameter: "2,2 cm", freeLength: 68, activeCoils: 8,
                  endForm: CLOSED_GROUND, working: { length: 35, force: $force } } } } }) {
                part { drawing { spring { compression { outerDiameter working { force } } } } }
                errors { code }
              }
            }
            """;

        var refused = await api.Technologist.QueryAsync(submit, new { force = "10 mm" });
        var stored = await api.Technologist.QueryAsync(submit, new { force = "10 кгс" });

        Assert.Equal(["CONTRADICTION"], refused["errors"].Each("code"));
        Assert.Equal(
            """{"outerDiameter":"22","working":{"force":"98.0665"}}""",
            stored["part"]["drawing"]["spring"]["compression"].Text()
        );
    }

    [Fact]
    public async Task graphql_refuses_the_token_of_an_outdated_preview_or_of_another_file()
    {
        var file = Register(("G-1", 50));
        var token = await TokenAsync(file);
        await ImportAsync(Register(("G-1", 52)));

        Assert.Equal(["STALE_VERSION"], (await ImportAsync(file, token)).Each("code"));
        Assert.Equal(["STALE_VERSION"], (await ImportAsync(file, "nonsense")).Each("code"));
        Assert.Equal([1], await RevisionsAsync("G-1"));
        Assert.Null(await ImportAsync(file, await TokenAsync(file)));
        Assert.Equal([2], await RevisionsAsync("G-1"));
    }

    [Fact]
    public async Task a_layout_is_remembered_without_a_name_and_can_be_corrected_and_forgotten()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var odd = Register(("N-1", 50)).Replace("outer diameter", "girth");

        await PointAsync("field:innerDiameter");
        Assert.Equal("innerDiameter", await GirthAsync(odd));
        var corrected = await PointAsync("field:outerDiameter");
        Assert.Equal("outerDiameter", await GirthAsync(odd.Replace("N-1", "N-2")));
        Assert.Equal(HttpStatusCode.OK, corrected.Status);

        await corrected.SendAsync("map", ("forget", "true"));
        Assert.Null(await GirthAsync(odd));
        (await corrected.SendAsync("map", ("meaning", "field:outerDiameter"), ("line", "{}"))).AssertRefused(
            "could not be read"
        );

        async Task<OpenPage> PointAsync(string meaning)
        {
            var page = await PreviewAsync(technologist, odd);
            var line = page.Html.QuerySelector("[title$=girth]").GetAttribute("data-line");
            return await page.SendAsync("map", ("line", line), ("meaning", meaning));
        }

        async Task<string> GirthAsync(string register)
        {
            const string query = "query ($file: SheetUploadInput!) { sheetLayouts(file: $file) { columns { field } } }";
            return (string)
                (await api.Technologist.QueryAsync(query, new { file = Upload(register) }))[0]["columns"][6]["field"];
        }
    }

    [Fact]
    public async Task a_layout_is_asked_for_only_if_two_that_disagree_fit_and_one_by_position_needs_its_header()
    {
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var odd = Register(("T-1", 50)).Replace("outer diameter", "span");
        var page = await PreviewAsync(technologist, odd);
        Assert.Null(page.Html.QuerySelector("select[name=mapping]"));

        ColumnChoice[] byPosition =
        [
            new("", "outerDiameter") { Position = 6 },
            new("span") { Header = HeaderLine.Row },
        ];
        await api.RunAsync(new SaveMapping("Placed", SheetPurpose.Register, byPosition));
        await api.RunAsync(new SaveMapping("Outer", SheetPurpose.Register, [new("span", "outerDiameter")]));
        await api.RunAsync(new SaveMapping("Inner", SheetPurpose.Register, [new("span", "innerDiameter")]));
        page = await PreviewAsync(technologist, odd);

        page.AssertRefused("several saved layouts fit", "Outer", "Inner");
        Assert.Contains("Outer", page.Html.QuerySelector("select[name=mapping]").TextContent);
    }

    private static string Register(params (string Number, int FreeLength)[] rows) =>
        "part number,kind,units,class,material,wire diameter,outer diameter,free length,active coils,total coils,ground coils,working length\n"
        + string.Concat(
            rows.Select(row =>
                $"{row.Number},compression,kgf,II,Проволока II-2 ГОСТ 9389-75,2,20,{row.FreeLength},8,10,1.5,35\n"
            )
        );

    private static object Upload(string register) =>
        new { name = "table.csv", base64 = Convert.ToBase64String(Encoding.UTF8.GetBytes(register)) };

    private static async Task<OpenPage> PreviewAsync(Visitor visitor, string register) =>
        await (await visitor.OpenAsync("/parts/import")).UploadAsync("preview", register);

    private async Task<JsonNode> ImportAsync(string register, string token = null) =>
        (await api.Technologist.QueryAsync(Import, new { file = Upload(register), token }))["errors"];

    private async Task<string> TokenAsync(string register)
    {
        const string query = "query ($file: SheetUploadInput!) { registerPreview(file: $file) { token } }";
        return (string)(await api.Technologist.QueryAsync(query, new { file = Upload(register) }))["token"];
    }

    private async Task<int?[]> RevisionsAsync(params string[] numbers) =>
        [
            .. (await Task.WhenAll(numbers.Select(number => api.LoadAsync<Part>(Part.IdOf(number))))).Select(part =>
                part?.Revision
            ),
        ];
}
