using System.IO.Compression;
using Marten;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;
using SixLabors.ImageSharp.PixelFormats;
using SpringQms.Calculations;
using SpringQms.Documents.Dossiers;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;
using SpringQms.Quality.Submissions;
using UglyToad.PdfPig;

namespace SpringQms.Quality.Tests.Customers;

[Collection(nameof(Sales))]
public class ComplaintPaperTests(Sales sales)
{
    private const string Reader = "Ромашка-Восток";

    private readonly Plant plant = sales.Plant;
    private readonly ShippedLots lots = new(sales.Plant);

    [Fact]
    public async Task the_8d_report_has_its_steps_and_photographs_and_names_no_other_customer()
    {
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(sales.Part), 400, Reader, "OWN-NOTE");
        await lots.ShipAsync(lot, 77, "ООО «Ромашка»", "THEIR-NOTE");
        var othersPart = await plant.ApprovedAsync();
        var others = await lots.ShipAsync(await lots.ReleasedAsync(othersPart), 10, "Bolt & Nut (UK) Ltd");
        var opening = new OpenComplaint($"{Reader} found cracks.")
        {
            Customer = Reader,
            Lot = lot.Number,
            Quantity = 9,
        };
        var number = (await plant.DoAsync(Inspector, opening with { Reference = "THEIR-NO-5" })).Number;
        var measure = new ContainComplaint(number, "Позвонили в Ромашку и BOLT & NUT (UK).") { Lots = [others.Number] };
        await plant.DoAsync(Inspector, measure);
        await plant.DoAsync(Inspector, new RecordRootCause(number, CauseKind.Escape, CauseCategory.Other, "Too few."));
        var complaint = await plant.DoAsync(
            Inspector,
            new ReviewLikeParts(number, "One.") { Affected = [othersPart.Number] }
        );
        await AttachAsync(number, "crack.jpg", TurnedPhotograph());
        await AttachAsync(number, "damaged.png", [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, 1, 2]);

        var english = await sales.PrintAsync(papers => papers.ComplaintAsync(complaint));
        var russian = await sales.PrintAsync(papers => papers.ComplaintAsync(complaint), Language.Ru);

        string[] shown =
        [
            "D1.",
            "D8.",
            "THEIR-NO-5",
            "OWN-NOTE",
            $"{Reader} found cracks.",
            "Too few.",
            "crack.jpg",
            "damaged.png",
        ];
        string[] hidden = ["Ромашку", "ООО", "BOLT", "THEIR-NOTE", others.Number, othersPart.Number[^8..], " 77 "];
        foreach (var text in new[] { english, russian }.Select(Sales.TextOf))
        {
            Assert.All(shown, words => Assert.Contains(words, text));
            Assert.All(hidden, words => Assert.DoesNotContain(words, text));
        }

        Assert.Contains("Позвонили в [another customer] и [another customer].", Sales.TextOf(english));
        using var pdf = PdfDocument.Open(english);
        var photograph = Assert.Single(pdf.GetPages().SelectMany(page => page.GetImages()));
        Assert.Equal((600, 1200), (photograph.WidthInSamples, photograph.HeightInSamples));
    }

    [Fact]
    public async Task a_lots_dossier_holds_its_own_complaints_claims_and_submissions()
    {
        var wire = await lots.WireAsync(Unique("H"), "Mill");
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(sales.Part, wire), 400);
        var opening = new OpenComplaint("Cracks.") { Customer = "Engine works", Quantity = 9 };
        var own = await plant.DoAsync(Inspector, opening with { Lot = lot.Number });
        var ofPart = await plant.DoAsync(Inspector, opening with { PartNumber = sales.Part.Number });
        var claim = await plant.DoAsync(
            Inspector,
            new OpenComplaint("Seams.")
            {
                Supplier = "Mill",
                WireLots = [wire],
                Weight = 5,
            }
        );
        var sent = new RecordSubmission(
            lot.Number,
            new(SubmissionKind.FirstArticle, plant.Clock.Today()),
            "Engine works"
        );
        var submission = await plant.DoAsync(Inspector, sent);
        await plant.DoAsync(
            Inspector,
            new AssignComplaintAction(own.Number, ActionAim.Escape, "Look.", Inspector.Name, plant.Clock.Today())
        );
        await AttachAsync(own.Number, "letter.txt", "A letter."u8.ToArray());

        using var file = new MemoryStream();
        var dossier = new Dossier(DossierKind.Lot, lot.Number, Language.En);
        var heads = await dossier.WriteAsync(
            plant.Service<IDocumentStore>(),
            Auditor,
            plant.Clock.GetUtcNow(),
            file,
            Cancellation
        );

        var streams = heads.OrThrow().Select(head => head.Stream).ToHashSet();
        Assert.Superset(new HashSet<string> { own.Id, claim.Id, submission.Id }, streams);
        Assert.DoesNotContain(ofPart.Id, streams);
        using var archive = new ZipArchive(file);
        Assert.Contains(archive.Entries, entry =>
            entry.Name.EndsWith($"complaint-{own.Number}.pdf", StringComparison.Ordinal)
        );
        Assert.Contains(archive.Entries, entry => entry.Name.EndsWith("letter.txt", StringComparison.Ordinal));
    }

    /// <summary>As a telephone stores an upright picture: on its side, with a note that says so.</summary>
    private static byte[] TurnedPhotograph()
    {
        using var image = new Image<Rgb24>(1600, 800);
        image.Metadata.ExifProfile = new();
        image.Metadata.ExifProfile.SetValue(ExifTag.Orientation, (ushort)6);
        using var file = new MemoryStream();
        image.SaveAsJpeg(file);
        return file.ToArray();
    }

    private Task<AttachmentList> AttachAsync(string number, string name, byte[] content) =>
        plant.DoAsync(Inspector, new AttachFile(AttachmentSubject.Complaint, number, name, content));
}
