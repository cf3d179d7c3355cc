using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.ControlPlans;

/// <summary>
/// A plan inspects everything that the card holds to a tolerance, each thing once a stage, with a gauge that can
/// measure it and a sample that can be drawn. It gives the limits of the plant's own characteristics, and no others.
/// </summary>
internal static class PlanDraftRule
{
    private const int MostLines = 200;
    private const double LargestLimit = 1e7;

    /// <param name="lines">With the definitions that <see cref="PlanLines.Resolve"/> gives them.</param>
    public static IReadOnlyList<Fault> Obstacles(IReadOnlyList<PlanLine> lines, Verification card)
    {
        if (lines.Count > MostLines)
        {
            return [new(InputCodes.OutOfRange, "lines", Translate($"must have at most {MostLines} lines"))];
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
        if (line.Definition is null && !known.Contains(line.Characteristic))
        {
            var unknown = Refusals.NoneOf("characteristic", line.Characteristic, known);
            return [unknown with { Cause = Translate($"{unknown.Cause}, nor one of the plant's characteristics") }];
        }

        return
        [
            .. Repeated(line, earlier),
            .. WrongLimits(line, earlier),
            .. WrongGauge(line, card),
            .. WrongSample(line),
        ];
    }

    public static IEnumerable<Fault> WrongLimits(PlanLine line, IEnumerable<PlanLine> earlier)
    {
        var hasLimits = (line.Lower ?? line.Upper) is not null;
        var takesLimits = line.Definition?.Unit is not null;
        var other = earlier.FirstOrDefault(one => one.Characteristic == line.Characteristic) ?? line;
        Text? cause = line switch
        {
            { IsAttribute: true } when hasLimits => Translate(
                $"{line.Name} only passes or fails; leave its limits empty"
            ),
            _ when hasLimits && !takesLimits => Translate(
                $"{line.Name} takes its limits from the card; leave them empty here"
            ),
            _ when takesLimits && !hasLimits => Translate($"{line.Name} needs a lower limit, an upper one or both"),
            _ when !IsUsable(line.Lower) || !IsUsable(line.Upper) => Translate(
                "a limit must lie between -10000000 and 10000000"
            ),
            _ when line.Lower >= line.Upper => Translate("the lower limit must lie below the upper one"),
            _ when takesLimits && (other.Lower, other.Upper) != (line.Lower, line.Upper) => Translate(
                $"{line.Name} has other limits at another stage; give the same, or define a second characteristic"
            ),
            _ => null,
        };
        var code = takesLimits && !hasLimits ? InputCodes.Required : InputCodes.OutOfRange;
        return cause is null ? [] : [new(code, "lower", cause)];

        static bool IsUsable(double? limit) => limit is null or (>= -LargestLimit and <= LargestLimit);
    }

    public static IEnumerable<Fault> Repeated(PlanLine line, IEnumerable<PlanLine> earlier)
    {
        if (earlier.Any(other => other.Characteristic == line.Characteristic && other.Stage == line.Stage))
        {
            yield return new(
                InputCodes.Duplicate,
                "stage",
                Translate($"{line.Name} is given twice at this stage; keep one line")
            );
        }
    }

    private static IEnumerable<Fault> WrongGauge(PlanLine line, Verification card)
    {
        var unit = line.IsAttribute ? null : line.Definition?.Unit ?? Samples.UnitOf(line.Characteristic, card);
        if (line.Gauge is { } kind && !kind.Suits(unit))
        {
            yield return new(RuleCodes.GaugeUnsuitable, "gauge", kind.DoesNotMeasure(line.Name));
        }
    }

    public static IEnumerable<Fault> WrongSample(PlanLine line)
    {
        var aqls = SampleRule.Aqls;
        Text? cause = line.Sample switch
        {
            { Kind: SampleKind.Fixed, Size: > 0, Aql: null, Level: null } => null,
            { Kind: SampleKind.Fixed } => Translate(
                "for a fixed sample, give a sample size of at least 1, and leave the AQL and the "
                    + "inspection level empty"
            ),
            { Kind: SampleKind.All, Size: null, Aql: null, Level: null } => null,
            { Kind: SampleKind.All } => Translate(
                "when all springs are checked, leave the sample size, the AQL and the inspection level empty"
            ),
            _ when line.Class == CharacteristicClass.Critical => Translate(
                "a critical characteristic allows no defective springs, so it cannot be sampled by AQL; "
                    + "check all springs, or a fixed sample"
            ),
            { Size: null, Aql: { } aql } when aqls.Contains(aql) => null,
            _ => Translate(
                $"for a sample by AQL, leave the sample size empty, and choose one of these AQLs: "
                    + $"{Text.Join("; ", aqls.Select(Figures.Exact))}"
            ),
        };
        return cause is null ? WrongMeasured(line) : [new(InputCodes.OutOfRange, "sample", cause)];
    }

    private static IEnumerable<Fault> WrongMeasured(PlanLine line)
    {
        var most = Math.Min(line.Sample.Size ?? int.MaxValue, Samples.MaxValues);
        Text? cause = line.Sample.Measured switch
        {
            null or 0 => null,
            _ when line.IsAttribute => Translate(
                $"{line.Name} only passes or fails; leave the number of springs to measure empty"
            ),
            { } measured when measured < 0 || measured > most => Translate(
                $"from 0 to {most} springs of this sample can be measured"
            ),
            _ => null,
        };
        return cause is null ? [] : [new(InputCodes.OutOfRange, "measured", cause)];
    }

    private static IEnumerable<Fault> LeftOut(IReadOnlyList<PlanLine> lines, Verification card)
    {
        var missing = Inspection.Toleranced(card).Except(lines.Select(line => line.Characteristic)).ToList();
        if (missing.Count > 0)
        {
            var names = Text.Join("; ", missing.Select(Glossary.NameOf));
            var cause = Translate(
                $"add a line for each characteristic to which the card gives a tolerance; the plan leaves "
                    + $"out: {names}"
            );
            yield return new(InputCodes.Required, "lines", cause);
        }
    }
}
