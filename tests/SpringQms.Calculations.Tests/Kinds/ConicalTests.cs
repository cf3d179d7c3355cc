using SpringQms.Calculations.Conical;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using static SpringQms.Calculations.Tests.Calculated;

namespace SpringQms.Calculations.Tests.Kinds;

public class ConicalTests
{
    [Fact]
    public void a_conical_curve_is_continuous_and_matches_a_coil_by_coil_integration()
    {
        var random = new CsCheck.PCG(1, 5);
        double Between(double from, double to) => double.Lerp(from, to, random.Next() / (double)uint.MaxValue);

        for (var spring = 0; spring < 60; spring++)
        {
            var (wire, large, coils) = (Between(1, 3), Between(15, 30), Between(3, 8));
            var (small, free) = (large * Between(0.3, 0.9), coils * wire * Between(2, 4));
            Verification At(double deflection) =>
                Conical(
                        new()
                        {
                            WireDiameter = wire,
                            SmallMeanDiameter = 2 * small,
                            LargeMeanDiameter = 2 * large,
                            ActiveCoils = coils,
                            FreeLength = free,
                            Working = new() { Length = free - deflection },
                        }
                    )
                    .Verify();

            // Each slice of wire deflects as a cylindrical coil of its radius, until it has used up its share of the
            // travel.
            var figures = At(1).Quantities;
            var (travel, seating) = (figures.ValueOf("totalTravel").Value, figures.ValueOf("seatingDeflection").Value);
            double Integrated(double force) =>
                Enumerable
                    .Range(0, 4000)
                    .Average(slice =>
                        Math.Min(
                            travel,
                            64
                                * force
                                * Math.Pow(double.Lerp(small, large, (slice + 0.5) / 4000), 3)
                                * coils
                                / (8000 * Math.Pow(wire, 4))
                        )
                    );

            var deflection = travel * Between(0.05, 0.999);
            Near(deflection, Integrated(At(deflection).Quantities.ValueOf("force2").Value), 1e-5);
            Near(
                At(seating - 1e-7).Quantities.ValueOf("force2").Value,
                At(seating + 1e-7).Quantities.ValueOf("force2"),
                1e-6
            );
            Assert.All(At(1).Curve.Points.Skip(1), point => Near(point.Deflection, Integrated(point.Load), 1e-5));
        }
    }

    [Fact]
    public void a_conical_spring_is_judged_at_its_maximum_point_and_without_one_when_solid()
    {
        var drawn = Load("conical-spring");

        Assert.Equal((Outcome.Pass, Outcome.Warn), (drawn.Check("stress").Outcome, drawn.Check("solidStress").Outcome));
        Assert.Equal(Outcome.Fail, Conical(drawn.Spring.Conical with { Maximum = null }).Check("stress").Outcome);
        Near(8000 * 81 / (8 * Math.Pow(34, 3) * 5) * 27, drawn.Value("estimatedForce2"), 1e-9);
    }

    [Fact]
    public void a_conical_mandrel_is_corrected_at_its_large_end()
    {
        var trial = new TrialMeasurements(37, [], [Read("largeMeanDiameter", 44.5)]);

        Near(
            40 * 44 / 44.5 - 3,
            Correction.Calculate(Load("conical-spring").Verify(), trial, null).MandrelDiameter,
            1e-9
        );
    }

    private static Drawing Conical(ConicalSpring spring) =>
        Load("conical-spring") with
        {
            Spring = new() { Conical = spring },
        };

    [Theory]
    [InlineData(ConeShape.ConstantPitch, true, 40)]
    [InlineData(ConeShape.ConstantPitch, false, 12)]
    [InlineData(ConeShape.ConstantAngle, true, 40)]
    [InlineData(ConeShape.ConstantAngle, true, 12)]
    [InlineData(ConeShape.ConstantAngle, false, 20)]
    public void a_cone_of_either_shape_and_wire_agrees_with_its_coils_taken_slice_by_slice(
        ConeShape shape,
        bool isRound,
        double length
    )
    {
        const int slices = 20_000;
        var cone = new ConicalSpring
        {
            SmallMeanDiameter = 30,
            LargeMeanDiameter = 70,
            ActiveCoils = 4,
            FreeLength = 50,
            ConeShape = shape,
            Working = new() { Length = length },
        };
        var spring = isRound ? cone with { WireDiameter = 3 } : cone with { WireWidth = 3, WireHeight = 3 };
        var drawing = Load("conical-spring") with { Spring = new() { Conical = spring } };
        var force = drawing.Value("force2");

        // Each slice gives way until it has used up its share of the travel: an equal one, or at a constant angle one
        // by its radius.
        var radii = Enumerable
            .Range(0, slices)
            .Select(slice => (slice + 0.5) / slices)
            .Select(along => shape == ConeShape.ConstantPitch ? 15 + 20 * along : 15 * Math.Pow(35.0 / 15, along))
            .ToList();
        var (travel, sum) = (50 - 1.25 * 3, radii.Sum());
        var deflection = radii.Sum(radius =>
            Math.Min(
                force * Math.Pow(2 * radius, 3) * (isRound ? 8 : 5.6) / (8000 * 81) * 4 / slices,
                travel * (shape == ConeShape.ConstantPitch ? 1.0 / slices : radius / sum)
            )
        );

        Near(50 - length, deflection, 1e-6);
    }
}
