using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Users;

/// <summary>A shared tablet, on which operators change over with a PIN or a badge.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Name">What the plant calls it. Entries that are made on it carry this name.</param>
/// <param name="IsRevoked">Whether PINs and badges have stopped working on it.</param>
/// <param name="Updated">The stamp of its enrolment, or of its revocation.</param>
public sealed record Tablet(string Id, string Name, bool IsRevoked, Stamp Updated) : IFolded<Tablet>, IRecord
{
    public static string IdOf(string name) => $"tablet/{Identifier.Fold(name)}";

    public static Tablet? Fold(Tablet? state, Entry entry) =>
        (state, entry) switch
        {
            (_, TabletEnrolled enrolled) => new(entry.Stamp.Stream, enrolled.Name, IsRevoked: false, entry.Stamp),
            ({ } tablet, TabletRevoked) => tablet with { IsRevoked = true, Updated = entry.Stamp },
            _ => state,
        };
}

/// <summary>An event of a tablet's stream. None holds a secret or the hash of one.</summary>
public abstract record TabletEntry : Entry;

/// <summary>A shared tablet was enrolled.</summary>
/// <param name="Name">What the plant calls it.</param>
[StoredAs("TabletEnrolled")]
public sealed record TabletEnrolled(string Name) : TabletEntry;

/// <summary>A shared tablet was revoked.</summary>
/// <param name="Reason">Why.</param>
[StoredAs("TabletRevoked")]
public sealed record TabletRevoked(string Reason) : TabletEntry;
