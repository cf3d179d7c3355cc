using SpringQms.Calculations.Units;

namespace SpringQms.Documents.Fields;

/// <summary>What a field takes. Numbers is a list parted by semicolons; Words, by commas or spaces.</summary>
public enum FieldKind
{
    Text,
    Size,
    Number,
    Whole,
    Choice,
    Flag,
    Numbers,
    Words,
}

/// <summary>One of a field's values, spelt as in JSON, with its name.</summary>
public sealed record Choice(string Value, Text Name);

/// <summary>
/// One value that a person types: a box of a form or a column of a register. The path is the one that faults name.
/// </summary>
public sealed record Field(string Path, Text Name, FieldKind Kind, Unit? Unit, IReadOnlyList<Choice> Choices)
{
    /// <summary>The path of the record that holds the field.</summary>
    public string Section => Path[..Math.Max(0, Path.LastIndexOf('.'))];

    public string Key => Path[(Path.LastIndexOf('.') + 1)..];

    /// <summary>Whether its text may have several lines.</summary>
    public bool HasLines => Path == "technicalRequirements";
}
