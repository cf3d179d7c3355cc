using SpringQms.Calculations.Results;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Families;

/// <summary>
/// A template is refused for what would be wrong with any card, and for anything that no member could ever get. What is
/// wrong only for some cards is a gap of those members.
/// </summary>
internal static class TemplateDraftRule
{
    private const int MostOperations = 60;
    private const int MostLines = 200;
    private const int MostTies = 200;

    /// <param name="template">With the definitions of the plant's own characteristics in its lines.</param>
    public static IReadOnlyList<Fault> Obstacles(FamilyTemplate template)
    {
        var faults = new FaultList();
        var (operations, lines, ties) = template;
        if (operations.Count is 0 or > MostOperations || lines.Count is 0 or > MostLines || ties?.Count > MostTies)
        {
            var cause = Translate(
                $"a template must have from 1 to {MostOperations} operations, from 1 to {MostLines} lines "
                    + $"in its control plan, and at most {MostTies} requirements of drawings"
            );
            return [new(InputCodes.OutOfRange, "template", cause)];
        }

        foreach (var (index, operation) in operations.Index())
        {
            Validate(operation, $"template.operations[{index}]", isFirst: index == 0, faults);
        }

        foreach (var (index, line) in lines.Index())
        {
            var ofLine = ObstaclesOf(line, lines.Take(index).Select(earlier => earlier.Line));
            faults.AddRange(ofLine.Select(fault => fault with { Field = $"template.lines[{index}].{fault.Field}" }));
        }

        foreach (var (index, tie) in (ties ?? []).Index())
        {
            faults.Reason(tie.Requirement, $"template.ties[{index}].requirement");
        }

        return faults;
    }

    private static void Validate(TemplateOperation operation, string path, bool isFirst, FaultList faults)
    {
        operation.AsDraft().Validate(path, followsRecorded: !isFirst, faults);
        if (operation is { Kind: OperationKind.Other, AppliesTo: MemberScope.WhereCardCalls })
        {
            faults.Add(NeverCalledFor(operation.Kind.Name(), $"{path}.appliesTo"));
        }

        if (operation.AppliesTo == MemberScope.NoMember && string.IsNullOrWhiteSpace(operation.Instruction))
        {
            var cause = Translate($"say in the instruction why “{operation.Kind.Name()}” is left out");
            faults.Add(InputCodes.Required, $"{path}.instruction", cause);
        }

        foreach (var (index, setting) in (operation.Settings ?? []).Index())
        {
            Validate(setting, $"{path}.settings[{index}]", faults);
        }
    }

    private static void Validate(TemplateSetting setting, string path, FaultList faults)
    {
        if (setting.Deviation is { } deviation)
        {
            faults.Number($"{path}.deviation", deviation, zeroAllowed: true);
        }

        if (setting.DeviationPercent is { } percent)
        {
            faults.Number($"{path}.deviationPercent", percent, zeroAllowed: true);
        }

        if (!setting.HasOwnFigure && !RouteSetting.UsualKeys.Contains(setting.Key.Trim()))
        {
            var cause = Translate($"no card gives “{FaultList.Quote(setting.Key)}”; give it a value or a limit");
            faults.Add(InputCodes.Required, $"{path}.nominal", cause);
        }
    }

    private static IEnumerable<Fault> ObstaclesOf(TemplateLine one, IEnumerable<PlanLine> earlier)
    {
        var line = one.Line;
        var key = line.Characteristic;
        if (line.Definition is null && !line.IsAttribute && Glossary.NameOf(key) == Text.Untranslated(key))
        {
            var cause = Translate($"neither a card nor the plant has a characteristic \"{FaultList.Quote(key)}\"");
            return [new(InputCodes.UnknownField, "line.characteristic", cause)];
        }

        var mayBeDrawn = DrawnCharacteristics.IsHardness(key) || key == ReadyMadeCharacteristics.CoatingThickness;
        if (line.Definition is not null && !mayBeDrawn && one.AppliesTo == MemberScope.WhereCardCalls)
        {
            return [NeverCalledFor(line.Name, "appliesTo")];
        }

        var takesDrawnLimits = mayBeDrawn && (line.Lower ?? line.Upper) is null;
        Fault[] faults =
        [
            .. PlanDraftRule.Repeated(line, earlier),
            .. takesDrawnLimits ? [] : PlanDraftRule.WrongLimits(line, earlier),
            .. PlanDraftRule.WrongSample(line),
        ];
        return faults.Select(fault => fault with { Field = $"line.{fault.Field}" });
    }

    private static Fault NeverCalledFor(Text name, string field) =>
        new(
            InputCodes.Contradiction,
            field,
            Translate(
                $"cards never call for “{name}”, so it cannot depend on the card; apply it to all the family's parts"
            )
        );
}
