namespace SpringQms.Documents.Fields;

public static class PlainNumber
{
    /// <summary>A number with either decimal mark and no tolerance; null for anything else.</summary>
    public static double? Parse(string? text) =>
        SizeParser.Parse(text ?? "") is { Tolerance: null, IsReference: false } value ? value.Nominal : null;
}
