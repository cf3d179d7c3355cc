namespace SpringQms.Calculations.Sampling;

/// <summary>How a lot fared at its first inspection.</summary>
public readonly record struct SampledLot(bool IsAccepted, InspectionSeverity Severity);

/// <summary>Where a series of lots stands under the switching rules of MIL-STD-105E.</summary>
/// <param name="Severity">For the next lot.</param>
/// <param name="IsDiscontinued">
/// Whether five lots have been rejected under tightened inspection, where the standard stops acceptance until the cause
/// is removed.
/// </param>
public sealed record Switching(InspectionSeverity Severity, bool IsDiscontinued)
{
    private const int Run = 5;

    /// <summary>Two rejected among five in a row tighten it, and five accepted in a row under that relax it.</summary>
    public static Switching After(IReadOnlyList<SampledLot> lots)
    {
        var severity = lots is [var first, ..] ? first.Severity : InspectionSeverity.Normal;
        List<SampledLot> spell = [];
        foreach (var lot in lots)
        {
            spell.Add(lot);
            var next = Next(severity, [.. spell.TakeLast(Run)]);
            if (next != severity)
            {
                severity = next;
                spell.Clear();
            }
        }

        var rejected = spell.Count(lot => !lot.IsAccepted);
        return new(severity, severity == InspectionSeverity.Tightened && rejected >= Run);
    }

    private static InspectionSeverity Next(InspectionSeverity severity, SampledLot[] latest)
    {
        if (severity == InspectionSeverity.Normal)
        {
            return latest.Count(lot => !lot.IsAccepted) >= 2 ? InspectionSeverity.Tightened : severity;
        }

        // A lot that was opened before the switch was not held to the tightened plan.
        var passed = latest.Count(lot => lot is { IsAccepted: true, Severity: InspectionSeverity.Tightened });
        return passed == Run ? InspectionSeverity.Normal : severity;
    }
}
