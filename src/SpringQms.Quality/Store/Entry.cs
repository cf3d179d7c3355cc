using System.Collections.Frozen;
using System.Reflection;

namespace SpringQms.Quality.Store;

/// <summary>An event of any stream.</summary>
public abstract record Entry
{
    /// <summary>Who recorded it, when and why, and its place in the hash chain.</summary>
    public Stamp Stamp { get; init; } = Stamp.None;
}

/// <summary>What every event says about itself.</summary>
/// <param name="Stream">The key of its stream.</param>
/// <param name="Version">Its place in the stream, from 1.</param>
/// <param name="At">The server's time, UTC, to the millisecond.</param>
/// <param name="By">The user's name; "system" for a calculation and "console" for the command line.</param>
/// <param name="Cause">The command's name, or the event that it reacts to, as stream@version.</param>
public sealed record Stamp(string Stream, int Version, DateTimeOffset At, string By, string Cause)
{
    internal static readonly Stamp None = new("", 0, default, "", "");

    /// <summary>The user's job title at the time, if they had one.</summary>
    public string? JobTitle { get; init; }

    /// <summary>The shared tablet on which the user had changed over with a PIN or a badge, if they had.</summary>
    public string? Tablet { get; init; }

    /// <summary>The id that the client gave its request.</summary>
    public string? RequestId { get; init; }

    /// <summary>The file that it was imported from, if it was.</summary>
    public SourceFile? File { get; init; }

    /// <summary>Whether it is demonstration data, and so no record of real springs.</summary>
    public bool IsDemo { get; init; }

    /// <summary>The hash of the stream's previous event; null for the first.</summary>
    public string? PreviousHash { get; init; }

    /// <summary>SHA-256 over the event's canonical form, this stamp included.</summary>
    public string Hash { get; init; } = "";

    internal string Address => $"{Stream}@{Version}";

    /// <summary>The key of the stream in an event's address; empty for a text that is no address.</summary>
    internal static string StreamOf(string address) => address[..Math.Max(0, address.LastIndexOf('@'))];
}

/// <summary>The name under which an event is stored and hashed. A class may be renamed; this never is.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class StoredAsAttribute(string name) : Attribute
{
    public string Name => name;
}

internal interface IWithdrawal
{
    int EntryVersion { get; }
}

/// <summary>
/// An event that changes what was recorded earlier, and so may take the ground from under a shipment.
/// </summary>
internal interface ICorrection;

public static class EntryTypes
{
    public static FrozenDictionary<Type, string> Names { get; } =
        typeof(Entry)
            .Assembly.GetTypes()
            .Where(type => type.IsAssignableTo(typeof(Entry)) && !type.IsAbstract)
            .ToFrozenDictionary(
                type => type,
                type =>
                    type.GetCustomAttribute<StoredAsAttribute>()?.Name
                    ?? throw new InvalidOperationException($"{type.Name} has no stored name.")
            );

    internal static FrozenDictionary<string, Type> Classes { get; } =
        Names.ToFrozenDictionary(known => known.Value, known => known.Key);

    /// <summary>The version of the earlier event of its stream that it takes back, if it takes one back.</summary>
    public static int? WithdrawnVersion(this Entry entry) => (entry as IWithdrawal)?.EntryVersion;

    public static bool IsCorrectionOrWithdrawal(this Entry entry) => entry is ICorrection or IWithdrawal;

    public static string StoredName(this Entry entry) => Names[entry.GetType()];
}
