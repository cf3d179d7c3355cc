namespace SpringQms.Quality.Parts;

/// <summary>An open report stops both a card and a lot.</summary>
internal static class OpenReports
{
    public static IEnumerable<Fault> Among(IReadOnlyList<string> numbers)
    {
        if (numbers.Count > 0)
        {
            var reports = string.Join(", ", numbers);
            var cause = Translate($"These nonconformance reports are open: {reports}.");
            yield return new(RuleCodes.OpenNonconformance, null, cause);
        }
    }
}
