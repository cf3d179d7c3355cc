using System.Text.RegularExpressions;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>The wire lots that a command on a lot names.</summary>
internal static partial class WireNames
{
    private const int Most = 50;

    public static IReadOnlyList<string> Given(string? first, IReadOnlyList<string>? more) =>
        [.. first is null ? Array.Empty<string>() : [first], .. (more ?? []).Take(Most)];

    public static void Validate(IReadOnlyList<string>? more, FaultList faults)
    {
        if (more?.Count > Most)
        {
            faults.Add(InputCodes.OutOfRange, "moreWireLots", Translate($"at most {Most} wire lots can be named"));
        }

        foreach (var (index, number) in (more ?? []).Take(Most).Index())
        {
            Identifier.Validate($"moreWireLots[{index}]", number, faults);
        }
    }

    /// <summary>
    /// Loads the named wire lots in their order, and registers those that nobody has named before. None of them can be
    /// rejected until this transaction has ended.
    /// </summary>
    public static async Task<IReadOnlyList<WireLot>> LoadOrRegisterWiresAsync(
        this CommandContext context,
        IReadOnlyList<string> typed
    )
    {
        var numbers = new List<string>();
        foreach (var text in typed)
        {
            numbers.AddRange(await NumbersInAsync(context.Work, text));
        }

        var wires = new Dictionary<string, WireLot>();
        foreach (var number in numbers.DistinctBy(WireLot.IdOf).OrderBy(WireLot.IdOf, StringComparer.Ordinal))
        {
            wires[WireLot.IdOf(number)] = await context.LoadOrRegisterWireAsync(number);
        }

        return [.. numbers.Select(WireLot.IdOf).Distinct().Select(id => wires[id])];
    }

    /// <summary>
    /// People type several wire lots into one box, and a recall of one of them must find the lot. A comma with no space
    /// after it may be a decimal comma, so it parts only numbers that are all known.
    /// </summary>
    private static async Task<string[]> NumbersInAsync(UnitOfWork work, string text)
    {
        const StringSplitOptions tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var atEveryComma = text.Split([',', ';'], tidy);
        if (atEveryComma.Length is < 2 or > Most)
        {
            return [text];
        }

        var known = await work.Session.LoadManyAsync<WireLot>(work.Cancellation, atEveryComma.Select(WireLot.IdOf));
        return known.Count == atEveryComma.DistinctBy(WireLot.IdOf).Count()
            ? atEveryComma
            : [.. ListSeparator().Split(text).Where(number => !string.IsNullOrWhiteSpace(number))];
    }

    [GeneratedRegex(@",\s+|;")]
    private static partial Regex ListSeparator();
}
