using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Results;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Pictures;
using UglyToad.PdfPig;

namespace SpringQms.Documents.Tests;

/// <summary>A card prints the very limits that readings are judged by.</summary>
public class PrintedLimitsTests
{
    private static readonly CardWords English = new(Language.En);

    // DIN 2194 gives its free angle ±2.4·5.25^0.76·√6 = ±20.73°, and its body a tolerance too.
    private static readonly Drawing European = Torsional.Twisted(spring => spring with { FreeAngle = 180 }) with
    {
        Method = EnSpring.Method,
        Units = EnSpring.Units,
        Material = EnSpring.Material,
        SpringClass = null,
        AccuracyGroup = 2,
    };

    [Fact]
    public void no_limit_of_any_example_has_more_digits_than_are_printed()
    {
        var cards = Names.Select(Load).Append(European).Select(drawing => Calculator.Verify(drawing).OrThrow());

        Assert.All(cards, card => Assert.All(Inspection.Toleranced(card).Select(key => Find(card, key)), judged =>
            {
                var printed = SizeParser.Parse(English.Of(new Limits(judged.Lower, judged.Upper))).Value.Limits;
                Assert.Equal(judged.Lower ?? 0, printed.Lower ?? 0, 1e-9);
                Assert.Equal(judged.Upper ?? 0, printed.Upper ?? 0, 1e-9);
            }));
    }

    [Fact]
    public void a_standards_tolerance_is_rounded_before_it_judges()
    {
        var angle = Find(Calculator.Verify(European).OrThrow(), "freeAngle");

        Assert.Equal((159.3, 200.7), (angle.Lower, angle.Upper));
        Assert.Contains("159.3…200.7", FirstSheet(European));
    }

    // 37.76 ± 7.25 % is 35.0224…40.4976, and the working length is 42.3 mm.
    [Fact]
    public void the_drawings_own_limits_are_not_rounded_and_a_force_has_its_test_height()
    {
        var drawing = Valve.Compression(spring =>
            spring with
            {
                Working = spring.Working with { Force = "37,76±7,25%" },
            }
        );

        Assert.Contains("kgfatH2=42.3mm37.7635.0224…40.4976", FirstSheet(drawing));
    }

    [Fact]
    public void a_calculated_size_that_has_limits_is_not_marked_as_a_reference()
    {
        var withLimits = Sketch.Of(European, Calculator.Verify(European).OrThrow(), English).ToSvg();
        var without = Sketch.Of(Torsional, Calculator.Verify(Torsional).OrThrow(), English).ToSvg();

        // The body is 5.25 · 3 + 3 = 18.75 mm long.
        Assert.Contains(">18.75<", withLimits);
        Assert.Contains(">18.75*<", without);
    }

    [Fact]
    public void a_card_of_an_earlier_method_keeps_the_rounding_that_was_signed()
    {
        var assessment = Calculator.Assess(European).OrThrow();
        var card = assessment.Verification;
        var angle = Find(card, "freeAngle") with { Lower = 151.89876, Upper = 208.10124 };
        var signed = card with { Characteristics = [angle], MethodVersion = 2 };

        Assert.Contains("152…208", FirstSheet(European, assessment with { Verification = signed }));
    }

    private static Characteristic Find(Verification card, string key) =>
        card.Characteristics.Single(one => one.Key == key);

    private static string FirstSheet(Drawing drawing, Assessment stored = null)
    {
        using var pdf = PdfDocument.Open(
            Papers.Papers.Draft(drawing, stored ?? Calculator.Assess(drawing).OrThrow(), Language.En)
        );
        return pdf.GetPage(1).Text.Replace(" ", "");
    }
}
