namespace SpringQms.Calculations.Input;

/// <summary>Why input was refused.</summary>
/// <param name="Code">A stable code, such as OUT_OF_RANGE.</param>
/// <param name="Field">The path of the field at fault; null if no one field is.</param>
/// <param name="Cause">What is wrong.</param>
public sealed record Fault(string Code, string? Field, Text Cause)
{
    /// <summary>The field and the cause in one line.</summary>
    public Text Message => Field is null ? Cause : Text.Of($"{Field}: {Cause}");

    /// <summary>Whether it is of a figure that looks like another unit's. Method 1 accepted those.</summary>
    internal bool IsOfUnits { get; init; }

    public static Fault Missing(string field) => new(InputCodes.Required, field, Translate("a value is required"));
}

/// <summary>The codes of bad input. Programs rely on them.</summary>
public static class InputCodes
{
    public const string Required = "REQUIRED";
    public const string Unreadable = "UNREADABLE";
    public const string OutOfRange = "OUT_OF_RANGE";
    public const string Contradiction = "CONTRADICTION";
    public const string UnknownField = "UNKNOWN_FIELD";
    public const string Ambiguous = "AMBIGUOUS";
    public const string Duplicate = "DUPLICATE";
}
