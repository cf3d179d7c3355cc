using System.Globalization;

namespace SpringQms.Quality.Lots;

/// <summary>Collects the values that a correction changes, each as the history will show it.</summary>
internal sealed class ChangeList
{
    private readonly List<CorrectedValue> changes = [];

    public IReadOnlyList<CorrectedValue> Values => changes;

    public void Compare(string field, string? was, string? now, int? sample = null)
    {
        if (was != now)
        {
            changes.Add(new(field, was, now) { Sample = sample });
        }
    }

    public void Compare(string field, double? was, double? now, int? sample = null) =>
        Compare(field, Spelt(was, "R"), Spelt(now, "R"), sample);

    public void Compare(string field, DateOnly was, DateOnly now) => Compare(field, Spelt(was, "O"), Spelt(now, "O"));

    public void Compare(string field, DateTimeOffset was, DateTimeOffset now) =>
        Compare(field, Spelt(was, "u"), Spelt(now, "u"));

    public IEnumerable<Fault> NothingChanged()
    {
        if (changes is [])
        {
            yield return new(InputCodes.Required, null, Translate("The correction changes nothing. Give a new value."));
        }
    }

    private static string? Spelt(IFormattable? value, string format) =>
        value?.ToString(format, CultureInfo.InvariantCulture);
}
