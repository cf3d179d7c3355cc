using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Permits;

namespace SpringQms.Quality.Permitting;

/// <summary>
/// A permit ends, by a quantity or a day (IATF 16949, 8.7.1.1). It only widens, and only limits that the part has.
/// </summary>
internal static class PermitTermsRule
{
    private const double LargestLimit = 1e7;

    /// <summary>The result is meaningless if faults are added.</summary>
    /// <param name="card">That of the revision, with the characteristics that the part's plan adds.</param>
    public static PermitTerms Read(PermitCommand typed, int revision, Verification card, FaultList faults)
    {
        faults.Name("customer", typed.Customer);
        faults.Reason(typed.Note, "note", required: false);
        if (typed.Quantity is { } quantity)
        {
            faults.Number("quantity", quantity);
        }
        else if (typed.Until is null)
        {
            faults.Add(InputCodes.Required, "quantity", Translate("give the permit's quantity, its last day, or both"));
        }

        PermittedLimits[] all = [new(typed.Characteristic, typed.Lower, typed.Upper), .. typed.MoreLimits ?? []];
        if (all.DistinctBy(one => Samples.KeyOf(one.Characteristic)).Count() < all.Length)
        {
            faults.Add(InputCodes.Duplicate, "moreLimits", Translate("a characteristic is given twice"));
        }

        var widened = all.Take(Samples.MaxReadings)
            .Select(
                (one, index) => Widen(one, index == 0 ? "" : $"moreLimits[{index - 1}].", typed.Units, card, faults)
            );
        return new(revision, [.. widened.OfType<WidenedLimits>()], typed.Quantity, typed.Until, typed.Customer?.Trim())
        {
            Note = typed.Note,
        };
    }

    private static WidenedLimits? Widen(
        PermittedLimits typed,
        string path,
        UnitSystem? units,
        Verification card,
        FaultList faults
    )
    {
        var key = Samples.KeyOf(typed.Characteristic);
        var known = Inspection.Toleranced(card).ToList();
        if (!known.Contains(key))
        {
            faults.Add(Refusals.NoneOf($"{path}characteristic", typed.Characteristic, known));
            return null;
        }

        var drawn = card.Characteristics.First(one => one.Key == key);
        var (lower, upper) = (AsDrawn(typed.Lower, drawn.Lower), AsDrawn(typed.Upper, drawn.Upper));
        var limits = new WidenedLimits(key, drawn.Name, drawn.Unit, lower, upper, drawn.Lower, drawn.Upper);
        faults.AddRange(NotWider(limits).Select(fault => fault with { Field = path + fault.Field }));
        return limits;

        // A limit that only repeats the drawing's widens nothing.
        double? AsDrawn(double? value, double? limit)
        {
            var converted =
                value is { } given && units is { } system ? Unit.ConvertTo(drawn.Unit, given, system) : value;
            return converted is { } same && limit is not null && new Limits(limit, limit).Contains(same)
                ? null
                : converted;
        }
    }

    private static IEnumerable<Fault> NotWider(WidenedLimits limits)
    {
        if ((limits.Lower ?? limits.Upper) is null)
        {
            var cause = Translate($"{limits.Name}: give a lower or an upper limit that is wider than the drawing's");
            yield return new(InputCodes.Required, "upper", cause);
        }

        if (limits.Lower is { } lower && !(lower < limits.DrawnLower && lower >= -LargestLimit))
        {
            yield return Narrower("lower", limits.DrawnLower);
        }

        if (limits.Upper is { } upper && !(upper > limits.DrawnUpper && upper <= LargestLimit))
        {
            yield return Narrower("upper", limits.DrawnUpper);
        }

        Fault Narrower(string field, double? drawn) =>
            new(
                InputCodes.OutOfRange,
                field,
                drawn is { } limit
                    ? Translate(
                        $"{limits.Name}: a permit only widens the tolerance, so this limit must lie beyond "
                            + $"the drawing's {Figures.Rounded(limit, 6)} {Unit.Name(limits.Unit)}"
                    )
                    : Translate($"{limits.Name}: the drawing has no limit on this side; leave it empty")
            );
    }
}
