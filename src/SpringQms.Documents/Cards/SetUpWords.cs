using SpringQms.Calculations.Tolerances;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Cards;

/// <summary>How the load is held and how a lot is set up to its wire, on pages and papers alike.</summary>
public static class SetUpWords
{
    /// <summary>The outcome of the RTM's sum, and what the shop does. Empty for a result without a holding.</summary>
    public static IReadOnlyList<string> HoldingOf(this CardWords words, ToleranceCheck check)
    {
        if (check.Holding is not { } holding)
        {
            return [];
        }

        var sum = words.Translate($"Outcome of the RTM's sum of tolerances: {words.Of(check.Outcome)}.");
        var summary = holding.Summary[words.Language];
        return holding.IsSetUpToWire
            ?
            [
                sum,
                summary,
                words.Translate("The tolerances to hold are counted from the sizes that are set up for each wire lot."),
            ]
            : [sum, summary];
    }

    /// <summary>What stands above the set-ups of a lot.</summary>
    public static string AboutSetUp(this CardWords words, LoadHolding holding)
    {
        var sizes = words.Translate(
            "Set the machine up to each wire lot, so that the finished springs have these sizes. "
                + "Allow for heat treatment and setting as the route does."
        );
        return holding.SortedBy is { } load
            ? words.Translate($"{sizes} Then test “{Glossary.NameOf(load)}” on every spring, and sort.")
            : sizes;
    }

    /// <summary>The set-up for one of a lot's wire lots, or why there is none.</summary>
    public static string SetUpOf(this CardWords words, Lot lot, string wireLot)
    {
        if (lot.FitOf(wireLot) is not { } fit)
        {
            return words.Translate(
                $"Wire lot {wireLot} has not been measured, so there is no set-up for it. "
                    + $"Measure it and record its certificate before making springs of it."
            );
        }

        if (fit.SetUp is not { } setUp)
        {
            return words.Translate($"Wire lot {wireLot} is not of the drawing's size, so there is no set-up for it.");
        }

        var sizes = setUp.Sizes.Select(size => words.Of(size)).Append(words.LoadOf(setUp));
        var measured = words.Translate($"Wire lot {wireLot} measures {words.Of(setUp.Wire)} mm.");
        var line = $"{measured} {string.Join("; ", sizes)}.";
        return setUp.ShareLost is { } lost
            ? words.Translate($"{line} With this wire, {HoldingWords.Loss(lost)} of the springs will fail on the load.")
            : line;
    }

    // A setting is shown to the last digit of its tolerance, so that rounding takes little of that tolerance.
    private static string Of(this CardWords words, SetSize size)
    {
        var decimals = size.Tolerance < 0.1 ? 3 : 2;
        var value = words.Of(Math.Round(size.Value, decimals), CardWords.ReadingDigits);
        return $"{size.Name[words.Language]}: {value} ±{words.Of(size.Tolerance)} {words.UnitOf(size.Unit)}";
    }

    private static string LoadOf(this CardWords words, WireSetUp setUp)
    {
        var load = setUp.Load;
        return words.Translate(
            $"{load.Name}: about {TradeFigures.Of(load.Value, load.Unit)} {words.UnitOf(load.Unit)}"
        );
    }
}
