using SpringQms.Calculations.Notation;

namespace SpringQms.Quality.Routes;

/// <summary>Says in words how one route differs from another.</summary>
public static class RouteChanges
{
    private static readonly Text Nothing = Text.Untranslated("—");

    /// <summary>
    /// Operations are renumbered, so they are paired by their kind, and by their turn among those of it.
    /// </summary>
    public static IEnumerable<Text> Between(IReadOnlyList<RouteOperation> before, IReadOnlyList<RouteOperation> after)
    {
        var (was, now) = (ByTurn(before), ByTurn(after));
        var isReordered = !was.Keys.Intersect(now.Keys).SequenceEqual(now.Keys.Intersect(was.Keys));
        return
        [
            .. was.Keys.Except(now.Keys).Select(key => Translate($"Operation dropped: {key.Kind.Name()}.")),
            .. now.Keys.Except(was.Keys).Select(key => Translate($"Operation added: {key.Kind.Name()}.")),
            .. isReordered ? [Translate("The operations are in another order.")] : Array.Empty<Text>(),
            .. now.Keys.Intersect(was.Keys).SelectMany(key => Between(was[key], now[key])),
        ];
    }

    /// <summary>A setting's figures, such as "450 (440…460)".</summary>
    internal static Text Describe(double? nominal, double? lower, double? upper)
    {
        Text? limits = (lower, upper) switch
        {
            ({ } least, { } most) => Text.Of($"{Figures.Exact(least)}…{Figures.Exact(most)}"),
            ({ } least, null) => Text.Of($"≥ {Figures.Exact(least)}"),
            (null, { } most) => Text.Of($"≤ {Figures.Exact(most)}"),
            _ => null,
        };
        if (nominal is not { } value)
        {
            return limits ?? Nothing;
        }

        return limits is null || lower == upper ? Figures.Exact(value) : Text.Of($"{Figures.Exact(value)} ({limits})");
    }

    private static OrderedDictionary<(OperationKind Kind, int Turn), RouteOperation> ByTurn(
        IReadOnlyList<RouteOperation> route
    ) =>
        new(
            from place in route.Index()
            let turn = route.Take(place.Index).Count(earlier => earlier.Kind == place.Item.Kind)
            select KeyValuePair.Create((place.Item.Kind, turn), place.Item)
        );

    private static IEnumerable<Text> Between(RouteOperation before, RouteOperation after)
    {
        var (was, now) = (FactsOf(before), FactsOf(after));
        return from name in now.Keys.Union(was.Keys)
            let old = was.GetValueOrDefault(name, Nothing)
            let current = now.GetValueOrDefault(name, Nothing)
            where old != current
            select Text.Of($"{after.Kind.Name()}. {name}: {old} → {current}");
    }

    private static OrderedDictionary<Text, Text> FactsOf(RouteOperation operation)
    {
        var facts = new OrderedDictionary<Text, Text>
        {
            [Translate("Equipment")] = Typed(string.Join(", ", operation.AllowedEquipment)),
            [Translate("Longest wait, h")] = Describe(operation.LongestWaitHours, null, null),
            [Translate("Pieces an hour")] = Describe(operation.PiecesPerHour, null, null),
            [Translate("Instruction")] = Typed(operation.Instruction),
        };
        foreach (var setting in operation.Settings)
        {
            facts[setting.Name] = Describe(setting.Nominal, setting.Lower, setting.Upper);
        }

        return facts;
    }

    private static Text Typed(string? words) => string.IsNullOrEmpty(words) ? Nothing : Text.Untranslated(words);
}
