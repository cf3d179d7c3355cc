using System.IO.Compression;
using System.Text.Json;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Dossiers;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Tests;

public class AttachmentTests(Plant plant) : IClassFixture<Plant>
{
    [Fact]
    public async Task a_file_is_kept_whole_under_its_hash_without_outdating_its_record()
    {
        var part = await plant.TrialAsync(await plant.SubmitAsync());
        var attach = new AttachFile(AttachmentSubject.Part, part.Number, @"C:\scans\a.pdf", "abc"u8.ToArray());

        var file = (await plant.DoAsync(Technologist, attach)).Items[0].Attached.File;

        // The test vector of FIPS 180-2.
        Assert.Equal(
            new(
                "a.pdf",
                "application/octet-stream",
                3,
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
            ),
            file
        );
        Assert.Equal(["ALREADY_EXISTS"], await plant.RefusedAsync(Technologist, attach));
        Assert.Equal(
            ["FORBIDDEN"],
            await plant.RefusedAsync(Inspector, new WithdrawAttachment(attach.Subject, part.Number, 1, "why"))
        );
        await plant.DoAsync(Approver, new WithdrawAttachment(attach.Subject, part.Number, 1, "why"));
        Assert.Equal(attach.Content, await plant.ReadAsync(session => session.ContentAsync(file, Cancellation)));
        Assert.Equal(1, (await plant.ApproveAsync(part)).ApprovedRevision);
    }

    [Fact]
    public async Task a_refused_file_leaves_no_bytes_behind()
    {
        const string count = "select count(*) from springqms_files";
        var gauge = await plant.GaugeAsync();
        var before = await Sql.RunAsync(plant.Database, count);
        var attach = new AttachFile(AttachmentSubject.Gauge, gauge.Number, "a", new byte[(20 << 20) + 1]);

        Assert.Equal(["OUT_OF_RANGE"], await plant.RefusedAsync(Inspector, attach));
        Assert.Equal(
            ["OUT_OF_RANGE", "REQUIRED"],
            (await plant.RefusedAsync(Inspector, attach with { Name = "folder/", Content = [] })).Order()
        );
        Assert.Equal(
            ["NOT_FOUND"],
            await plant.RefusedAsync(Inspector, attach with { Subject = AttachmentSubject.Lot, Content = [1] })
        );
        Assert.Equal(
            ["UNREADABLE"],
            await plant.RefusedAsync(Inspector, attach with { Number = $"{gauge.Number}\0", Content = [1] })
        );
        Assert.Equal(["FORBIDDEN"], await plant.RefusedAsync(Auditor, attach));
        Assert.Equal(before, await Sql.RunAsync(plant.Database, count));
        Assert.Equal(
            20 << 20,
            (await plant.DoAsync(Operator, attach with { Content = new byte[20 << 20] })).Items[0].Attached.File.Size
        );
    }

    [Fact]
    public async Task a_dossier_has_the_files_of_all_that_it_rests_on_and_does_not_verify_without_them()
    {
        var lot = await plant.LotAsync(wire: Unique("W"));
        await plant.DoAsync(
            Inspector,
            new AttachFile(AttachmentSubject.WireLot, lot.WireLot, "..mill; rm.pdf", "%PDF-mill"u8.ToArray())
        );
        using var file = new MemoryStream();
        (await DossierAsync(lot, file)).OrThrow();

        Assert.True(DossierCheck.Verify(file).OrThrow().IsWhole);
        using (var archive = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            Assert.Single(archive.Entries, entry => entry.FullName == "files/003---mill--rm.pdf").Delete();
            using var text = archive.GetEntry("manifest.json").Open();
            var manifest = System.Text.Json.Nodes.JsonNode.Parse(text);
            manifest["files"].AsArray().RemoveAt(3);
            text.SetLength(0);
            JsonSerializer.Serialize(text, manifest);
        }

        Assert.Equal((FindingKind.File, 1), Assert.Single(DossierCheck.Verify(file).OrThrow().Findings).Place());
    }

    [Theory]
    [InlineData("update springqms_files set content = 'other' where sha256 = $1")]
    [InlineData("delete from springqms_files where sha256 = $1")]
    public async Task a_changed_or_lost_file_is_found_and_never_served(string tampering)
    {
        var lot = await plant.LotAsync();
        var list = await plant.DoAsync(
            Inspector,
            new AttachFile(AttachmentSubject.Lot, lot.Number, "a", Guid.NewGuid().ToByteArray())
        );
        var file = list.Items[0].Attached.File;
        await Assert.ThrowsAsync<Npgsql.PostgresException>(() => Sql.RunAsync(plant.Database, tampering, file.Sha256));

        await Sql.RunAsync(plant.Database, "alter table springqms_files disable trigger springqms_guard");
        await Sql.RunAsync(plant.Database, tampering, file.Sha256);
        await Sql.RunAsync(plant.Database, "alter table springqms_files enable always trigger springqms_guard");

        Assert.Equal((FindingKind.File, 1), Assert.Single((await plant.VerifyAsync()).In(list.Id)).Place());
        Assert.Null(await plant.ReadAsync(session => session.ContentAsync(file, Cancellation)));
        Assert.Equal("BROKEN_TRAIL", (await DossierAsync(lot, Stream.Null)).Faults[0].Code);
    }

    private Task<Result<IReadOnlyList<Head>>> DossierAsync(Lot lot, Stream file) =>
        new Dossier(DossierKind.Lot, lot.Number, Language.En).WriteAsync(
            plant.Service<IDocumentStore>(),
            Auditor,
            DateTimeOffset.UtcNow,
            file,
            Cancellation
        );
}
