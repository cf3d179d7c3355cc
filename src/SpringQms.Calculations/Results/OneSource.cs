namespace SpringQms.Calculations.Results;

/// <summary>The mark in the citation of a figure that no second source has confirmed.</summary>
public static class OneSource
{
    internal const string Mark = ", one source";

    public static bool IsIn(string citation) => citation.Contains(Mark, StringComparison.Ordinal);
}
