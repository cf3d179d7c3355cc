using System.IO.Compression;
using System.Text;
using SpringQms.Documents.FirstDay;
using SpringQms.Quality.Users;
using SpringQms.Server.Tests.Web;

namespace SpringQms.Server.Tests;

[Collection(nameof(FormsOverHttp))]
public sealed class FirstDayApiTests(RunningApi api)
{
    private const string Preview = """
        query ($file: SheetUploadInput!) {
          firstDayPreview(file: $file) { notes { en } rows { list standing errors { code } } }
        }
        """;

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    public async Task every_column_of_every_template_is_understood(string language)
    {
        var inspector = api.As(Role.Inspector);
        foreach (var list in ListSheet.All)
        {
            using var template = await inspector.SendAsync(
                HttpMethod.Get,
                $"/templates/{list.FileName}.csv?lang={language}"
            );
            byte[] filled = [.. await template.Content.ReadAsByteArrayAsync(Cancellation), .. "TEMPLATE-1"u8];

            var file = new { name = "list.csv", base64 = Convert.ToBase64String(filled) };
            var preview = await inspector.QueryAsync(Preview, new { file });

            Assert.Empty(preview["notes"].AsArray());
            Assert.Equal($"{list.List}".ToUpperInvariant(), ((string)preview["rows"][0]["list"]).Replace("_", ""));
            Assert.Equal(
                list.Columns.Skip(1).Where(column => column.IsRequired).Select(_ => "REQUIRED"),
                preview["rows"][0]["errors"].Each("code")
            );
        }
    }

    [Fact]
    public async Task the_workbook_of_all_lists_opens_with_a_sheet_for_each()
    {
        using var template = await api.Technologist.SendAsync(HttpMethod.Get, "/templates/first-day.xlsx?lang=ru");
        var bytes = await template.Content.ReadAsByteArrayAsync(Cancellation);

        var file = new { name = "lists.xlsx", base64 = Convert.ToBase64String(bytes) };
        var answer = await api.Technologist.AskAsync(Preview, new { file });

        using var archive = new ZipArchive(new MemoryStream(bytes));
        Assert.Equal(
            6,
            archive.Entries.Count(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal))
        );
        Assert.Equal("the table has no rows", (string)answer["errors"][0]["message"]);
    }

    [Fact]
    public async Task the_page_keeps_a_faulty_file_until_its_rows_are_left_out_and_a_lost_code_is_issued_anew()
    {
        using var admin = await Visitor.SignInAsync(api, "admin");
        var upload = await admin.OpenAsync("/first-day/import");
        var preview = await upload.UploadAsync(
            "preview",
            "Login;Name;Role\nfitter;<b>Fitter</b>;Operator\ncook;Cook;Cook"
        );

        var refused = await preview.SendAsync("import");
        refused.AssertRefused("cell C3");
        var stored = await refused.SendAsync("import", ("skip", "true"));
        var renewed = await (await admin.OpenAsync("/users")).SendAsync("invite", ("names", "fitter"));

        Assert.Contains("Rows saved: 1. Saved earlier: 0. Left out: 1.", stored.Text);
        Assert.Equal("<b>Fitter</b>", stored.Html.QuerySelector(".slip strong").TextContent);
        using var fitter = new Visitor(api.Address, "en");
        var welcome = await fitter.OpenAsync("/welcome");
        (await AcceptAsync(stored)).AssertRefused("The name or the code is wrong");
        (await AcceptAsync(renewed)).AssertStored();
        Assert.Contains("fitter", (await fitter.OpenAsync("/account")).Text);

        Task<OpenPage> AcceptAsync(OpenPage slips) =>
            welcome.SendAsync(
                "welcome",
                ("name", "fitter"),
                ("code", slips.Html.QuerySelectorAll(".slip code")[1].TextContent),
                ("password", RunningApi.Password)
            );
    }

    [Fact]
    public async Task a_lot_is_imported_over_graphql_and_its_earlier_work_corrected_on_its_page()
    {
        const string import = """
            mutation ($file: SheetUploadInput!) { importFirstDay(file: $file) { result { stored } errors { message } } }
            """;
        var part = await api.ApprovedValveAsync();
        var text = $"Lot;Part;Qty;Wire;Inspection;Paper;Date\nOLD-1;{part};50;OLD-W;final;Journal 4;2020-02-03";
        var file = new { name = "lots.csv", base64 = Convert.ToBase64String(Encoding.UTF8.GetBytes(text)) };
        Assert.Equal(1, (int)(await api.As(Role.Inspector).QueryAsync(import, new { file }))["result"]["stored"]);
        using var inspector = await Visitor.SignInAsync(api, "inspector");
        var page = await inspector.OpenAsync("/lot?number=OLD-1");
        Assert.Contains("Release the lot", page.Text);

        (await page.SendAsync("correct-earlier", ("work.inspected", ""), ("reason", "A slip."))).AssertStored();

        var corrected = await inspector.OpenAsync("/lot?number=OLD-1");
        Assert.DoesNotContain("Release the lot", corrected.Text);
        Assert.Contains("last inspection passed: final → by \"Journal 4\"", corrected.Text);
    }
}
