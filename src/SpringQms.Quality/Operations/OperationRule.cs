using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Operations;

/// <summary>
/// An operation is recorded with every one of its settings, on springs that were in the lot at the time. A value
/// outside its limits is a finding.
/// </summary>
public static class OperationRule
{
    /// <summary>
    /// The operations before this one that have neither a standing record nor a report on their omission.
    /// </summary>
    public static IEnumerable<RouteOperation> PassedOver(Lot lot, IEnumerable<Entry> history, int number)
    {
        var recorded = (lot.Operations ?? []).Select(record => record.Operation);
        var skipped = history.OfType<OperationsSkipped>().SelectMany(skip => skip.Operations);
        var mentioned = recorded.Concat(skipped).ToHashSet();
        var earlier = EarlierWorkStatement.In(history)?.Work;
        return lot.Opening.Route!.Operations.Where(operation =>
            operation.IsRecorded
            && operation.Number < number
            && !mentioned.Contains(operation.Number)
            && earlier?.Includes(operation.Number) != true
        );
    }

    /// <summary>The operation of the lot's route that has this number, if it is one that is recorded.</summary>
    internal static Result<RouteOperation> Find(Lot lot, int number)
    {
        if (lot.Opening.Route is not { } route)
        {
            return Refusals.OutOfOrder(
                Translate($"Lot {lot.Number} was opened without a route, so it has no operations to record.")
            );
        }

        var operations = route.Operations.Where(operation => operation.IsRecorded).ToList();
        if (operations.Find(operation => operation.Number == number) is { } found)
        {
            return found;
        }

        return Refusals.NoneOf("operation", $"{number}", operations.Select(operation => $"{operation.Number}"));
    }

    /// <summary>Two people who confirm the same work must not record it twice.</summary>
    internal static IEnumerable<Fault> RecordedSince(int? seenVersion, RouteOperation operation, Lot lot) =>
        from record in (lot.Operations ?? []).Where(one => one.Operation == operation.Number).TakeLast(1)
        where record.Stamp.Version > seenVersion
        let cause = Translate(
            $"{operation.Name} of lot {lot.Number} has been recorded meanwhile by {record.Stamp.By}, for "
                + $"{record.Quantity} pcs. Check that yours are not the same springs."
        )
        select new Fault(RuleCodes.StaleVersion, null, cause);

    /// <summary>Checks all of a record but its counts.</summary>
    internal static FaultList WrongParticulars(OperationRecorded record, Lot lot, DateTimeOffset now)
    {
        var operation = lot.OperationOf(record);
        var faults = new FaultList();
        Identifier.Validate("equipment", record.Equipment, faults);
        var needsCharge = operation.Kind.IsInFurnace() && record.DispatchVersion is null;
        Identifier.Validate("charge", record.Charge, faults, required: needsCharge);
        faults.Reason(record.Note, "note", required: false);
        faults.Name("certificate", record.Certificate);
        faults.AddRange(WorkTimeRule.Obstacles("doneAt", record.DoneAt, lot, now));
        return faults;
    }

    internal static IEnumerable<Fault> WrongValues(RouteOperation operation, IReadOnlyList<ActualValue> values) =>
        UnknownValues([operation], values).Concat(MissingValues(operation, values));

    internal static IEnumerable<Fault> UnknownValues(
        IEnumerable<RouteOperation> operations,
        IReadOnlyList<ActualValue> values
    )
    {
        var keys = operations
            .SelectMany(operation => operation.Settings)
            .Select(setting => setting.Key)
            .Distinct()
            .ToList();
        var unknown = values.Where(value => !keys.Contains(value.Key));
        return unknown.Take(1).Select(value => Refusals.NoneOf("values", value.Key, keys));
    }

    internal static IEnumerable<Fault> MissingValues(RouteOperation operation, IReadOnlyList<ActualValue> values)
    {
        foreach (var setting in operation.Settings)
        {
            var given = values.Where(value => value.Key == setting.Key).ToList();
            if (given is not [var only])
            {
                var code = given is [] ? InputCodes.Required : InputCodes.Duplicate;
                yield return new(code, "values", Translate($"{setting.Name}: enter one actual value"));
            }
            else if (!RouteFigures.IsOne(only.Value))
            {
                yield return new(InputCodes.OutOfRange, "values", Text.Of($"{setting.Name}: {RouteFigures.Demand}"));
            }
        }
    }

    internal static IReadOnlyList<Check> Findings(RouteOperation operation, OperationRecorded record, PlantRules rules)
    {
        var findings = OperationFailures.OutsideLimits(operation, record.Values).ToList();
        if (rules.RouteEquipmentOnly && !operation.Allows(record.Equipment))
        {
            findings.Add(OperationFailures.Finding(RouteDeviation.OffRoute(operation.Name, record.Equipment)));
        }

        return findings;
    }

    /// <summary>
    /// The plant may demand that the first-off springs are checked before a lot is coiled (OST 4.15).
    /// </summary>
    internal static IEnumerable<Fault> BeforeFirstOff(OperationRecorded record, LotHistory history, PlantRules rules)
    {
        if (!rules.FirstOffBeforeCoiling || record.Operation != history.Own.Route[0])
        {
            yield break;
        }

        var checkedAt = history
            .Lot.StandingInspections.Where(one => one.Stage == InspectionStage.FirstOff)
            .Min(one => (DateTimeOffset?)(one.MeasuredAt ?? one.Stamp.At));
        var firstOff = history.Evidence.Requirements.Where(one => one.Stage == InspectionStage.FirstOff);
        if (firstOff.Any(one => one.Concession is null && (!one.IsMet || record.DoneAt < checkedAt)))
        {
            var cause = Translate(
                "The plant checks the first-off springs before a lot is coiled. Record that inspection first, or "
                    + "raise a report on its characteristics and ask for a concession."
            );
            yield return new(RuleCodes.NotInspected, null, cause);
        }
    }
}
