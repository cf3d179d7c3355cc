using System.IO.Compression;
using System.Text;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Process;
using SpringQms.Documents.Dossiers;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Charges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Overview;
using SpringQms.Quality.Shipping;
using SpringQms.Quality.Users;
using UglyToad.PdfPig;

namespace SpringQms.Quality.Tests;

/// <summary>A paper says only what is true of its own springs.</summary>
public class ShipmentPaperTests(Plant plant) : IClassFixture<Plant>
{
    private const string Link = "https://qms.example/lot";
    private const string Certifies = "the lot is released.";

    private readonly ShippedLots lots = new(plant);

    [Fact]
    public async Task each_shipment_names_its_own_customer_and_the_lot_names_neither()
    {
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(customer: "Engine works"), 600, note: "NOTE-1");
        Shows(await LabelAsync(lot, null), "Engine works", "ORDER-1");
        lot = await lots.ShipAsync(lot, 40, "Repair shop", "NOTE-2");
        var typo = new CorrectShipment(lot.Shipments[1].Stamp.Version, "typo") { Lot = lot.Number, Quantity = 300 };
        lot = await plant.DoAsync(Inspector, typo);

        foreach (var second in new[] { await CertificateAsync(lot, 1), await LabelAsync(lot, 1) })
        {
            Shows(second, "Repair shop", "NOTE-2", "Springs 300");
            Lacks(second, "Engine works", "ORDER-1", "NOTE-1");
        }

        Shows(await CertificateAsync(lot, 0), "Engine works", "ORDER-1", "NOTE-1", "Springs 600", Certifies);
        Lacks(await CertificateAsync(lot, null), "Engine works", "ORDER-1", "Repair shop");
        Lacks(await LabelAsync(lot, null), "Engine works", "ORDER-1", "Repair shop");
    }

    [Fact]
    public async Task a_paper_prints_neither_a_box_for_a_letter_nor_a_dash_for_an_unmeasured_spring()
    {
        var lot = await lots.InspectAsync(await lots.OpenAsync(customer: "上海弹簧厂 Ltd 🙂"));
        await plant.InspectAsync(lot, new Reading("force2", [37.7, .. new double?[93], 37.9, null, null]));
        lot = await lots.ReleaseAsync(lot);

        var certificate = await CertificateAsync(lot, null);

        Shows(certificate, "上海弹簧厂 Ltd [U+1F642]", "37.7; No. 95: 37.9");
        Lacks(certificate, "—;", ";—");
        Shows(await LabelAsync(lot, null), "上海弹簧厂 Ltd [U+1F642]");
    }

    [Fact]
    public async Task a_recall_is_on_every_paper_and_in_the_exports_and_the_search()
    {
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(), 400);
        lot = await lots.ScrapRestAsync(lot, ShipmentJudgement.Recall);
        lot = await plant.DoAsync(Inspector, new ReturnSprings(50, "Recalled.") { Lot = lot.Number });

        string[] certificates = [await CertificateAsync(lot, null), await CertificateAsync(lot, 0)];
        string[] labels = [await LabelAsync(lot, null), await LabelAsync(lot, 0)];
        var (ofLot, ofShipment) = (await RowAsync(ExportedList.Lots, lot), await RowAsync(ExportedList.Shipments, lot));
        var found = await plant.ReadAsync(session => session.FindAsync(lot.Number, Cancellation));

        Assert.All(certificates, paper => Shows(paper, "RECALLED", "certifies nothing"));
        Assert.All(labels, paper => Shows(paper, "RECALLED"));
        Assert.Equal(("Recalled", "600"), (ofLot["Standing of shipments"], ofLot["Scrapped springs"]));
        Assert.Equal(("Recalled", "50"), (ofShipment["Status"], ofShipment["Returned springs"]));
        Assert.Equal(ShipmentStanding.Recalled, found[0].Standing);
    }

    [Fact]
    public async Task accepted_springs_keep_their_certificate_when_the_rest_is_scrapped()
    {
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(), 400);
        lot = await lots.ScrapRestAsync(lot, ShipmentJudgement.Accept);

        foreach (var certificate in new[] { await CertificateAsync(lot, null), await CertificateAsync(lot, 0) })
        {
            Shows(certificate, "Springs 400", Certifies, "found fit");
            Lacks(certificate, "NOT RELEASED", "IN DOUBT");
        }
    }

    [Fact]
    public async Task a_shipment_has_its_own_wire_as_corrected_and_not_that_of_a_lot_merged_in_later()
    {
        var (first, second) = (await lots.WireAsync("HEAT-0", "Wrong mill"), await lots.WireAsync("HEAT-2", "Mill 2"));
        var part = await plant.ApprovedAsync();
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(part, first), 400);
        await lots.WireAsync("HEAT-1", "Mill 1", first);
        lot = await lots.MergeAsync(lot, await lots.OpenAsync(part, second));

        var (ofShipment, ofLot) = (await CertificateAsync(lot, 0), await CertificateAsync(lot, null));

        Shows(ofShipment, first, "HEAT-1", "Mill 1", Certifies);
        Lacks(ofShipment, "HEAT-0", "Wrong mill", second);
        Shows(ofLot, $"{first}; Mill 1; Heat HEAT-1", $"{second}; Mill 2; Heat HEAT-2", "NOT RELEASED");
        Assert.Equal($"\"{first}\n{second}\"", (await RowAsync(ExportedList.Lots, lot))["All wire lots"]);
    }

    [Fact]
    public async Task springs_bring_their_readings_through_a_split_and_a_merge_and_no_others()
    {
        var part = await plant.ApprovedAsync();
        var parent = await lots.InspectAsync(await lots.OpenAsync(part), 38.41, 38.42);
        var typo = new CorrectInspection(parent.Sittings[0].Stamp.Version, "typo")
        {
            Lot = parent.Number,
            Readings = [new("outerDiameter", 2, 38.43)],
        };
        await plant.DoAsync(Inspector, typo);
        var child = await lots.SplitAsync(parent, 300);
        await lots.InspectAsync(parent, 38.87);
        var other = await lots.InspectAsync(await lots.OpenAsync(part), 38.71);
        var merged = await lots.ShipAsync(await lots.ReleaseAsync(await lots.MergeAsync(child, other)), 1300);

        var certificate = await CertificateAsync(merged, 0);
        var firstArticle = await TextAsync(shop => shop.FirstArticleAsync(merged));

        Shows(certificate, "38.41…38.71", "38.43", $"in lot {parent.Number}, corrected", $"in lot {other.Number}");
        Shows(firstArticle, "38.41; 38.43; 38.71", parent.WireLot, other.WireLot);
        Assert.All([certificate, firstArticle], paper => Lacks(paper, "38.42", "38.87"));
        Assert.Equal("0", (await RowAsync(ExportedList.Lots, parent))["Scrapped springs"]);
    }

    [Fact]
    public async Task a_split_lots_papers_have_its_parents_charge_and_deviation_and_no_lapsed_reading()
    {
        var part = await plant.ApprovedAsync();
        await plant.RouteAsync(part.Number);
        var (parent, charge) = (await lots.OpenAsync(part), ShippedLots.Short("C"));
        var chart = new AttachFile(AttachmentSubject.Charge, charge, "chart.csv", "0;420"u8.ToArray());
        Assert.Equal([RuleCodes.NotFound], await plant.RefusedAsync(Inspector, chart));
        await lots.InspectAsync(parent, 38.37);
        await plant.DoAsync(
            Inspector,
            new RecordOperation(10, [new("celsius", 421)], "Furnace 9", charge) { Lot = parent.Number }
        );
        await plant.DoAsync(Inspector, chart);
        var child = await lots.SplitAsync(parent, 300);
        await plant.DoAsync(Inspector, new RecordOperation(20) { Lot = child.Number });
        child = await lots.ShipAsync(await lots.ReleaseAsync(await lots.InspectAsync(child, 38.66)), 300);

        var certificate = await CertificateAsync(child, 0);
        var traveller = await TextAsync(shop => shop.TravellerAsync(child, null));
        using var file = new MemoryStream();
        var dossier = new Dossier(DossierKind.Lot, child.Number, Language.En);
        var written = await dossier.WriteAsync(plant.Service<IDocumentStore>(), Auditor, default, file, Cancellation);

        Shows(certificate, "38.66", "done on Furnace 9, which the route does not name", Certifies);
        Shows(traveller, charge, $"in lot {parent.Number}", $"300 pcs split off from lot {parent.Number}");
        Assert.All([certificate, traveller], paper => Lacks(paper, "38.37"));
        Assert.Contains(parent.Id, written.OrThrow().Select(head => head.Stream));
        var names = new ZipArchive(file).Entries.Select(entry => entry.Name[4..]).ToList();
        Assert.Contains("chart.csv", names);
        Assert.Contains($"shipment-{child.Shipments[0].Stamp.Version}.pdf", names);
        Assert.True((await plant.Service<Auditing>().VerifyAsync(Auditor, new(false), Cancellation)).Value.IsWhole);
    }

    [Fact]
    public async Task a_concession_is_on_the_papers_of_the_shipment_that_has_its_springs_and_of_no_other()
    {
        var lot = await lots.ShipAsync(await lots.ReleasedAsync(), 400);
        var report = await plant.DoAsync(Inspector, new RaiseNonconformance("Stains.", lot.Number));
        await plant.DoAsync(Approver, new JudgeShipments(ShipmentJudgement.Accept, "Dry.") { Lot = lot.Number });
        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, Decision.UseAsIs, "Harmless."));
        lot = await lots.ShipAsync(await lots.ReleaseAsync(lot), 250);

        Shows(await CertificateAsync(lot, 1), "with the concessions listed below", report.Number, "250 pcs");
        Shows(await LabelAsync(lot, 1), "Accepted by concession");
        Assert.All([await CertificateAsync(lot, 0), await LabelAsync(lot, 0)], paper => Lacks(paper, "oncession"));
    }

    [Fact]
    public async Task a_paper_keeps_the_job_titles_that_its_signers_had_when_they_signed()
    {
        var hired = new CreateUser(ShippedLots.Short("qc"), [Role.Inspector], "correct horse battery", "A. Petrova");
        var inspector = await plant.DoAsync(Admin, hired with { JobTitle = "Senior inspector" });
        var lot = await lots.ReleasedAsync();
        var report = await plant.DoAsync(Inspector, new RaiseNonconformance("Stains.", lot.Number));
        var manager = QualityManager with { JobTitle = "Head of quality" };
        await plant.DoAsync(manager, new DisposeSprings(report.Number, [new(Decision.UseAsIs, lot.InStock)]));
        await plant.DoAsync(Approver, new CloseNonconformance(report.Number, null, "Harmless."));
        lot = await lots.ShipAsync(await plant.DoAsync(inspector, new ReleaseLot { Lot = lot.Number }), 250);

        await plant.DoAsync(Admin, new ChangeUser(inspector.Name) { JobTitle = "Foreman" });

        var certificate = await CertificateAsync(lot, 0);
        Shows(certificate, $"A. Petrova ({inspector.Name}), Senior inspector", "granted by manager, Head of quality");
        Lacks(certificate, "Foreman");
    }

    [Fact]
    public async Task the_pack_of_a_lot_of_several_wires_has_the_certificate_of_each_or_says_which_is_missing()
    {
        string[] certified = [await lots.WireAsync("HEAT-1", "Mill 1"), await lots.WireAsync("HEAT-2", "Mill 2")];
        var bare = ShippedLots.Short("W");
        foreach (var wire in certified)
        {
            var scan = new AttachFile(AttachmentSubject.WireLot, wire, "mill.txt", Encoding.UTF8.GetBytes(wire));
            await plant.DoAsync(Inspector, scan);
        }

        var lot = await lots.OpenAsync(wire: string.Join(", ", [.. certified, bare]));
        var bytes = await plant.ReadAsync(session => new ShopPapers(session, Language.En, Cancellation).PackAsync(lot));

        using var pack = new ZipArchive(new MemoryStream(bytes));
        var contents = TextOf(FilesOf("contents.pdf").Single());
        Assert.Equal(certified, FilesOf("mill.txt").Select(Encoding.UTF8.GetString));
        Shows(TextOf(FilesOf("material.pdf").Single()), [.. certified.Select(wire => $"certificate: {wire}")]);
        Shows(contents, [.. certified.Select(wire => $"Wire lot {wire}: mill.txt")]);
        Shows(contents, $"certificate for wire lot {bare}", $"no file is attached to wire lot {bare}");

        IEnumerable<byte[]> FilesOf(string ending)
        {
            foreach (var entry in pack.Entries.Where(one => one.Name.EndsWith(ending, StringComparison.Ordinal)))
            {
                using var content = entry.Open();
                yield return new BinaryReader(content).ReadBytes((int)entry.Length);
            }
        }
    }

    [Fact]
    public async Task a_chart_moves_with_the_last_lot_that_is_corrected_to_the_right_charge()
    {
        var part = await plant.ApprovedAsync();
        await plant.RouteAsync(part.Number);
        var (wrong, right) = (ShippedLots.Short("C"), ShippedLots.Short("C"));
        var (first, second) = (await lots.OpenAsync(part), await lots.OpenAsync(part));
        var heating = new RecordCharge(
            wrong,
            "Furnace 1",
            [new("celsius", 420)],
            [new(first.Number), new(second.Number)]
        );
        var loads = (await plant.DoAsync(Inspector, heating)).Loads;
        await plant.DoAsync(
            Inspector,
            new AttachFile(AttachmentSubject.Charge, wrong, "chart.csv", "0;420"u8.ToArray())
        );

        await CorrectAsync(loads[0]);
        Assert.Equal((1, 0), (await FilesAsync(wrong), await FilesAsync(right)));
        await CorrectAsync(loads[1]);
        Assert.Equal((0, 1), (await FilesAsync(wrong), await FilesAsync(right)));
        Assert.Empty((await plant.VerifyAsync()).Findings);

        Task CorrectAsync(ChargeLoad load) =>
            plant.DoAsync(
                Inspector,
                new CorrectOperation(load.Record.Stamp.Version, "typo") { Lot = load.Lot.Number, Charge = right }
            );

        async Task<int> FilesAsync(string charge)
        {
            var list = await plant.LoadAsync<AttachmentList>(AttachmentList.IdOf(AttachmentSubject.Charge, charge));
            return list?.Items.Count(item => item.Withdrawal is null) ?? 0;
        }
    }

    private static string TextOf(byte[] document)
    {
        using var pdf = PdfDocument.Open(document);
        return Squeezed(string.Concat(pdf.GetPages().Select(page => page.Text)));
    }

    private static string Squeezed(string text) => text.Replace(" ", "");

    private static void Shows(string paper, params string[] texts) =>
        Assert.All(texts, text => Assert.Contains(Squeezed(text), paper));

    private static void Lacks(string paper, params string[] texts) =>
        Assert.All(texts, text => Assert.DoesNotContain(Squeezed(text), paper));

    private static SpringsShipped ShipmentOf(Lot lot, int? index) => index is null ? null : lot.Shipments[index.Value];

    private Task<string> CertificateAsync(Lot lot, int? shipment) =>
        TextAsync(shop => shop.CertificateAsync(lot, ShipmentOf(lot, shipment)));

    private Task<string> LabelAsync(Lot lot, int? shipment) =>
        TextAsync(shop => shop.LabelAsync(lot, ShipmentOf(lot, shipment), null, Link));

    private async Task<string> TextAsync(Func<ShopPapers, Task<byte[]>> print) =>
        TextOf(await plant.ReadAsync(session => print(new(session, Language.En, Cancellation))));

    private async Task<Dictionary<string, string>> RowAsync(ExportedList list, Lot lot)
    {
        var export = await plant.ReadAsync(session =>
            session.ExportAsync(new(list, SheetFormat.Csv, Language.En, Lot: lot.Number), Cancellation)
        );
        var lines = Encoding.UTF8.GetString(export.OrThrow().Content).Split("\r\n");
        return lines[0].Split(';').Zip(lines[1].Split(';')).ToDictionary();
    }
}
