using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.Routes;

/// <summary>A setting as a technologist gives it. One with no limit is left open.</summary>
/// <param name="Key">
/// One of the usual keys, such as mandrelDiameter or celsius, or the plant's own words with their unit.
/// </param>
/// <param name="Nominal">What to set.</param>
/// <param name="Lower">The least actual value.</param>
/// <param name="Upper">The greatest actual value.</param>
public sealed record SettingDraft(string Key, double? Nominal = null, double? Lower = null, double? Upper = null)
{
    private string? OwnLimits => (Lower ?? Upper) is null ? null : "technologist";

    /// <summary>
    /// The setting keeps the proposal's origin only while it has the proposal's figure, so nobody can type "proven".
    /// </summary>
    internal RouteSetting Over(RouteOperation? proposal)
    {
        var key = Key.Trim();
        var proposed = proposal?.Settings.FirstOrDefault(setting => setting.Key == key);
        var hasItsLimits = proposed is not null && (proposed.Lower, proposed.Upper) == (Lower, Upper);
        var isAsProposed =
            proposed is not null
            && proposed.Nominal == Nominal
            && (hasItsLimits || proposed.Origin != SettingOrigin.Norm);
        var origin = isAsProposed ? proposed!.Origin : SettingOrigin.Technologist;
        return new(key, Nominal, Lower, Upper, origin, hasItsLimits ? proposed!.Source : OwnLimits);
    }
}

/// <summary>An operation as a technologist gives it.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Equipment">What it is done on.</param>
/// <param name="Settings">Its figures.</param>
/// <param name="Instruction">What else the operator must know; required for OTHER.</param>
/// <param name="PiecesPerHour">The plant's own rate.</param>
public sealed record OperationDraft(
    OperationKind Kind,
    string? Equipment = null,
    IReadOnlyList<SettingDraft>? Settings = null,
    string? Instruction = null,
    double? PiecesPerHour = null
)
{
    /// <summary>What else it may be done on.</summary>
    public IReadOnlyList<string>? OtherEquipment { get; init; }

    /// <summary>
    /// The longest wait since the previous recorded operation, in hours. A route is not approved until its BAKING has
    /// one.
    /// </summary>
    public double? LongestWaitHours { get; init; }

    public static OperationDraft Of(RouteOperation operation) =>
        new(
            operation.Kind,
            operation.Equipment,
            [.. operation.Settings.Select(one => new SettingDraft(one.Key, one.Nominal, one.Lower, one.Upper))],
            operation.Instruction,
            operation.PiecesPerHour
        )
        {
            OtherEquipment = operation.OtherEquipment,
            LongestWaitHours = operation.LongestWaitHours,
        };

    internal RouteOperation Over(IReadOnlyList<RouteOperation> proposal)
    {
        var proposed = proposal.FirstOrDefault(operation => operation.Kind == Kind);
        return new(0, Kind, Equipment?.Trim(), [.. (Settings ?? []).Select(setting => setting.Over(proposed))])
        {
            Notes = proposed?.Notes ?? [],
            Instruction = string.IsNullOrWhiteSpace(Instruction) ? null : Instruction.Trim(),
            PiecesPerHour = PiecesPerHour,
            OtherEquipment = OtherEquipment is [_, ..] ? [.. OtherEquipment.Select(name => name.Trim())] : null,
            LongestWaitHours = LongestWaitHours,
        };
    }

    /// <param name="followsRecorded">Whether an operation that is recorded comes before it.</param>
    internal void Validate(string path, bool followsRecorded, FaultList faults)
    {
        const int mostSettings = 20;
        var settings = Settings ?? [];
        Identifier.Validate($"{path}.equipment", Equipment, faults, required: false);
        ValidateOtherEquipment($"{path}.otherEquipment", faults);
        ValidateWait($"{path}.longestWaitHours", followsRecorded, faults);
        faults.Reason(Instruction, $"{path}.instruction", required: Kind == OperationKind.Other);
        if (PiecesPerHour is { } rate)
        {
            faults.Number($"{path}.piecesPerHour", rate);
        }

        if (settings.Count > (Kind == OperationKind.Inspection ? 0 : mostSettings))
        {
            var cause = Translate(
                $"an operation can have at most {mostSettings} settings; an inspection has none, because it "
                    + $"follows the control plan"
            );
            faults.Add(InputCodes.OutOfRange, $"{path}.settings", cause);
            return;
        }

        foreach (var (index, setting) in settings.Index())
        {
            Validate(setting, settings.Take(index), $"{path}.settings[{index}]", faults);
        }
    }

    private void ValidateOtherEquipment(string field, FaultList faults)
    {
        const int mostNames = 20;
        if (OtherEquipment is not [_, ..] names)
        {
            return;
        }

        if (Equipment is null || names.Count > mostNames)
        {
            var cause = Translate($"name the usual equipment first, and at most {mostNames} others");
            faults.Add(InputCodes.OutOfRange, field, cause);
            return;
        }

        HashSet<string> named = [Identifier.Fold(Equipment)];
        foreach (var name in names)
        {
            Identifier.Validate(field, name, faults);
            if (!named.Add(Identifier.Fold(name)))
            {
                var cause = Translate($"the equipment \"{FaultList.Quote(name)}\" is named twice");
                faults.Add(InputCodes.Duplicate, field, cause);
            }
        }
    }

    private void ValidateWait(string field, bool followsRecorded, FaultList faults)
    {
        if (LongestWaitHours is not { } hours)
        {
            return;
        }

        faults.Number(field, hours);
        if (!followsRecorded || Kind == OperationKind.Inspection)
        {
            var cause = Translate("neither the first operation nor an inspection can have a longest wait");
            faults.Add(InputCodes.Contradiction, field, cause);
        }
    }

    private static void Validate(SettingDraft setting, IEnumerable<SettingDraft> earlier, string path, FaultList faults)
    {
        var (key, nominal, lower, upper) = setting;
        faults.Words($"{path}.key", key, maxLength: 100);
        if (earlier.Any(other => other.Key.Trim() == key.Trim()))
        {
            faults.Add(InputCodes.Duplicate, $"{path}.key", Translate("a setting is given twice; keep one value"));
        }

        if (new[] { nominal, lower, upper }.Any(figure => figure is { } given && !RouteFigures.IsOne(given)))
        {
            faults.Add(InputCodes.OutOfRange, $"{path}.nominal", RouteFigures.Demand);
        }
        else if (lower > upper || nominal < lower || nominal > upper)
        {
            var cause = Translate(
                "the value must lie within its limits, and the lower limit must not exceed the upper"
            );
            faults.Add(InputCodes.Contradiction, $"{path}.nominal", cause);
        }
    }
}

internal static class RouteFigures
{
    public static Text Demand => Translate("must lie between -10000000 and 10000000");

    public static bool IsOne(double value) => Math.Abs(value) <= 1e7;
}
