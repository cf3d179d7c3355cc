using System.Security.Cryptography;
using System.Text;
using Wolverine.Attributes;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Quality.Reacting;

/// <summary>
/// Goes through the durable outbox with every fact that awaits a calculation. It may wait there across an upgrade,
/// hence the fixed name.
/// </summary>
[MessageIdentity(Name)]
public sealed record FactRecorded(string PartId, int Version)
{
    public const string Name = "fact-recorded";
    internal const string Queue = "reactions";

    /// <summary>It follows from the fact, so that a part can find its own dead letter.</summary>
    internal Guid EnvelopeId => new(SHA256.HashData(Encoding.UTF8.GetBytes($"{PartId}@{Version}")).AsSpan(0, 16));
}
