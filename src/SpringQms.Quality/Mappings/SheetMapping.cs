using System.Text.Json.Serialization;
using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Mappings;

/// <summary>What a table is read as.</summary>
public enum SheetPurpose
{
    /// <summary>Drawings.</summary>
    Register,

    /// <summary>Readings.</summary>
    Measurements,
}

/// <summary>An event of a mapping's stream.</summary>
public abstract record MappingEntry : Entry;

/// <summary>A mapping was saved, in place of any of that name.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Purpose">The files that it is for.</param>
/// <param name="Columns">A file with all these headings is read by it. With none, it is retired.</param>
/// <param name="PartNumber">The one part that it is for, if it is not for all.</param>
/// <param name="Gauge">The gauge of every reading, in place of any that the file names.</param>
[StoredAs("MappingSaved")]
public sealed record MappingSaved(
    string Name,
    SheetPurpose Purpose,
    IReadOnlyList<ColumnChoice> Columns,
    string? PartNumber,
    string? Gauge
) : MappingEntry
{
    /// <summary>What was last chosen for a whole register of this layout. The import page offers it again.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<WholeFileValue>? WholeFile { get; init; }
}

/// <summary>A value that holds for every drawing of a register.</summary>
/// <param name="Field">The key of its column, such as springClass.</param>
/// <param name="Value">As a drawing's JSON spells it.</param>
public sealed record WholeFileValue(string Field, string Value);

/// <summary>How the columns of a kind of file are read.</summary>
/// <param name="Id">The key of its stream.</param>
/// <param name="Saved">Its latest text.</param>
public sealed record SheetMapping(string Id, MappingSaved Saved) : IFolded<SheetMapping>, IRecord
{
    public static string IdOf(string name) => $"mapping/{Identifier.Fold(name)}";

    public static SheetMapping? Fold(SheetMapping? state, Entry entry) =>
        entry is MappingSaved saved ? new(entry.Stamp.Stream, saved) : state;
}
