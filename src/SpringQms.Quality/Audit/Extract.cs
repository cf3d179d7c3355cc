using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using Marten;
using Npgsql;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Audit;

/// <summary>
/// The whole streams of a part or a lot and of all that it rests on, from the store or from a file. Users' streams are
/// never among them.
/// </summary>
public sealed class Extract
{
    private const int MaxLine = 64 << 20;

    private readonly OrderedDictionary<string, Chain> chains = [];
    private List<string> related = [];

    private Extract(string subject) => Subject = subject;

    /// <summary>The key of the part's or the lot's stream.</summary>
    public string Subject { get; }

    public IReadOnlyList<Head> Heads => [.. chains.Values.Select(chain => chain.Head)];

    public IEnumerable<Entry> Entries => chains.Keys.SelectMany(EntriesOf);

    /// <summary>
    /// Refuses if any of the streams is broken or their read models differ. The session must be a new one: it is left
    /// on the snapshot that was verified, so whatever else is read through it agrees with the extract.
    /// </summary>
    public static async Task<Result<Extract>> ReadAsync(
        IDocumentSession session,
        string subject,
        CancellationToken cancellation
    )
    {
        await session.BeginTransactionAsync(cancellation);
        var snapshot = session.Connection;
        await snapshot.RunAsync("set transaction isolation level repeatable read, read only", cancellation);
        var extract = new Extract(subject);
        var broken = await extract.ReadChainsAsync(snapshot, cancellation);
        extract.related = await RelatedStreams.OfAsync(session, subject, extract.chains.Keys, cancellation);
        if ((broken ?? await extract.ReadChainsAsync(snapshot, cancellation)) is { } finding)
        {
            return finding.ToFault();
        }

        if (extract.chains.Count == 0)
        {
            return Refusals.NotFound("number", Translate("record", context: "what was not found"), subject);
        }

        var findings = new FindingList();
        extract.Lacking().ForEach(findings.Add);
        await using var rows = new ReadModelCheck(snapshot, ReadModels.All, findings, onBad: null, cancellation);
        foreach (var chain in extract.chains.Values)
        {
            await rows.AddAsync(chain);
        }

        await rows.FlushAsync();
        foreach (var entry in extract.Entries)
        {
            findings.Add(await FileCheck.FindingAsync(snapshot, entry, cancellation));
        }

        return findings.Kept is [var first, ..] ? first.ToFault() : extract;
    }

    [Obsolete("Use the overload with fileHashes. This one calls every attached file missing.")]
    public static AuditReport Verify(
        Stream file,
        string subject,
        IReadOnlyList<Head> heads,
        DateTimeOffset takenAt,
        Checkpoint? checkpoint,
        FindingList findings
    ) => Verify(file, subject, heads, takenAt, checkpoint, findings, fileHashes: new HashSet<string>());

    /// <summary>
    /// Verifies a file that <see cref="Write"/> made, against the heads that were listed with it and a checkpoint's.
    /// Each attached file that an event names must have its hash in <paramref name="fileHashes"/>.
    /// </summary>
    public static AuditReport Verify(
        Stream file,
        string subject,
        IReadOnlyList<Head> heads,
        DateTimeOffset takenAt,
        Checkpoint? checkpoint,
        FindingList findings,
        IReadOnlySet<string> fileHashes
    )
    {
        var extract = new Extract(subject);
        findings.Add(extract.Load(file));
        var listed = heads.Select(head => head.Stream).ToHashSet();
        foreach (var chain in extract.chains.Values)
        {
            findings.Add(chain.Finding ?? (listed.Contains(chain.Stream) ? null : Unlisted(chain.Stream, 1)));
        }

        foreach (var head in heads)
        {
            var isLonger =
                extract.chains.GetValueOrDefault(head.Stream) is { Finding: null } chain && chain.Count > head.Version;
            findings.Add(extract.Against(head) ?? (isLonger ? Unlisted(head.Stream, head.Version + 1) : null));
        }

        extract.Lacking().ForEach(findings.Add);
        var lacking = extract.Entries.Where(entry => entry.KeptFile() is { } kept && !fileHashes.Contains(kept.Sha256));
        foreach (var entry in lacking)
        {
            findings.Add(FileCheck.Damaged(entry));
        }

        findings.Add(checkpoint?.Forgery);
        long? covered = checkpoint is null ? null : 0;
        foreach (var head in checkpoint?.Heads() ?? [])
        {
            // A stream that has grown since the extract was taken has a head that the extract cannot be compared with.
            if (
                extract.chains.TryGetValue(head.Stream, out var chain)
                && (head.Version <= chain.Count || checkpoint!.At < takenAt)
            )
            {
                findings.Add(extract.Against(head));
                covered += Math.Min(head.Version, chain.Count);
            }
        }

        return new(extract.chains.Values.Sum(chain => chain.Count), extract.chains.Count, findings.Count, findings.Kept)
        {
            Checkpointed = covered,
        };
    }

    public IEnumerable<Entry> EntriesOf(string stream) =>
        chains.GetValueOrDefault(stream)?.Opened.Select(opened => opened.Entry) ?? [];

    /// <summary>
    /// Writes one line for each event: its stream, its stored name, and its JSON byte for byte as the store gave it.
    /// </summary>
    public void Write(Stream file)
    {
        using var line = new Utf8JsonWriter(file, new() { Encoder = Calculations.Json.Stored.Encoder });
        foreach (var (raw, entry) in chains.Values.SelectMany(chain => chain.Opened))
        {
            line.WriteStartObject();
            line.WriteString("stream", entry.Stamp.Stream);
            line.WriteString("type", raw.Type);
            line.WritePropertyName("data");
            line.WriteRawValue(raw.Data);
            line.WriteEndObject();
            line.Flush();
            line.Reset();
            file.WriteByte((byte)'\n');
        }
    }

    private static Finding Unlisted(string stream, long version) =>
        new(FindingKind.Rewritten, stream, version, Translate("the event is not in the manifest"));

    /// <summary>Reads the streams that are still lacking. The answer is the finding of the first broken one.</summary>
    private async Task<Finding?> ReadChainsAsync(NpgsqlConnection snapshot, CancellationToken cancellation)
    {
        var asked = chains.Keys.ToHashSet();
        while (StreamsToRead().Except(asked).ToArray() is [_, ..] next)
        {
            asked.UnionWith(next);
            await foreach (var chain in snapshot.ChainsAsync(next, opensEvents: true, cancellation))
            {
                if (chain.Finding is { } broken)
                {
                    return broken;
                }

                chains.Add(chain.Stream, chain);
            }
        }

        return null;
    }

    private Finding? Load(Stream file)
    {
        var buffer = new ArrayBufferWriter<byte>();
        var read = 0;
        try
        {
            foreach (var line in JsonLines.Read(file, MaxLine).Select(JsonLines.Parse<Line>))
            {
                chains.TryAdd(line.Stream, new(line.Stream, buffer, opensEvents: true));
                chains[line.Stream].Add(new(line.Type, JsonMarshal.GetRawUtf8Value(line.Data).ToArray()));
                read++;
            }

            return null;
        }
        catch (Exception error) when (Damage.Caused(error))
        {
            return new(FindingKind.Unreadable, null, null, Translate($"line {read + 1} of the events cannot be read"));
        }
    }

    // A broken chain already has its finding, so it gets no second one here.
    private Finding? Against(Head head)
    {
        var chain = chains.GetValueOrDefault(head.Stream);
        var last = EntriesOf(head.Stream).FirstOrDefault(entry => entry.Stamp.Version == head.Version);
        return chain?.Finding is null ? Findings.Against(head, chain?.Count ?? 0, last?.Stamp.Hash) : null;
    }

    // A machine may be named without being in the catalogue or among the equipment; all else has a stream.
    private List<Finding> Lacking()
    {
        try
        {
            string[] optional = [CatalogueItem.IdOfMachine(""), EquipmentItem.IdOf("")];
            var needed = Concerned()
                .Where(key => !optional.Any(kind => key.StartsWith(kind, StringComparison.Ordinal)));
            return [.. needed.Where(key => !chains.ContainsKey(key)).Select(Findings.MissingStream)];
        }
        catch (Exception error) when (Damage.Caused(error))
        {
            return [Findings.Senseless(Subject)];
        }
    }

    private IEnumerable<string> StreamsToRead() =>
        Concerned().Union(related).SelectMany(key => new[] { key, AttachmentList.IdOf(key) }).Union(FilesOfCharges());

    // A charge has no stream of its own, but its chart has one.
    private IEnumerable<string> FilesOfCharges() =>
        from entry in Entries
        let record = (entry as OperationCorrected)?.Record ?? entry as OperationRecorded
        where record?.Charge is not null
        select AttachmentList.IdOf(AttachmentSubject.Charge, record!.Charge!);

    // A lot needs its part for the card, but not the part's other lots, trials and reports.
    private IEnumerable<string> Concerned()
    {
        var card = EntriesOf(Subject).OfType<LotOpened>().FirstOrDefault()?.CardVersion;
        var followed = Entries.Where(entry =>
            entry is not PartEntry || entry.Stamp.Stream == Subject || entry.Stamp.Version == card
        );
        return followed.SelectMany(NamedStreams.Of).Prepend(Subject).Distinct();
    }

    private sealed record Line(string Stream, string Type, JsonElement Data);
}
