using System.Buffers;
using System.Collections.Frozen;

namespace SpringQms.Quality.Audit;

/// <summary>A row of mt_events.</summary>
/// <param name="Microseconds">Its time as PostgreSQL counts it, since that has dates that .NET has not.</param>
/// <param name="OddColumn">A column that holds what the program never writes.</param>
internal readonly record struct StoredEvent(
    RawEvent Raw,
    long Version,
    long Microseconds,
    long Sequence,
    string ClassName,
    string? OddColumn
);

/// <summary>A stream's rows of mt_events. Their columns must agree with the events that they hold.</summary>
/// <param name="DeclaredVersion">Its version in mt_streams.</param>
internal sealed record StoredStream(string Id, long DeclaredVersion)
{
    private const string Assembly = ", SpringQms.Quality";

    private static readonly DateTimeOffset PostgresEpoch = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly FrozenDictionary<string, string> NamesOfClasses = EntryTypes.Classes.ToFrozenDictionary(
        known => known.Value.FullName + Assembly,
        known => known.Key
    );

    public List<StoredEvent> Events { get; } = [];

    public long Bytes => Events.Sum(row => (long)row.Raw.Data.Length);

    public Chain Follow(ArrayBufferWriter<byte> buffer, bool opensEvents, int format)
    {
        var chain = new Chain(Id, buffer, opensEvents);
        var references = Format2References.MayBeIn(format) ? new Format2References() : null;
        var sequence = 0L;
        foreach (var row in Events)
        {
            var (type, json) = row.Raw;
            chain.Add(new(type, references?.Add(row.Version, type, json) ?? json));
            if (OddColumn(row, chain, sequence) is { } column)
            {
                chain.Break(Findings.Misfiled(Id, chain.Count, column));
            }

            sequence = row.Sequence;
        }

        chain.Break(OddLength());
        return chain;
    }

    private static string? OddColumn(StoredEvent row, Chain chain, long previousSequence)
    {
        if (row.Version != chain.Count)
        {
            return "version";
        }

        if (row.Microseconds != (chain.At - PostgresEpoch).Ticks / TimeSpan.TicksPerMicrosecond)
        {
            return "timestamp";
        }

        if (row.Sequence <= previousSequence)
        {
            return "seq_id";
        }

        return MayBeClassOf(row.Raw.Type, row.ClassName) ? row.OddColumn : "mt_dotnet_type";
    }

    // Marten would open an event as the class that this column names. A name that no class has any more is harmless:
    // classes may be renamed.
    private static bool MayBeClassOf(string type, string className)
    {
        if (NamesOfClasses.TryGetValue(className, out var named))
        {
            return named == type;
        }

        return className.EndsWith(Assembly, StringComparison.Ordinal);
    }

    private Finding? OddLength()
    {
        if (Events is [])
        {
            return Findings.MissingStream(Id);
        }

        if (DeclaredVersion > Events.Count)
        {
            return Findings.Missing(Id, Events.Count + 1);
        }

        return DeclaredVersion < Events.Count ? Findings.Misfiled(Id, Events.Count, "mt_streams.version") : null;
    }
}
