using System.IO.Compression;
using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Statistics;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.WireLots;

namespace SpringQms.Documents.Papers;

/// <summary>One archive for the customer who approves a part on a lot. Its first paper says what is missing.</summary>
internal sealed class CustomerPack(
    IQuerySession session,
    PrintedLot subject,
    Letterhead letterhead,
    CancellationToken cancellation
)
{
    private readonly CardWords words = letterhead.Words;
    private readonly PackPapers papers = new(subject, letterhead);
    private readonly List<PackedFile> files = [];
    private readonly List<string> missing = [];

    public async Task WriteAsync(Stream output)
    {
        var results = FirstArticlePaper.ResultsOf(subject, words);
        var revision = await PrintedRevision.OfAsync(session, subject.Card, cancellation);
        var submissions = await session.SubmissionsOfAsync(subject.Lot.Id, cancellation);
        var submission = submissions.LastOrDefault(one =>
            one is { Withdrawal: null, Details.Kind: SubmissionKind.Ppap }
        );
        NoteLacks(results);
        Add(
            "warrant.pdf",
            words.Translate("Part submission warrant, to be completed and signed"),
            WarrantPaper.Print(subject, submission, letterhead)
        );
        Add(
            "drawing.pdf",
            words.Translate("Drawing, with numbered characteristics"),
            PdfSheet.Write(revision.Draw(words).Sheet)
        );
        Add("dimensional-results.pdf", words.Translate("Dimensional results"), papers.Dimensions(results));
        await AddMaterialAsync();
        if (subject.Lot.Opening.Plan is { } plan)
        {
            Add("control-plan.pdf", Terms.Say("controlPlan")[words.Language], papers.ControlPlan(plan));
        }

        foreach (var report in subject.TestReports.DistinctBy(one => one.File.Sha256))
        {
            await AddFileAsync("test", words.Translate($"Test report: {report.CharacteristicName}"), report.File);
        }

        await AddCapabilityAsync();
        await AddGaugeStudiesAsync();
        Add("first-article.pdf", words.Translate("First-article report"), FirstArticlePaper.Print(subject, letterhead));
        Add(
            "certificate.pdf",
            words.Translate("Certificate of conformance"),
            CertificatePaper.Print(subject, letterhead)
        );
        await ArchiveAsync(output, papers.Contents(files.Select(file => (file.Name, file.Title)), missing));
    }

    private void Add(string name, string title, byte[] content) => Add(name, title, () => Task.FromResult(content));

    private void Add(string name, string title, Func<Task<byte[]>> read) =>
        files.Add(new($"{files.Count + 1:00}-{name}", title, read));

    private void Lack(bool isLacking, string what) => missing.AddRange(isLacking ? [what] : []);

    private void NoteLacks(IReadOnlyList<DemandResult> results)
    {
        Lack(
            !subject.IsCertified,
            words.Translate("A release of the lot that is supported by its inspection records.")
        );
        Lack(words.Plant.Name is null || words.Plant.Address is null, words.Translate("The plant's name or address."));
        Lack(subject.Lot.Opening.Plan is null, words.Translate("A control plan: the lot was opened without one."));
        Lack(
            subject.Lot.Opening.Route is null,
            words.Translate("Records of the operations: the lot was opened without a route.")
        );
        missing.AddRange(
            results
                .Where(one => !one.IsMet)
                .Select(one =>
                    words.Translate($"A passing result for characteristic {one.Demand.Number}: {one.Demand.Text}")
                )
        );
    }

    private async Task AddMaterialAsync()
    {
        if (subject.Wires.Any(wire => wire.Certificate is not null))
        {
            Add("material.pdf", words.Translate("Material"), papers.Material());
        }

        foreach (var wire in subject.Wires)
        {
            Lack(
                wire.Certificate is null,
                words.Translate($"The figures of the certificate for wire lot {wire.Number}.")
            );
            await AddFilesAsync(wire);
        }
    }

    private async Task AddFilesAsync(WireLot wire)
    {
        var attached = await session.LoadAsync<AttachmentList>(
            AttachmentList.IdOf(AttachmentSubject.WireLot, wire.Number),
            cancellation
        );
        var standing = (attached?.Items ?? [])
            .Where(item => item.Withdrawal is null)
            .Select(item => item.Attached)
            .ToList();
        Lack(
            standing is [],
            words.Translate($"The mill's own certificate: no file is attached to wire lot {wire.Number}.")
        );
        foreach (var item in standing)
        {
            var title = $"{words.Translate("Wire lot")} {wire.Number}: {item.Note ?? item.File.Name}";
            await AddFileAsync("wire", title, item.File);
        }
    }

    private async Task AddFileAsync(string prefix, string title, StoredFile file)
    {
        // The file is read again when its turn comes, so that only one attachment is in memory at a time.
        var isWhole = await session.ContentAsync(file, cancellation) is not null;
        Lack(!isWhole, file.Damaged()[words.Language]);
        if (isWhole)
        {
            Add($"{prefix}-{FileNames.Safe(file.Name)}", title, () => ReadAgainAsync(file));
        }
    }

    private async Task<byte[]> ReadAgainAsync(StoredFile file) =>
        await session.ContentAsync(file, cancellation) ?? throw new IOException(file.Damaged().En);

    private async Task AddCapabilityAsync()
    {
        var part = (await session.LoadAsync<Part>(subject.Lot.PartId, cancellation))!;
        var final = subject
            .Evidence.Requirements.Where(one => one is { Stage: InspectionStage.Final, IsCertified: false })
            .Select(one => one.Characteristic);
        List<(Characteristic, Capability)> studies = [];
        foreach (var measured in subject.Verification.Characteristics.Where(one => final.Contains(one.Key)))
        {
            var study = (
                await session.CapabilityAsync(
                    part,
                    measured.Key,
                    new() { Revision = subject.Lot.Revision },
                    cancellation
                )
            ).Value;
            Lack(study?.Ppk is null, words.Translate($"Enough readings for a capability index: {measured.Name}."));
            studies.AddRange(study?.Ppk is null ? [] : [(measured, study)]);
        }

        if (studies is not [])
        {
            Add("capability.pdf", words.Translate("Process capability"), papers.Capability(studies));
        }
    }

    private async Task AddGaugeStudiesAsync()
    {
        var readings = subject.Evidence.Requirements.SelectMany(subject.ReadingsOf).Select(one => one.Reading).ToList();
        var numbers = readings.Select(reading => reading.Gauge).OfType<string>();
        var gauges = (await session.LoadManyAsync<Gauge>(cancellation, numbers.Select(Gauge.IdOf).Distinct()))
            .OrderBy(gauge => gauge.Id, StringComparer.Ordinal)
            .ToList();
        var ungauged = readings
            .Where(reading => reading.Gauge is null && reading.Unit != Unit.Coils.In(default))
            .Select(reading => reading.Name)
            .Distinct();
        missing.AddRange(
            ungauged.Select(name => words.Translate($"The gauge that measured this characteristic: {name}."))
        );
        missing.AddRange(
            gauges
                .Where(gauge => gauge.Studies is null)
                .Select(gauge => words.Translate($"A gauge study for gauge {gauge.Number}."))
        );
        if (gauges.Exists(gauge => gauge.Studies is not null))
        {
            Add("gauge-studies.pdf", words.Translate("Gauge studies"), papers.GaugeStudies(gauges));
        }
    }

    private async Task ArchiveAsync(Stream output, byte[] contents)
    {
        await using var archive = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var file in files.Prepend(new("00-contents.pdf", "", () => Task.FromResult(contents))))
        {
            var content = await file.ReadAsync();
            await using var entry = await archive.CreateEntry(file.Name).OpenAsync(cancellation);
            await entry.WriteAsync(content, cancellation);
        }
    }

    private sealed record PackedFile(string Name, string Title, Func<Task<byte[]>> ReadAsync);
}
