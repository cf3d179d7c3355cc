using SpringQms.Calculations.Results;
using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Lots;

/// <summary>
/// A reading that is outside the drawing's limits and within a permit's does not fail. Its inspection names the permit,
/// and the lot's springs rest on it from then on. The reading keeps the drawing's limits, which capability uses.
/// </summary>
internal static class PermitRule
{
    public static LotInspected Apply(LotInspected inspected, IReadOnlyList<Permit> permits)
    {
        var outside = inspected.Inspection.Checks.Failures().Where(check => check.Sample is not null).ToList();

        // The springs should rest on as few permits as will do.
        var inOrder = permits.OrderByDescending(permit => outside.Count(permit.Allows)).ToList();
        var allowed = (
            from finding in outside
            let permit = inOrder.Find(permit => permit.Allows(finding))
            where permit is not null
            select (Finding: finding, Permit: permit.Number)
        ).ToDictionary();
        var counts = inspected.Attributes?.Select(count => WithPermit(count, allowed, permits)).ToList();
        var uses = allowed
            .Select(one => (Permit: one.Value, Finding: one.Key))
            .Concat((counts ?? []).SelectMany(count => LimitsOf(count, inspected, permits)))
            .GroupBy(one => one.Permit, (permit, same) => new PermitUse(permit, [.. same.Select(one => one.Finding)]))
            .ToList();
        var checks = inspected.Inspection.Checks.Select(check =>
            allowed.TryGetValue(check, out var permit)
                ? check with
                {
                    Outcome = Outcome.Warn,
                    Note = Translate($"Outside the drawing's limits, but within permit {permit}."),
                }
                : check
        );
        return inspected with
        {
            Inspection = inspected.Inspection with { Checks = [.. checks] },
            Attributes = counts,
            Permits = uses is [] ? null : uses,
        };
    }

    /// <summary>A count may name only a permit that is in force for the lot, and widens what was counted.</summary>
    public static IEnumerable<Fault> WrongPermits(IReadOnlyList<AttributeCheck> counts, IReadOnlyList<Permit> inForce)
    {
        foreach (var (index, count) in counts.Index().Where(one => one.Item.Permit is not null))
        {
            var field = $"attributes[{index}].permit";
            if (NamedBy(count, inForce) is not { } permit)
            {
                yield return NotInForce(field, count.Permit!);
            }
            else if (permit.Terms.Limits.All(limits => limits.Characteristic != count.Characteristic))
            {
                var cause = Translate($"{count.Name}: permit {permit.Number} does not widen these limits");
                yield return new(RuleCodes.BeyondPermit, field, cause);
            }
        }
    }

    /// <summary>To free springs from a permit is to remove a failure, which takes a second person.</summary>
    /// <param name="right">Null if the inspection is withdrawn.</param>
    public static IEnumerable<Fault> FreedWithoutSecondPerson(LotInspected wrong, LotInspected? right, Actor actor)
    {
        var isFreed = KeysOf(wrong).Except(KeysOf(right)).Except(FailedKeysOf(right)).Any();
        if (isFreed && (!actor.HasAny(Roles.Deciding) || actor.Name == wrong.Stamp.By))
        {
            var cause = Translate(
                $"This inspection has put the lot under permit {wrong.Permits![0].Permit}. Only an approver or a "
                    + $"quality manager who did not enter it may change it so that the lot no longer needs the permit."
            );
            yield return new(RuleCodes.Forbidden, null, cause);
        }

        static IEnumerable<string> KeysOf(LotInspected? one) =>
            (one?.Permits ?? []).SelectMany(use => use.Findings).Select(finding => finding.Key);

        static IEnumerable<string> FailedKeysOf(LotInspected? one) =>
            (one?.Inspection.Checks.Failures() ?? []).Select(finding => finding.Key);
    }

    /// <summary>Stock that is made for one customer is not released under a permit that another has given.</summary>
    public static IEnumerable<Fault> OfOtherCustomers(LotEvidence evidence) =>
        from standing in evidence.Permits
        where evidence.Lot.InStock > 0 && !standing.HoldsFor(evidence.Lot.Customer)
        let permit = standing.Permit
        let cause = Translate(
            $"The lot is made for {evidence.Lot.Customer!}, but permit {permit.Number} holds only for "
                + $"{permit.Terms.Customer!}. Correct the lot's customer, or put the stock under another permit."
        )
        select new Fault(RuleCodes.BeyondPermit, null, cause);

    public static Fault NotInForce(string field, string number) =>
        new(
            RuleCodes.BeyondPermit,
            field,
            Translate(
                $"no permit \"{FaultList.Quote(number)}\" is in force for this lot; "
                    + $"check its number, part, revision, customer, last day and the quantity that is left"
            )
        );

    private static Permit? NamedBy(AttributeCheck count, IReadOnlyList<Permit> permits) =>
        permits.FirstOrDefault(permit => count.Permit is { } number && permit.Id == Permit.IdOf(number));

    // A count that takes the permitted springs among its good ones can only have been made against the permit.
    private static AttributeCheck WithPermit(
        AttributeCheck count,
        Dictionary<Check, string> allowed,
        IReadOnlyList<Permit> permits
    )
    {
        var ofReadings = allowed.Where(one => one.Key.Key == count.Characteristic).Select(one => one.Value).ToList();
        var implied = count.Failed < ofReadings.Count ? ofReadings[0] : null;
        return count with { Permit = NamedBy(count, permits)?.Number ?? count.Permit ?? implied };
    }

    /// <summary>The limits that a count was made against. A correction keeps those of the time of the count.</summary>
    private static List<(string Permit, Check Finding)> LimitsOf(
        AttributeCheck count,
        LotInspected inspected,
        IReadOnlyList<Permit> permits
    )
    {
        var earlier = (
            from use in inspected.Permits ?? []
            from finding in use.Findings
            where finding.Key == count.Characteristic && finding.Sample is null
            select (use.Permit, finding)
        ).ToList();
        if (earlier is not [] || NamedBy(count, permits) is not { } permit)
        {
            return earlier;
        }

        return
        [
            .. from limits in permit.Terms.Limits
            where limits.Characteristic == count.Characteristic
            from limit in new[] { limits.Lower, limits.Upper }.OfType<double>()
            select (permit.Number, FindingAt(limit, limits)),
        ];

        Check FindingAt(double limit, WidenedLimits limits) =>
            new(count.Characteristic, Outcome.Fail, limit, limits.DrawnLower, limits.DrawnUpper, limits.Unit, "drawing")
            {
                Note = Translate($"counted against the limits of permit {permit.Number}, and not the drawing's"),
                OwnName = count.OwnName,
            };
    }
}
