using Microsoft.Extensions.DependencyInjection;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(FormsOverHttp))]
public sealed class AdoptionPageTests(RunningApi api)
{
    private static readonly (string, string) Password = ("password", RunningApi.Password);

    [Fact]
    public async Task one_signature_adopts_the_listed_parts_and_only_those_unfit_ones_that_have_a_reason()
    {
        var family = $"{Guid.NewGuid():N}"[..8];
        var (fit, unfit, leftOut) = ($"{family}.1", $"{family}.2", $"{family}.3");
        await ImportAsync(
            Valve with
            {
                PartNumber = fit,
            },
            Overstressed with
            {
                PartNumber = unfit,
            },
            Overstressed with
            {
                PartNumber = leftOut,
            }
        );
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var settings = await technologist.OpenAsync("/parts/known-settings");
        var faulty = await settings.UploadAsync("preview", $"Part;Mandrel\n{fit};26,4\n{family}.9;26");
        Assert.Matches($"(?s)no part.*{family}.9.*Correct the faulty rows", faulty.Text);
        var overtaken = await settings.UploadAsync("preview", $"Part;Mandrel\n{fit};26,4");
        Assert.Null((await api.LoadAsync<Part>(Part.IdOf(fit))).KnownSettings);
        await (await settings.UploadAsync("preview", $"Part;Mandrel\n{fit};26,2")).SendAsync("import");
        var shownAgain = await overtaken.SendAsync("import");
        shownAgain.AssertRefused("since your preview");
        Assert.Matches("(?s)Replaces the saved settings.*26,4.*26,2", shownAgain.Text);
        Assert.Matches("(?s)new settings: 1.*Mandrel, mm: 26,4", (await shownAgain.SendAsync("import")).Text);
        using var approver = await Visitor.SignInAsync(api, "approver");
        var page = await approver.OpenAsync($"/parts/adopt?search={family}");
        Assert.Equal(fit, page.ValueOf("adopt", "partNumbers"));
        (string, string)[] typed =
        [
            ("approval", "Act 7"),
            ("reason", "Made for years."),
            ($"ownReason:{unfit}", "Never failed."),
        ];

        var refused = await page.SendAsync("adopt", [.. typed, ("password", "wrong")]);
        refused.AssertRefused();
        var signed = await refused.SendAsync("adopt", Password);

        signed.AssertStored();
        var list = (await approver.OpenAsync(signed.Location)).Text;
        Assert.Matches(
            $"(?s)Parts adopted: 2.*{unfit}.*A check failed.*Never failed.*the spring needs.*Agree a change.*{fit}",
            list
        );
        Assert.Null((await api.LoadAsync<Part>(Part.IdOf(leftOut))).ApprovedRevision);
        Assert.Contains("\"Act 7\", and not on a trial", (await approver.OpenAsync(Links.Of("/part", fit))).Text);

        var revisions = await approver.OpenAsync(Links.Of("/part", fit, ("tab", "revisions")));
        var asked = await revisions.SendAsync("withdrawAdoption", ("reason", "Never approved."));
        (await asked.ConfirmAsync("withdrawAdoption")).AssertStored();
        Assert.Contains("This card is invalid", (await approver.OpenAsync(Links.Of("/part", fit))).Text);
    }

    [Fact]
    public async Task a_drawing_letter_typed_into_the_revision_form_is_signed_without_a_trial()
    {
        var number = Valve.Renumbered().PartNumber;
        await ImportAsync(Valve with { PartNumber = number });
        const string adopt = """
            mutation ($numbers: [String!]!) {
              adoptParts(input: { partNumbers: $numbers, approval: "Act 7", reason: "Made for years." }) { errors { code } }
            }
            """;
        Assert.Null((await api.As(Role.Approver).QueryAsync(adopt, new { numbers = new[] { number } }))["errors"]);
        using var technologist = await Visitor.SignInAsync(api, "technologist", "ru");
        var form = await technologist.OpenAsync(Links.Of("/parts/edit", number));
        (await form.SendAsync("submit", ("customerRevision", "Б"), ("reason", "Notice 5."))).AssertStored();
        await api.Technologist.PartAsync(number, "READY_FOR_APPROVAL");
        using var approver = await Visitor.SignInAsync(api, "approver");
        var page = await approver.OpenAsync(Links.Of("/part/approval", number));

        Assert.Contains("— → Б. Reason for the revision: Notice 5.", page.Text);
        (await page.SendAsync("sign", Password)).AssertStored();

        // A client of an earlier release asks for the trial, which its schema promises.
        const string card = """
            query ($number: String!) {
              part(number: $number) { card { content { trial { number } provingTrial { number } waiver { cardRevision } } } }
            }
            """;
        Assert.Equal(
            """{"trial":{"number":0},"provingTrial":null,"waiver":{"cardRevision":1}}""",
            (await api.Technologist.QueryAsync(card, new { number }))["card"]["content"].Text()
        );
    }

    [Fact]
    public async Task a_contested_calculation_takes_a_trial_with_its_earlier_day()
    {
        var number = Overstressed.Renumbered().PartNumber;
        await ImportAsync(Overstressed with { PartNumber = number });
        var commands = api.Services.GetRequiredService<Commands>();
        var wire = new RegisterWireLot($"W-{Guid.NewGuid():N}");
        (await commands.ExecuteAsync(wire, new("inspector", "Inspector", [Role.Inspector]), Cancellation)).OrThrow();
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        var page = await technologist.OpenAsync(Links.Of("/part", number));

        (await page.SendAsync("contest", ("reason", "Never at full load."))).AssertStored();
        var form = await technologist.OpenAsync(Links.Of("/part/trial", number, ("step", "TRIAL_COIL")));
        (string, string)[] typed =
        [
            ("wireLot", wire.Number),
            ("doneOn", "2019-03-14"),
            ("readings.1.outerDiameter", "22"),
        ];
        var recorded = await form.SendAsync("record", typed);

        recorded.AssertStored();
        var trials = (await technologist.OpenAsync(recorded.Location)).Text;
        Assert.Contains("contested the failed calculation: Never at full load.", trials);
        Assert.Contains("2019-03-14", trials);
    }

    [Fact]
    public async Task the_technologist_is_not_sent_to_change_or_try_parts_that_only_await_adoption()
    {
        // The home page lists the first ten parts by number, and these come first.
        await ImportAsync(Valve with { PartNumber = "000.made" }, Overstressed with { PartNumber = "000.made-unfit" });
        await api.Technologist.DoAsync("Submit", new { drawing = Overstressed with { PartNumber = "000.new-unfit" } });
        await api.Technologist.PartAsync("000.new-unfit", "NONCONFORMING");
        using var technologist = await Visitor.SignInAsync(api, "technologist");

        var home = await technologist.OpenAsync("/");

        Assert.Contains("000.new-unfit", home.Text);
        Assert.DoesNotContain("000.made", home.Text);
        Assert.Contains("wait for an approver to adopt them", home.Text);
    }

    private async Task ImportAsync(params Drawing[] drawings)
    {
        DrawingCommand[] submissions = [.. drawings.Select(drawing => new SubmitPart(drawing) { InProduction = true })];
        var technologist = new Actor("technologist", "Technologist", [Role.Technologist]);
        var commands = api.Services.GetRequiredService<Commands>();
        Assert.Empty(await commands.ImportAsync(submissions, new("a.csv", ""), technologist, null, Cancellation));
    }
}
