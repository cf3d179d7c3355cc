using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Sampling;
using SpringQms.Calculations.Units;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.Gauges;

namespace SpringQms.Quality.ControlPlans;

/// <summary>
/// A plan for a technologist to begin from. OST 4.15 asks for first-off samples; the sizes, classes and gauges are this
/// product's own starting values.
/// </summary>
public static class PlanProposal
{
    private const double FinestForCalliper = 0.2;

    // The usual subgroup of a chart of means and ranges.
    private const int MeasuredForChart = 5;

    private static readonly SampleRule ThreeChecked = new(SampleKind.Fixed, Size: 3);
    private static readonly SampleRule ThreeMeasured = ThreeChecked with { Measured = 3 };
    private static readonly SampleRule OfMajor = new(SampleKind.Aql, Aql: 1.0, Level: InspectionLevel.II);
    private static readonly SampleRule OfMinor = new(SampleKind.Aql, Aql: 2.5, Level: InspectionLevel.S4);

    /// <summary>The proposal for a plant that has defined no characteristic of its own.</summary>
    public static IReadOnlyList<PlanLine> For(CardContent card) => For(card, PlantCharacteristics.ReadyMade);

    public static IReadOnlyList<PlanLine> For(CardContent card, PlantCharacteristics known)
    {
        var toleranced = Inspection.Toleranced(card.Verification).ToList();
        var measured = card.Verification.Characteristics.Where(one => toleranced.Contains(one.Key));
        PlanLine[] lines = [.. measured.SelectMany(LinesOf), .. Attributes(card), .. Drawn(card.Drawing, known)];
        var forCard = lines.Select(line => line.ForSorting(card.SortedBy()));
        return known.Resolve(forCard.OrderBy(line => line.Stage), card.Drawing);
    }

    /// <summary>The hardness and the coating's thickness, where the drawing gives their limits.</summary>
    private static IEnumerable<PlanLine> Drawn(Drawing drawing, PlantCharacteristics known)
    {
        var stated = known.InUse.Where(one => DrawnCharacteristics.LimitsOf(one, drawing) is not null);
        return from one in stated.DistinctBy(one => DrawnCharacteristics.IsHardness(one.Key))
            select new PlanLine(one.Key, CharacteristicClass.Major, InspectionStage.Final, ThreeMeasured, one.Gauge);
    }

    private static IEnumerable<PlanLine> LinesOf(Characteristic measured)
    {
        var gauge = GaugeFor(measured);
        var isLoad = gauge is GaugeKind.ForceTester or GaugeKind.TorqueTester;
        var weight = isLoad ? CharacteristicClass.Major : CharacteristicClass.Minor;
        yield return new(measured.Key, weight, InspectionStage.FirstOff, ThreeMeasured, gauge);

        // Neither the wire nor the count of coils drifts during a run.
        if (measured.Key != "wireDiameter" && measured.Unit != Unit.Coils.In(default))
        {
            var sample = (isLoad ? OfMajor : OfMinor) with { Measured = MeasuredForChart };
            yield return new(measured.Key, weight, InspectionStage.Final, sample, gauge);
        }
    }

    private static GaugeKind? GaugeFor(Characteristic measured)
    {
        if (measured.Unit == Unit.Length.In(default))
        {
            return measured.Upper - measured.Lower < FinestForCalliper ? GaugeKind.Micrometer : GaugeKind.Calliper;
        }

        GaugeKind?[] kinds = [GaugeKind.ForceTester, GaugeKind.Protractor, GaugeKind.TorqueTester];
        return measured.Unit == Unit.Coils.In(default)
            ? null
            : kinds.FirstOrDefault(kind => kind!.Value.CanMeasure(measured.Unit));
    }

    private static IEnumerable<PlanLine> Attributes(CardContent card)
    {
        var drawing = card.Drawing;
        var kind = Spring.TraitsOf(drawing);
        yield return new("surface", CharacteristicClass.Major, InspectionStage.Final, OfMajor);
        if (kind.IsCoiled)
        {
            yield return new("hand", CharacteristicClass.Major, InspectionStage.FirstOff, ThreeChecked);
        }

        if (kind.HasSquareEnds)
        {
            yield return new("squareness", CharacteristicClass.Minor, InspectionStage.Final, OfMinor);
        }

        if (card.Assessment.CoilingPlan.Quantities.ValueOf("parallelism") is not null)
        {
            yield return new("parallelism", CharacteristicClass.Minor, InspectionStage.Final, OfMinor);
        }

        if (drawing.Coating is not null)
        {
            yield return new("coating", CharacteristicClass.Minor, InspectionStage.Final, OfMinor);
        }
    }
}
