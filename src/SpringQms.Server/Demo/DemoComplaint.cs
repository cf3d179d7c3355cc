using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Dealings;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Store;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Demo;

/// <summary>An invented customer, who has approved the valve spring and complains of a box that got wet.</summary>
internal sealed class DemoComplaint(DemoScript script)
{
    private const string Customer = "Demo tractor works";
    private const string Lot = "DEMO-L15";

    private int step;

    public async Task TellAsync(string partNumber)
    {
        await RegisterAsync(partNumber);
        var opening = new OpenComplaint("Demo: the springs of one box are rusty.")
        {
            Customer = Customer,
            Lot = Lot,
            Quantity = 5,
            Reference = "DEMO-7",
        };
        await DoAsync(Role.Inspector, opening);
        var complaints = await script.ReadAsync(
            (session, cancellation) => session.ComplaintsAboutAsync([Quality.Lots.Lot.IdOf(Lot)], cancellation)
        );
        var number = complaints[0].Number;
        var photograph = new AttachFile(
            AttachmentSubject.Complaint,
            number,
            "rust.png",
            Picture(),
            "Demo: a drawn spring."
        );
        await DoAsync(Role.Inspector, photograph);
        await DoAsync(
            Role.QualityManager,
            new NameTeam(number, "quality_manager") { Members = ["technologist", "inspector"] }
        );
        await DoAsync(Role.Inspector, new ContainComplaint(number, "Demo: the other boxes were opened, and are dry."));
        var cause = "Demo: the box stood on an open ramp in the rain.";
        await DoAsync(Role.Technologist, new RecordRootCause(number, CauseKind.Occurrence, CauseCategory.Other, cause));
        var action = new AssignComplaintAction(
            number,
            ActionAim.Occurrence,
            "Demo: line each box with film.",
            "technologist",
            script.Today.AddDays(10)
        );
        await DoAsync(Role.QualityManager, action);
    }

    /// <summary>The side of a spring, with a brown patch on it.</summary>
    private static byte[] Picture()
    {
        using var image = new Image<Rgb24>(360, 200, new Rgb24(235, 235, 230));
        for (var y = 40; y < 160; y++)
        {
            for (var x = 30; x < 330; x++)
            {
                var isWire = (x + (y / 6)) % 40 < 16;
                var isRust = ((x - 220) * (x - 220)) + ((y - 110) * (y - 110)) < 50 * 50;
                var metal = isRust ? new Rgb24(150, 75, 25) : new Rgb24(90, 95, 105);
                image[x, y] = isWire ? metal : image[x, y];
            }
        }

        using var file = new MemoryStream();
        image.SaveAsPng(file);
        return file.ToArray();
    }

    private async Task RegisterAsync(string partNumber)
    {
        var details = new PartnerDetails { ErpId = "DEMO-ERP-1", SupplierCode = "DEMO-41" };
        await DoAsync(Role.Inspector, new RegisterPartner(PartnerKind.Customer, Customer, details));
        await DoAsync(Role.Inspector, new JoinSpelling(PartnerKind.Customer, Customer, "Demo tractor plant"));
        await DoAsync(Role.Technologist, new NumberCustomerPart(Customer, partNumber, "DEMO-T-1007"));
        var pack = new SubmissionDetails(SubmissionKind.Ppap, script.Today)
        {
            Level = 3,
            Reasons = [SubmissionReason.Initial],
        };
        await DoAsync(Role.Technologist, new RecordSubmission(Lot, pack));
        var submissions = await script.ReadAsync(
            (session, cancellation) => session.SubmissionsOfAsync(Quality.Lots.Lot.IdOf(Lot), cancellation)
        );
        await DoAsync(
            Role.Technologist,
            new AnswerSubmission(submissions[0].Number, CustomerVerdict.Approved, script.Today)
        );
    }

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"complaint/{++step}", role, command);
}
