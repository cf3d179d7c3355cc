using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Units;
using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Lots;

/// <summary>Springs that were checked for something, and counted as good or bad.</summary>
/// <param name="Characteristic">
/// Surface, hand, coating, squareness or parallelism, or anything that has limits on the lot's card or in its plan.
/// </param>
/// <param name="Checked">How many were checked, those whose readings are given too.</param>
/// <param name="Failed">How many of those failed.</param>
/// <param name="Defect">What was wrong with them; required if any failed.</param>
public sealed record AttributeCheck(string Characteristic, int Checked, int Failed, string? Defect = null)
{
    /// <summary>The number of the gauge. A size or a load needs one, and it must have a valid calibration.</summary>
    public string? Gauge { get; init; }

    /// <summary>The number of the permit whose limits the springs were held against, if not the drawing's.</summary>
    public string? Permit { get; init; }

    /// <summary>Its name, if it is one of the plant's own characteristics.</summary>
    public Text? OwnName { get; init; }

    /// <summary>What the characteristic is called.</summary>
    public Text Name => OwnName ?? Glossary.NameOf(Characteristic);

    /// <summary>The same as a check, whose actual value is the number of springs that failed.</summary>
    internal Check ToCheck()
    {
        var outcome = Failed > 0 ? Outcome.Fail : Outcome.Pass;
        var note = Failed > 0 ? Translate($"{Failed} of {Checked} failed: {Defect!}") : null;
        var source = OwnName is null ? "drawing" : PlanLines.Source;
        return new(Characteristic, outcome, Failed, null, 0, Unit.Ratio.In(default), source)
        {
            Note = note,
            OwnName = OwnName,
        };
    }

    /// <summary>The check as it is stored on a lot.</summary>
    internal AttributeCheck On(Lot lot) =>
        this with
        {
            Gauge = Gauge?.Trim(),
            OwnName = lot.DefinitionOf(Characteristic)?.Name,
        };

    internal void Validate(string path, IReadOnlyList<string> known, FaultList faults)
    {
        Identifier.Validate($"{path}.gauge", Gauge, faults, required: false);
        if (!known.Contains(Characteristic))
        {
            faults.Add(Refusals.NoneOf($"{path}.characteristic", Characteristic, known));
        }

        faults.Number($"{path}.checked", Checked);
        if (Failed < 0 || Failed > Checked)
        {
            faults.Add(InputCodes.OutOfRange, $"{path}.failed", Translate($"must be from 0 to the {Checked} checked"));
        }

        faults.Words($"{path}.defect", Defect, maxLength: 200, required: Failed > 0);
    }
}
