using System.Globalization;

namespace SpringQms.Quality.Nonconformances;

/// <summary>NCR-year-serial, and the same as one number that sorts.</summary>
public static class ReportNumber
{
    private const long PerYear = 1_000_000_000;

    public static long? OrdinalOf(string number)
    {
        if (number.Split('-') is not ["NCR", var year, var serial])
        {
            return null;
        }

        return (Whole(year) * PerYear) + Whole(serial);

        static int? Whole(string text) =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var whole) ? whole : null;
    }

    internal static (long From, long To) OrdinalsOf(int year) => (year * PerYear, (year + 1) * PerYear);

    internal static string Format(long ordinal) =>
        string.Create(CultureInfo.InvariantCulture, $"NCR-{ordinal / PerYear}-{ordinal % PerYear:0000}");
}
