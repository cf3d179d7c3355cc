using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Operations;

/// <summary>
/// An operation is recorded with every one of its settings. A value outside its limits is a finding, and so is an
/// earlier operation that has been neither recorded nor reported as left out.
/// </summary>
public static class OperationRule
{
    /// <summary>The operation of the lot's route that has this number, if it is one that is recorded.</summary>
    internal static Result<RouteOperation> Find(Lot lot, int number)
    {
        if (lot.Opening.Route is not { } route)
        {
            return Refusals.OutOfOrder(Translate($"Lot {lot.Number} was opened without a route."));
        }

        var operations = route.Operations.Where(operation => operation.IsRecorded).ToList();
        if (operations.Find(operation => operation.Number == number) is { } found)
        {
            return found;
        }

        return Refusals.NoneOf("operation", $"{number}", operations.Select(operation => $"{operation.Number}"));
    }

    internal static IEnumerable<Fault> WrongValues(RouteOperation operation, IReadOnlyList<ActualValue> values)
    {
        var keys = operation.Settings.Select(setting => setting.Key).ToList();
        if (values.FirstOrDefault(value => !keys.Contains(value.Key)) is { } unknown)
        {
            yield return Refusals.NoneOf("values", unknown.Key, keys);
        }

        foreach (var setting in operation.Settings)
        {
            var given = values.Where(value => value.Key == setting.Key).ToList();
            if (given is not [var only])
            {
                var code = given is [] ? InputCodes.Required : InputCodes.Duplicate;
                yield return new(code, "values", Translate($"{setting.Name}: one actual value is needed"));
            }
            else if (!RouteFigures.IsOne(only.Value))
            {
                yield return new(InputCodes.OutOfRange, "values", Text.Of($"{setting.Name}: {RouteFigures.Demand}"));
            }
        }
    }

    internal static IEnumerable<Check> Findings(RouteOperation operation, IReadOnlyList<ActualValue> values) =>
        from setting in operation.Settings
        join value in values on setting.Key equals value.Key
        where !new Limits(setting.Lower, setting.Upper).Contains(value.Value)
        select LotFailureRule.OperationFinding(Text.Of($"{operation.Name}. {setting.Name}")) with
        {
            Actual = value.Value,
            Lower = setting.Lower,
            Upper = setting.Upper,
        };

    /// <summary>
    /// The operations before this one that have neither a standing record nor a report on their omission.
    /// </summary>
    public static IEnumerable<RouteOperation> PassedOver(Lot lot, IEnumerable<Entry> history, int number)
    {
        var recorded = (lot.Operations ?? []).Select(record => record.Operation);
        var skipped = history.OfType<OperationsSkipped>().SelectMany(skip => skip.Operations);
        var mentioned = recorded.Concat(skipped).ToHashSet();
        return lot.Opening.Route!.Operations.Where(operation =>
            operation.IsRecorded && operation.Number < number && !mentioned.Contains(operation.Number)
        );
    }
}
