using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.ControlPlans;

/// <summary>
/// A plan inspects everything that the card holds to a tolerance, each thing once a stage, with a gauge that can
/// measure it and a sample that can be drawn.
/// </summary>
internal static class PlanDraftRule
{
    private const int MostLines = 200;

    public static IReadOnlyList<Fault> Obstacles(IReadOnlyList<PlanLine> lines, Verification card)
    {
        if (lines.Count > MostLines)
        {
            return [new(InputCodes.OutOfRange, "lines", Translate($"holds more than {MostLines} lines"))];
        }

        var ofLines =
            from place in lines.Index()
            from fault in ObstaclesOf(place.Item, lines.Take(place.Index), card)
            select fault with
            {
                Field = $"lines[{place.Index}].{fault.Field}",
            };
        return [.. ofLines, .. LeftOut(lines, card)];
    }

    private static IEnumerable<Fault> ObstaclesOf(PlanLine line, IEnumerable<PlanLine> earlier, Verification card)
    {
        var known = Inspection.Toleranced(card).Concat(PlanLine.Attributes).ToList();
        if (!known.Contains(line.Characteristic))
        {
            return [Refusals.NoneOf("characteristic", line.Characteristic, known)];
        }

        return [.. Repeated(line, earlier), .. WrongGauge(line, card), .. WrongSample(line)];
    }

    private static IEnumerable<Fault> Repeated(PlanLine line, IEnumerable<PlanLine> earlier)
    {
        if (earlier.Any(other => other.Characteristic == line.Characteristic && other.Stage == line.Stage))
        {
            yield return new(InputCodes.Duplicate, "stage", Translate($"{line.Name} is given twice at this stage"));
        }
    }

    private static IEnumerable<Fault> WrongGauge(PlanLine line, Verification card)
    {
        if (
            line.Gauge is { } kind
            && (line.IsAttribute || !kind.CanMeasure(Samples.UnitOf(line.Characteristic, card)!))
        )
        {
            var cause = Translate($"a {kind.Name()} does not measure this: {line.Name}");
            yield return new(RuleCodes.GaugeUnsuitable, "gauge", cause);
        }
    }

    private static IEnumerable<Fault> WrongSample(PlanLine line)
    {
        var aqls = SampleRule.Aqls;
        Text? cause = line.Sample switch
        {
            { Kind: SampleKind.Fixed, Size: > 0, Aql: null, Level: null } => null,
            { Kind: SampleKind.Fixed } => Translate("a fixed sample has a size of at least 1, and no AQL or level"),
            { Kind: SampleKind.All, Size: null, Aql: null, Level: null } => null,
            { Kind: SampleKind.All } => Translate("a check of all springs has no size, AQL or level"),
            _ when line.Class == CharacteristicClass.Critical => Translate(
                "no critical defective is acceptable; take all springs, or a fixed sample"
            ),
            { Size: null, Aql: { } aql } when aqls.Contains(aql) => null,
            _ => Translate(
                $"a sample by AQL has no size, and one of these levels of quality: "
                    + $"{Text.Join("; ", aqls.Select(Figures.Exact))}"
            ),
        };
        return cause is null ? [] : [new(InputCodes.OutOfRange, "sample", cause)];
    }

    private static IEnumerable<Fault> LeftOut(IReadOnlyList<PlanLine> lines, Verification card)
    {
        var missing = Inspection.Toleranced(card).Except(lines.Select(line => line.Characteristic)).ToList();
        if (missing.Count > 0)
        {
            var names = Text.Join("; ", missing.Select(Glossary.NameOf));
            var cause = Translate($"the card holds these to a tolerance, and the plan leaves them out: {names}");
            yield return new(InputCodes.Required, "lines", cause);
        }
    }
}
