using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Papers;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace SpringQms.Documents.Tests;

public partial class WorkingDrawingTests
{
    public static TheoryData<string> EveryExample => [.. Names];

    [Theory]
    [MemberData(nameof(EveryExample))]
    public void it_is_one_a4_sheet_that_numbers_all_that_has_a_tolerance_and_stays_in_its_frame(string name)
    {
        var drawing = Load(name);
        var toleranced = Inspection.Toleranced(Calculator.Verify(drawing).OrThrow()).Count();
        using var pdf = PdfDocument.Open(Print(drawing, DrawingFormat.Pdf));
        var entities = Dxf(drawing);

        Assert.Equal(PageSize.A4, Assert.Single(pdf.GetPages()).Size);
        Assert.Contains("НЕ УТВЕРЖДЕНА", pdf.GetPage(1).Text);
        Assert.Subset(
            Texts(entities).ToHashSet(),
            Enumerable.Range(1, toleranced).Select(number => $"{number}").ToHashSet()
        );
        Assert.All(entities.Where(one => one.Kind is "VERTEX" or "SOLID" or "TEXT"), one =>
        {
            Assert.InRange(one.Number(10), 20, 205);
            Assert.InRange(one.Number(20), 1, 292);
        });
    }

    [Theory]
    [MemberData(nameof(EveryExample))]
    public void a_spring_whose_allowable_stress_is_unknown_is_drawn_all_the_same(string name)
    {
        var drawing = Load(name) with
        {
            Material = new()
            {
                Designation = "Unlisted steel",
                ElasticModulus = Load(name).Units == UnitSystem.Kgf ? 21000 : 206000,
                ShearModulus = Load(name).Units == UnitSystem.Kgf ? 8000 : 78500,
            },
        };

        Assert.Contains(drawing.PartNumber, Texts(Dxf(drawing)));
    }

    [Fact]
    public void the_valve_spring_is_drawn_to_scale_with_its_ends_ground_flat()
    {
        var entities = Dxf(Valve);
        var texts = Texts(entities);

        // The view lies between the requirements and the diagram. At 2:1 it is 2 × 64 long and 2 × 38.5 across.
        var outline = entities
            .Where(one => one is { Kind: "VERTEX", Layer: "OUTLINE" } && one.Number(20) is > 110 and < 215)
            .ToList();
        Assert.Equal(128, outline.Max(one => one.Number(10)) - outline.Min(one => one.Number(10)), 0.01);
        Assert.Equal(77, outline.Max(one => one.Number(20)) - outline.Min(one => one.Number(20)), 0.01);
        Assert.Subset(
            texts.ToHashSet(),
            new HashSet<string>
            {
                "2:1",
                "Ø38,5 +0,4/-0,2",
                "64*",
                "F2 = 37,76 ±2,83 кгс",
                "H2 = 42,3",
                "F3* = 48,74 кгс",
                "Полное число витков n1 = 8,5 ±0,2.",
            }
        );
    }

    [Theory]
    [InlineData(Hand.Right, 1)]
    [InlineData(Hand.Left, -1)]
    public void a_torsion_spring_is_drawn_with_its_true_hand(Hand hand, int lean)
    {
        var vertices = Dxf(Torsional.Twisted(spring => spring with { Hand = hand }));

        // Behind the axis, a right-hand helix rises to the right. Strands are the steep outlines of two points.
        var strands =
            from index in Enumerable.Range(0, vertices.Count - 3)
            where vertices[index] is { Kind: "POLYLINE", Layer: "OUTLINE" } && vertices[index + 3].Kind == "SEQEND"
            let run = vertices[index + 2].Number(10) - vertices[index + 1].Number(10)
            let rise = vertices[index + 2].Number(20) - vertices[index + 1].Number(20)
            where run * rise != 0 && Math.Abs(rise) > 5 * Math.Abs(run)
            select Math.Sign(run * rise);
        Assert.Equal([lean], strands.Distinct());
    }

    [Fact]
    public void a_users_text_is_no_code_of_the_dxf_and_no_requirement_is_dropped_in_silence()
    {
        var many = string.Join('\n', Enumerable.Range(1, 60).Select(line => $"Line {line}"));
        var file = Encoding.ASCII.GetString(
            Print(Valve with { Name = @"%%%d \P ^J", TechnicalRequirements = many }, DrawingFormat.Dxf)
        );

        Assert.Contains(@"% % %d \U+005CP \U+005EJ", file);
        Assert.Contains(
            "Продолжение требований — в расчётной карте.",
            Texts(Dxf(Valve with { TechnicalRequirements = many }))
        );
    }

    [Fact]
    public void presetting_and_the_stop_stand_among_the_requirements()
    {
        var drawing = Valve.Compression(spring => spring with { Preset = true, StopLength = 40 });

        var text = string.Join(" ", Texts(Dxf(drawing)));

        Assert.Contains("Заневолить обжатием до длины 40 мм.", text);
        Assert.Matches("Длина на упоре.* 40", text);
    }

    [Fact]
    public void the_customers_own_notation_and_reference_marks_are_kept_and_explained_once()
    {
        var drawing = Valve.Compression(spring =>
            spring with
            {
                OuterDiameter = "38,5*",
                InnerDiameter = "29.2…29.8",
                Preload = spring.Preload with { Length = "55*" },
                Working = spring.Working with { Force = "37.76±10%" },
            }
        ) with
        {
            TechnicalRequirements = "* Размеры для справок.\nОстальные требования по ГОСТ 16118-70.",
        };

        var texts = Texts(Dxf(drawing));

        Assert.Subset(
            texts.ToHashSet(),
            new HashSet<string> { "F2 = 37,76 кгс ±10%", "Ø29,2…29,8", "H1* = 55", "Наружный диаметр De* = 38,5 мм." }
        );
        Assert.Equal("* Размеры для справок.", Assert.Single(texts, text => text.Contains("для справок")));
    }

    [Fact]
    public void minutes_and_ranges_are_kept_in_the_signs_of_a_keyboard_too()
    {
        var drawing = Torsional.Twisted(spring =>
            spring with
            {
                InnerDiameter = "14...16",
                Maximum = spring.Maximum with { Angle = "53°24'" },
            }
        );

        var texts = Texts(Dxf(drawing)).ToHashSet();

        Assert.Subset(texts, new HashSet<string> { "φ1 = 30°", "φ2 = 42°36′", "φ3 = 53°24'", "Ø14...16" });
    }

    // The OST allows 4 % of the free length: 64.2 · 0.04 = 2.568 mm.
    [Fact]
    public void squareness_is_given_to_a_hundredth()
    {
        var drawing = Valve.Compression(spring => spring with { FreeLength = "64,2*" }) with { AccuracyGroup = 2 };

        Assert.Contains(Texts(Dxf(drawing)), text => text.EndsWith(": 2,56 мм.", StringComparison.Ordinal));
    }

    private static byte[] Print(Drawing drawing, DrawingFormat format) =>
        ShopPapers.Draft(drawing, Calculator.Assess(drawing).OrThrow(), format, Language.Ru);

    private static List<string> Texts(List<Entity> entities) =>
        [
            .. entities
                .Where(one => one.Kind == "TEXT")
                .Select(one =>
                    Escape().Replace(one.Groups[1], code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}")
                ),
        ];

    private static List<Entity> Dxf(Drawing drawing)
    {
        List<Entity> entities = [];
        foreach (
            var pair in Encoding.ASCII.GetString(Print(drawing, DrawingFormat.Dxf)).TrimEnd().Split("\r\n").Chunk(2)
        )
        {
            var code = int.Parse(pair[0], CultureInfo.InvariantCulture);
            entities.AddRange(code == 0 ? [new(pair[1], [])] : []);
            entities[^1].Groups[code] = pair[1];
        }

        return entities;
    }

    [GeneratedRegex(@"\\U\+([0-9A-F]{4})")]
    private static partial Regex Escape();

    private sealed record Entity(string Kind, Dictionary<int, string> Groups)
    {
        public string Layer => Groups.GetValueOrDefault(8);

        public double Number(int code) => double.Parse(Groups[code], CultureInfo.InvariantCulture);
    }
}
