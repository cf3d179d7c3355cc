using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;

namespace SpringQms.Documents.Cards;

/// <summary>How the earlier work of a lot that was carried over is put, on pages and papers alike.</summary>
public static class EarlierWorkWords
{
    /// <param name="lot">The lot that has the springs now. Every lot that they were in has its route.</param>
    public static string Of(this CardWords words, EarlierWorkStatement statement, Lot lot)
    {
        var work = statement.Work;
        var last = lot.Opening.Route?.Operations.FirstOrDefault(operation => operation.Number == work.LastOperation);
        var stater = words.Signer(statement.Stated);
        string[] sentences =
        [
            words.Translate($"Lot {statement.Lot} was begun before its records were kept here."),
            words.Translate($"Stated by {stater} on {words.DayOf(statement.Stated.At)}:"),
            $"{words.Of(work, last?.Name[words.Language])}.",
            words.Translate("The settings and readings of that work are not recorded here."),
        ];
        return string.Join(' ', sentences);
    }

    /// <param name="lastOperation">The name of the last operation, where the route is at hand.</param>
    internal static string Of(this CardWords words, EarlierWork work, string? lastOperation = null)
    {
        string[] facts =
        [
            words.Translate($"by \"{work.Paper}\" as of {words.Of(work.On)}"),
            work.LastOperation is { } number
                ? words.Translate($"operations done up to and including {lastOperation ?? $"{number}"}")
                : words.Translate("no operation stated"),
            work.Inspected is { } stage
                ? words.Translate($"last inspection passed: {stage.Name()}")
                : words.Translate("no inspection stated"),
        ];
        return string.Join("; ", facts);
    }
}
