using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests.Web;

[Collection(nameof(FormsOverHttp))]
public sealed class ComplaintPageTests(RunningApi api)
{
    private const string Customer = "Pump <works> & Co";

    private static readonly string Today = DateTime.UtcNow.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    [Fact]
    public async Task a_complaint_goes_through_its_eight_steps_on_the_pages()
    {
        var part = await api.ApprovedValveAsync();
        var opener = new Actor("inspector", "Inspector", [Role.Inspector]);
        foreach (var lot in new[] { "BLAMED-1", "BLAMED,2" })
        {
            var opening = new OpenLot(part, lot, "BLAMED-W", 100) { Customer = Customer };
            (await api.Services.GetRequiredService<Commands>().ExecuteAsync(opening, opener, Cancellation)).OrThrow();
        }

        using var inspector = await Visitor.SignInAsync(api, "inspector");
        using var technologist = await Visitor.SignInAsync(api, "technologist");
        using var approver = await Visitor.SignInAsync(api, "approver");
        (string, string)[] typed =
        [
            ("customer", Customer),
            ("lots", "blamed-1"),
            ("quantity", "7"),
            ("description", "Bent."),
        ];
        var form = await inspector.OpenAsync("/complaint/new");
        (await form.SendAsync("open", typed)).AssertRefused("lot BLAMED-1 has no shipment");
        var address = (
            await (await inspector.OpenAsync("/complaint/new")).SendAsync("open", [.. typed, ("delivered", "50")])
        ).Location;
        var number = address.Split('=')[1];
        Assert.DoesNotContain(number, (await technologist.OpenAsync("/")).Text);

        await StoreAsync(approver, address, "team", ("members.technologist", "true"));
        Assert.Contains(number, (await technologist.OpenAsync("/")).Text);
        await StoreAsync(
            inspector,
            $"/complaint/correct?number={number}",
            "correct",
            ("reference", "R-77"),
            ("reason", "A letter.")
        );
        var containment = $"/complaint/containment?number={number}";
        Assert.Contains("Same wire: BLAMED-W", (await inspector.OpenAsync(containment)).Text);
        await AssertProposalsAsync(number);
        await StoreAsync(inspector, containment, "contain", ("lots.BLAMED,2", "true"), ("description", "Held."));
        string[] kinds = ["OCCURRENCE", "ESCAPE"];
        foreach (var (index, kind) in kinds.Index())
        {
            await StoreAsync(
                technologist,
                address,
                "cause",
                ("kind", kind),
                ("category", "TOOLING"),
                ("description", "Worn.")
            );
            await StoreAsync(
                technologist,
                address,
                "assign",
                ("aim", kind),
                ("description", "Renew it."),
                ("dueOn", Today)
            );
            Assert.Contains("Renew it.", (await technologist.OpenAsync("/")).Text);
            await StoreAsync(technologist, address, $"complete-{index + 1}", ("result", "Renewed."));
            await StoreAsync(
                inspector,
                address,
                $"verify-{index + 1}",
                ("isEffective", "true"),
                ("result", "Straight.")
            );
        }

        await StoreAsync(technologist, $"/complaint/like-parts?number={number}", "review", ("conclusion", "None."));
        (string, string)[] closing = [("outcome", "RESOLVED"), ("reason", "Done.")];
        (await (await approver.OpenAsync(address)).SendAsync("close", closing)).AssertRefused("on lot BLAMED,2 awaits");
        var complaint = await api.Technologist.QueryAsync(
            $$"""{ complaint(number: "{{number}}") { quantities { delivered } nonconformances { number } } }"""
        );
        Assert.Equal(50, (int)complaint["quantities"]["delivered"]);
        foreach (var report in complaint["nonconformances"].Each("number"))
        {
            await StoreAsync(
                approver,
                $"/report?number={report}",
                "close",
                ("decision", "REINSPECT"),
                ("reason", "Sort.")
            );
        }

        await StoreAsync(approver, address, "close", closing);
        var page = $"/customer?number={Uri.EscapeDataString(Customer)}";
        await StoreAsync(inspector, page, "register", ("details.erpId", "ERP-PUMP"));
        await StoreAsync(inspector, page, "part-number", ("partNumber", part), ("customerPartNumber", "P-5"));
        var shown = (await inspector.OpenAsync(page)).Text;
        Assert.All([number, "R-77", "Resolved", "P-5", "BLAMED,2"], words => Assert.Contains(words, shown));
        var customer = await api.Technologist.QueryAsync(
            """
            { customer(erpId: "erp-pump") { parts { nodes { lots } } complaints { nodes { status } }
                shipments { nodes { lot { number } } } } }
            """
        );
        Assert.Equal(
            """{"parts":{"nodes":[{"lots":2}]},"complaints":{"nodes":[{"status":"RESOLVED"}]},"shipments":{"nodes":[]}}""",
            customer.Text()
        );
    }

    private async Task AssertProposalsAsync(string number)
    {
        var complaint = await api.Technologist.QueryAsync(
            $$"""
            { complaint(number: "{{number}}") {
                partner { name } lacks { en } shipments { returns { quantity } } proposedLikeParts { partNumber }
                proposedContainment { lots { lot { number complaints { number } } shares { link name } } }
                history { nodes { type isWithdrawn } } } }
            """
        );

        Assert.Equal(
            """[{"lot":{"number":"BLAMED,2","complaints":[]},"shares":[{"link":"WIRE","name":"BLAMED-W"}]}]""",
            complaint["proposedContainment"]["lots"].Text()
        );
        Assert.Contains("No containment has been recorded.", complaint["lacks"].Each("en"));
    }

    private static async Task StoreAsync(
        Visitor user,
        string address,
        string action,
        params (string, string)[] typed
    ) => (await (await user.OpenAsync(address)).SendAsync(action, typed)).AssertStored();
}
