using System.Globalization;
using Marten;
using Marten.Linq.MatchesSql;

namespace SpringQms.Quality.Store;

/// <summary>Numbers such as CMP-2027-0001, which begin anew each year and have no gaps.</summary>
internal static class YearlyNumbers
{
    private const long PerYear = 1_000_000_000;

    /// <summary>The number as one that sorts; null for a text that is no such number.</summary>
    public static long? OrdinalOf(string number) =>
        number.Split('-') is [_, var year, var serial] ? (Whole(year) * PerYear) + Whole(serial) : null;

    /// <summary>The next number. No other transaction gets one with this prefix until this one has ended.</summary>
    /// <param name="idOf">The key of the stream of a record with a number.</param>
    public static async Task<string> NextNumberAsync<TRecord>(
        this UnitOfWork work,
        string prefix,
        int year,
        Func<string, string> idOf
    )
        where TRecord : notnull
    {
        await work.LockAsync($"{prefix} numbers");
        var ofYear = string.Create(CultureInfo.InvariantCulture, $"{prefix}-{year}-");
        var start = idOf(ofYear);
        var used = await work
            .Session.Query<TRecord>()
            .CountAsync(record => record.MatchesSql("starts_with(d.id, ?)", start), work.Cancellation);

        // A row that is missing from the read model must not make two records share a number.
        for (var serial = used + 1; ; serial++)
        {
            var number = string.Create(CultureInfo.InvariantCulture, $"{ofYear}{serial:0000}");
            if (await work.OpenAsync(idOf(number)) is { Entries.Count: 0 })
            {
                return number;
            }
        }
    }

    private static int? Whole(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var whole) ? whole : null;
}
