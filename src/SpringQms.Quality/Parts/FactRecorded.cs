using System.Security.Cryptography;
using System.Text;
using Wolverine.Attributes;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Quality.Reacting;

/// <summary>
/// The Wolverine message that asks for a part's calculation, after a drawing, a heat treatment or a load test was
/// stored. It may wait in the outbox across an upgrade, so its name never changes.
/// </summary>
[MessageIdentity(Name)]
public sealed record FactRecorded(string PartId, int Version)
{
    public const string Name = "fact-recorded";
    internal const string Queue = "reactions";

    /// <summary>The id is made from the fact's address, so that a part can find its own dead letter.</summary>
    internal Guid EnvelopeId => new(SHA256.HashData(Encoding.UTF8.GetBytes($"{PartId}@{Version}")).AsSpan(0, 16));

    internal static FactRecorded Of(Stamp fact) => new(fact.Stream, fact.Version);
}
